namespace Muster.Cli.Tests;

/// <summary>The invented tables of figures in <c>tests/faults/files</c>, each with its right value.</summary>
public sealed class CountsFaultTests : CountsProjectTests
{
    [Fact]
    public void Capacity_by_prison_is_added_up_without_its_total()
    {
        Succeeds("run", Copy("capacity-by-facility"));

        Assert.All(Results("capacity.csv"), row => Assert.Equal(20 + 15 + 10, row.Number("capacity")));
    }

    [Fact]
    public void A_point_in_a_number_of_beds_is_not_guessed_at()
    {
        IsRefused(["run", Copy("capacity-thousands")], "side.csv:2", "`decimal: comma`");

        var project = File.ReadAllText(Scratch["muster.yaml"]);
        Scratch.Write("muster.yaml", project.Replace("side.csv", "{ file: side.csv, decimal: comma }"));
        Succeeds("run", Scratch.Folder);
        Assert.Equal(1200, Results("capacity.csv")[0].Number("capacity"));
    }

    [Fact]
    public void A_closed_prison_holds_nobody()
    {
        var file = Path.Combine(Copy("closed-prison-still-counted"), "counts.csv");

        var said = StartsWith(1056 + 836, "2024-06-30", file);

        Assert.Contains("\"Cedar\" (last counted on 2023-06-30)", said);
        Assert.Equal(("2024-07-31", 1892), NextCount(file));
    }

    [Fact]
    public void A_renamed_prison_is_counted_once_in_its_region()
    {
        Succeeds("run", Copy("crash-region-without-total"));

        var atOrigin = Results("population.csv")
            .FindAll(row => row["date"] == "2023-12-31" && row["breakdown"] != "group");
        Assert.Equal([1772, 1036, 524 + 212], atOrigin.Select(row => row.Number("population")));
    }

    [Fact]
    public void One_renamed_prison_among_many_is_counted_once()
    {
        var file = Path.Combine(Copy("crash-region-without-total"), "many.csv");
        File.Delete(Scratch["muster.yaml"]);
        var last = CsvLine.Read(file).Where(row => row["date"] == "2023-04-30").Sum(row => row.Number("count"));

        StartsWith(last, "2023-04-30", file);
    }

    [Fact]
    public void A_repeated_header_that_is_not_used_only_draws_a_warning()
    {
        var said = StartsWith(12, "2024-06-30", Path.Combine(Copy("duplicate-unused-header"), "stays.csv"));

        Assert.Contains("more than once: \"score\"", said);
        Succeeds("check", Scratch.Folder);
    }

    [Fact]
    public void Flags_are_no_part_of_a_count_and_rates_are_not_added_to_it()
    {
        Copy("eurostat-flags");

        Assert.Equal(("2024-12-31", 9100), NextCount(Scratch["one-row.tsv"]));
        IsRefused(["forecast", Scratch["t.tsv"]], "\"P_HTHAB\" (a rate", "`--row \"NR\"`");
        Assert.Equal(("2024-12-31", 9100), NextCount(Scratch["t.tsv"], "--row", "NR"));
    }

    [Fact]
    public void Eurostat_labels_may_still_be_named_as_one_column()
    {
        var file = Scratch["both.tsv"];
        File.WriteAllText(
            file,
            "freq,unit,geo\\TIME_PERIOD\t2020\t2021\t2022\t2023\n"
            + "A,NR,XA\t840\t850\t860\t870\nA,NR,XB\t440\t450\t460\t470\n");
        File.WriteAllText(Scratch["muster.yaml"], """
            origin: 2023-12-31
            horizon: 1 year
            data: { counts: both.tsv }
            report-by: [freq_unit_geo_time_period]
            groups: [{ name: everyone, level: { method: series, model: no-change } }]
            """);

        Assert.Equal(("2024-12-31", 470), NextCount(file, "--row", "A,NR,XB"));
        Succeeds("run", Scratch["muster.yaml"], "--format", "csv");
        Assert.Contains(
            "2023-12-31,freq_unit_geo_time_period,\"A,NR,XB\",470,",
            File.ReadAllText(Scratch["results/population.csv"]));
    }

    [Theory]
    [InlineData("average", 5469)]
    [InlineData("individuals", 9660)]
    public void Averages_individuals_and_percentages_are_never_added(string row, double count)
    {
        var file = Path.Combine(Copy("measures-added-up"), "table.csv");
        string[] choices = ["\"individuals\"", "\"average\"", "\"average %\"", "`--row"];

        IsRefused(["forecast", file, "--year-end", "March"], choices);
        IsRefused(["init", file, "--out", Scratch.Folder], choices);
        Assert.Equal(("2025-03-31", count), NextCount(file, "--year-end", "March", "--row", row));
        StartsWith(count, "2024-06-30", file, "--row", row);
    }

    [Fact]
    public void A_column_under_two_headings_is_read_under_both()
    {
        var file = Path.Combine(Copy("merged-headers"), "c.xlsx");

        Assert.Equal(("2020-01-31", 1436), NextCount(file, "--value", "Remand,Sentenced", "--total"));
        StartsWith(1436, "2019-12-31", file);
    }

    [Fact]
    public void A_block_of_percent_changes_is_a_footer()
    {
        var file = Path.Combine(Copy("percent-change-footer"), "table.csv");

        Assert.Equal(("2023-12-31", 19_720), NextCount(file, "--value", "Total"));
        StartsWith(19_720, "2022-12-31", file);
    }

    [Fact]
    public void A_total_that_includes_probation_is_not_the_population() => Assert.Contains(
        "Nor are \"Probation\", \"Parole\", \"Jail\"",
        StartsWith(1410, "2020-12-31", Path.Combine(Copy("total-includes-probation"), "figure.csv")));

    [Fact]
    public void A_year_ended_on_a_day_is_dated_that_day()
    {
        var file = Path.Combine(Copy("year-ended-dates"), "table.csv");

        Assert.Equal(("2022-12-31", 890), NextCount(file));
        StartsWith(890, "2021-12-31", file);
    }

    private string Copy(string fault)
    {
        foreach (var file in Directory.GetFiles(Repository.Path($"tests/faults/files/{fault}")))
            File.Copy(file, Scratch[Path.GetFileName(file)]);
        return Scratch.Folder;
    }
}
