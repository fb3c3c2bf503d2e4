namespace Muster.Cli.Tests;

/// <summary>The files in <c>tests/faults/files</c> that are easy to misread for their format.</summary>
public sealed class FormatFaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("xlsx-1904/mac.xlsx")]
    [InlineData("xlsx-strict/strict.xlsx")]
    [InlineData("ods-text/s0.ods")]
    [InlineData("ods-text/tz.ods")]
    public void The_last_count_is_1060_on_30_June_2024(string file)
    {
        var row = Forecast(file);
        Assert.Contains("2024-07-31", row);
        Assert.Contains("1060", row);
    }

    [Theory]
    [InlineData("ods-text/an_p.ods")]
    [InlineData("ods-text/sv.ods")]
    public void A_category_is_the_value_of_its_cell(string file) =>
        Assert.Contains("remand", Forecast(file, "--by", "g"));

    [Fact]
    public void Booleans_in_runs_are_read()
    {
        var origin = Origin(Fault("parquet-v2"));
        Assert.Equal(20, origin[0].Number("population"));
        Assert.Equal(7, origin.Single(row => row["category"] == "yes").Number("population"));
    }

    [Fact]
    public void Midnight_on_1_July_in_London_is_after_30_June()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has other zone names.");
        Assert.Equal(1, Origin(Fault("parquet-zone"))[0].Number("population"));
    }

    [Theory]
    [InlineData("xlsx-uncached", "formulas have no stored result in the column \"released\"")]
    [InlineData("yaml-bang", "muster.yaml:11:16: YAML takes a `!`")]
    public void A_project_is_refused_with_the_cause(string folder, string cause) =>
        Refuses(cause, "run", Fault(folder), "--out", scratch["out"]);

    [Fact]
    public void Releases_with_no_stored_result_do_not_make_stays_look_like_a_population() =>
        Refuses("no stored result", "init", Fault("xlsx-uncached/s.xlsx"), "--out", scratch["p"]);

    [Theory]
    [InlineData("!violent")]
    [InlineData("!!violent")]
    [InlineData("!(violent)")]
    [InlineData("! 'violent'")]
    [InlineData("&some ! violent")]
    [InlineData("!violent and age > 30")]
    public void No_exclamation_mark_is_dropped_from_a_value(string condition)
    {
        var project = File.ReadAllText(Fault("yaml-bang/muster.yaml")).Replace("! violent", condition);
        Refuses("write `not`", "run", scratch.Write("muster.yaml", project));
    }

    [Fact]
    public void Standard_tags_and_merged_lists_are_read()
    {
        scratch.Write("s.csv", "admitted,released", "2023-01-01,2023-02-01", "2024-06-01,");
        scratch.Write(
            "muster.yaml",
            "<<: [{origin: 2024-06-30}, {origin: 2022-06-30, horizon: 1 year}]",
            "data: {stays: s.csv}",
            "groups: [{name: !!str 7, arrivals: none, stay: {method: fixed, length: 2 years}}]");
        Assert.Equal(1, Origin(scratch.Folder)[0].Number("population"));
    }

    [Fact]
    public void A_zip_with_a_bad_checksum_is_refused() =>
        Refuses("does not match its checksum", "forecast", Fault("zip-crc/badcrc8.zip"), "--model", "no-change");

    [Theory]
    [InlineData("roster.xlsx")]
    [InlineData("stays.xlsx")]
    public void Half_converted_dates_are_refused_until_their_order_is_given(string name)
    {
        var file = Fault($"excel-half-swapped-dates/{name}");
        Refuses("half converted", "init", file, "--out", scratch["refused"]);
        Succeeds("init", file, "--dates", "day-first", "--out", scratch["p"]);
        Assert.Contains("origin: 2024-06-30", File.ReadAllText(scratch["p/muster.yaml"]));
        Assert.Contains("swapped back", Succeeds("run", scratch["p"]).Messages);
    }

    /// <summary>23,557 is 30 June 2024. One person comes each day and stays 100 days, so 100 are inside.</summary>
    [Fact]
    public void Day_numbers_from_SAS_are_read_with_a_flag_that_the_project_keeps()
    {
        var stays = Enumerable.Range(23_557 - 799, 800)
            .Select(day => $"K{day},{day},{(day + 100 <= 23_557 ? day + 100 : ".")}");
        var file = scratch.Write("stays.csv", ["id,admit_date,release_date", .. stays]);
        Refuses("`--days-from 1960`", "init", file, "--out", scratch["refused"]);
        Succeeds("init", file, "--days-from", "1960", "--out", scratch["p"]);
        Assert.Equal(100, Origin(scratch["p"])[0].Number("population"));
    }

    private static string Fault(string name) => Repository.Path($"tests/faults/files/{name}");

    private static Invocation Succeeds(params string[] arguments)
    {
        var call = Invocation.Of(arguments);
        Assert.True(call.ExitCode == 0, call.Messages);
        return call;
    }

    private static void Refuses(string cause, params string[] arguments)
    {
        var call = Invocation.Of(arguments);
        Assert.True(call.ExitCode == 2 && call.Messages.Contains(cause), call.Messages + call.Output);
    }

    private static string[] Forecast(string file, params string[] more) =>
        Succeeds(["forecast", Fault(file), "--model", "no-change", "--horizon", "1", .. more]).Output.Split(',', '\n');

    private List<CsvLine> Origin(string project)
    {
        Succeeds("run", project, "--format", "csv", "--out", scratch["out"]);
        return [.. CsvLine.Read(scratch["out/population.csv"]).Where(row => row["date"] == "2024-06-30")];
    }
}
