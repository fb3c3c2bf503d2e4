namespace Muster.Tests;

/// <summary>The worked figures of the Illinois Sentencing Policy Advisory Council (2018).</summary>
public sealed class PublishedFiguresTests
{
    [Theory]
    [InlineData(1430, 1430 - 109, "17 recent releases", "over 1,425 and up to 1,440 days")]
    [InlineData(1480, 1480 - 136, "22 recent releases", "over 1,470 and up to 1,500 days")]
    public void A_band_with_too_few_exits_falls_back_to_a_wider_one(
        int preliminary, int stay, string exits, string band)
    {
        // The 8 exits of 1,471 to 1,485 days and the 14 of 1,486 to 1,500 have a mean of -136 only together.
        var model = ModelOf(
            "{ method: sentence, serve: 100%, adjust: { years: 3 } }",
            [
                Open("2017-06-01", preliminary),
                .. Exits(17, 1435, 1435 - 109),
                .. Exits(8, 1475, 1475 - 150),
                .. Exits(14, 1490, 1490 - 128),
            ]);

        Assert.Equal(stay, Assert.Single(LengthsOf(model)).Shortest);
        var steps = string.Join(' ', model.RuleFor(0).Method.Explain(0));
        Assert.Contains(exits, steps);
        Assert.Contains(band, steps);
    }

    /// <summary>Figure 4 ends the second on 2019-12-23, which is 523 days on.</summary>
    [Theory]
    [InlineData("2016-11-10", 1200, "2018-11-10", "2022-02-22")]
    [InlineData("2016-07-18", 524, "2018-07-18", "2019-12-24")]
    public void A_replayed_admission_keeps_its_day_and_month_and_its_length(
        string recorded, int days, string admitted, string released)
    {
        var model = ModelOf("{ method: sentence, serve: 100% }", [Open(recorded, days)]);

        var stay = model.Cohorts.Single(cohort => cohort.Year == 2).Pattern.In(2, 0);

        Assert.Equal(admitted, Tables.Day.Text(stay.Admitted));
        Assert.Equal(released, Tables.Day.Text(stay.Admitted + stay.Length.Shortest));
    }

    /// <summary>Figure 1 reaches 94.691% at 716 days, so a draw of 0.94721 lies beyond the text's 716.</summary>
    [Fact]
    public void The_violators_table_gives_its_published_shares()
    {
        (int Days, int People)[] table =
            [(2, 1), (4, 1), (5, 1), (6, 6), (9, 3), (300, 1075), (716, 1), (717, 2), (900, 59)];
        var model = ModelOf(
            "{ method: observed, years: 3 }",
            [.. table.SelectMany(row => Exits(row.People, 0, row.Days))]);

        var length = Assert.Single(LengthsOf(model));

        Assert.Equal(0.98956, length.Beyond(9), 5);
        Assert.Equal(0.05309, length.Beyond(716), 5);
        Assert.Equal(0.05135, length.Beyond(717), 5);
        Assert.Equal(717, length.Quantile(0.94721));
    }

    private static string Open(string admitted, int sentence) => $"{admitted},,{sentence},1";

    private static string[] Exits(int people, int sentence, int stay) =>
        [$"{new DateOnly(2017, 1, 1).AddDays(-stay):O},2017-01-01,{sentence},{people}"];

    private static Stock ModelOf(string stay, string[] rows)
    {
        using var project = new ScratchProject(
            $$"""
            origin: 2017-06-30
            data: { stays: stays.csv }
            groups: [{ name: all, arrivals: { method: replay, years: 1 }, stay: {{stay}} }]
            """,
            ("stays.csv", "admitted,released,sentence_days,weight\n" + string.Join('\n', rows)));
        return Project.Load(project.Folder).Open(default).Baseline.Prison;
    }

    private static IEnumerable<Length> LengthsOf(Stock model)
    {
        var stays = new List<Stay>();
        model.RuleFor(0).Method.Add(model.Person(0, 1), stays);
        return stays.Select(stay => stay.Length);
    }
}
