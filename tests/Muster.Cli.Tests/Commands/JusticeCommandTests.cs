namespace Muster.Cli.Tests;

/// <summary>The commands on projects with parole, recall and groups that have only counts.</summary>
public sealed class JusticeCommandTests
{
    private const string Counts = SteadyPast.Counts + """
        groups: [{ name: remand, level: constant }]
        scenarios: [{ name: bill, changes: [{ from: 2021-07-01, population: -100 }] }]
        """;

    /// <summary>
    /// 3,000 are sentenced, 150 recalled and 1,000 on remand. A board of 20 hearings releases 5 a month.
    /// </summary>
    private const string Whole = SteadyPast.RecordsAndCounts + $$"""
        parole-board: { hearings: 20 }
        groups:
          - { name: remand, level: constant }
          - name: life
            where: kind = "life"
            arrivals: none
            stay: { method: parole, tariff: 1 year, interval: 1 year, chance: 25% }
          - name: recall
            where: kind = "recall"
            arrivals: { method: recall, from: [court], licence: 1 year }
            stay: { method: fixed, length: 60 days }
          - { name: court, arrivals: {{SteadyPast.Even}}, stay: { method: sentence, serve: 50% } }
        scenarios: [{ name: bill, changes: [{ from: 2020-07-01, hearings: +20 }] }]

        """;

    [Fact]
    public void Explain_gives_the_chance_of_parole_under_a_change_to_the_board()
    {
        using var project = Write(Whole);

        var lifer = Invocation.Of("explain", project.Folder, "--id", "P0", "--scenario", "bill").Output;
        var other = Invocation.Of("explain", project.Folder, "--id", "P1", "--scenario", "bill").Output;

        // Of 2,000 lifers, 40 × 25% go in each of 60 months.
        Assert.Contains("acts on the parole board from 2020-07-01", lifer);
        Assert.Contains("the chance of release by 2025-06-30 is 30%", lifer);
        Assert.Contains("it acts on `hearings`, not on any one stay", other);
    }

    [Fact]
    public void Export_draws_the_paroled_and_the_recalled_and_says_whom_it_leaves_out()
    {
        using var project = Write(Whole);

        var export = Invocation.Of("export", project.Folder, "--date", "2022-06-30", "--out", project["people"]);

        var kinds = CsvLine.Read(project["people/population.csv"]).CountBy(person => person["kind"]).ToDictionary();
        Assert.Equal(2_000 - 24 * 5, kinds["life"], 35.0);
        Assert.Equal(150, kinds["recall"], 35.0);
        Assert.Contains("groups with a `level`", export.Messages);
    }

    [Fact]
    public void Solve_finds_the_hearings_that_reach_a_target()
    {
        using var project = Write(Whole);

        // The target is 590 below the origin's 6,150, so 118 must go in each year: over 39 hearings a month.
        var solve = Invocation.Of(
            "solve", project.Folder, "--scenario", "bill", "--vary", "hearings", "--target", "5560");

        Assert.Contains("hearings: +20\n", solve.Output);
    }

    [Theory]
    [InlineData(Counts, "")]
    [InlineData(Whole, "measure: average")]
    public void Every_method_of_a_backtest_is_right_about_a_steady_past(string yaml, string more)
    {
        using var project = Write(yaml.Replace("chance: 25%", "chance: 0%") + "\n" + more);

        var backtest = Invocation.Of("backtest", project.Folder, "--origins", "2019-06-30", "--horizon", "12");

        Assert.True(backtest.ExitCode == 0, backtest.Messages);
        var rows = CsvLine.Read(project["results/backtest.csv"]).FindAll(row => row["breakdown"] == "total");
        Assert.Contains(rows, row => row["method"] == "blend");
        Assert.All(rows, row => Assert.Equal(row.Number("actual"), row.Number("projected"), 5.0));
    }

    [Fact]
    public void A_blend_weighs_the_trend_of_a_level_and_does_not_take_it_for_a_law()
    {
        // The counts have never moved, so only the projection proposes the rise, from 1,000 to 2,000. It earns no
        // weight at the four earlier Junes, 2015 to 2018, and equal weights count as two more origins.
        const double Weight = (4 * 0 + 2 * 0.5) / (4 + 2);
        using var project = Write(Counts.Replace("level: constant", "level: { method: constant, count: 2000 }"));

        Invocation.Of("backtest", project.Folder, "--origins", "2019-06-30", "--horizon", "12");

        var blend = CsvLine.Read(project["results/backtest.csv"]).Last(row => row["method"] == "blend");
        Assert.Equal(1_000 + Weight * 1_000, blend.Number("projected"), 0.01);
    }

    [Theory]
    [InlineData("explain", "--id", "P0")]
    [InlineData("export", "--date", "2021-06-30")]
    public void A_project_of_counts_has_no_people(string command, string flag, string value)
    {
        using var project = Write(Counts);

        var refused = Invocation.Of(command, project.Folder, flag, value);

        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("this project has only counts", refused.Messages);
    }

    private static ScratchProject Write(string yaml) => new(
        yaml,
        Inmate.File(
            [new Inmate(new DateOnly(2000, 1, 1), 20_000, 2_000) { Kind = "life" }],
            SteadyPast.Sentenced,
            SteadyPast.Daily(2.5, 60, "recall")),
        SteadyPast.Monthly("counts.csv", "group,count", _ => "remand,1000"));
}
