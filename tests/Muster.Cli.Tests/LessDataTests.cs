namespace Muster.Cli.Tests;

/// <summary>From totals or a roster to a bill's statement, as a new user would go.</summary>
public sealed class LessDataTests : IDisposable
{
    private const string Bill = "scenarios: [{ name: bill, changes: [{ from: 2025-01-01, admissions: -10% }] }]";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("poland/monthly.csv", "", "2022-08-31, with 72,302", "{ from: remand, to: sentenced }")]
    [InlineData("us-states/by-offence.csv", "--row LA", "2015-12-31", "counted-at: start")]
    [InlineData("us-states/wisconsin-flows.csv", "--count 20265", "2022-08-31, with 20,265", "count: 20265")]
    [InlineData(
        "us-states/wisconsin-flows.csv us-states/wisconsin-weekly.csv", "", "2022-08-31, with 20,265", "counts:")]
    public void Published_totals_run_from_init_and_take_a_bill(string files, string flags, string origin, string line)
    {
        var init = Init([.. files.Split(' ').Select(file => Repository.Shared($"data/{file}")), .. Words(flags)]);

        Assert.Contains($"The origin is {origin}", init.Output);
        Assert.Contains(line, File.ReadAllText(scratch["project/muster.yaml"]));
        Run(Bill, "csv");
        Assert.True(CsvLine.Read(scratch["project/results/impact.csv"]).Last(IsTotal).Number("impact") < 0);
    }

    /// <summary>With every stay, the cap frees 62% of the beds.</summary>
    [Fact]
    public void New_York_Citys_roster_gives_a_cap_about_the_effect_that_its_full_records_do()
    {
        using var packed = new System.IO.Compression.GZipStream(
            File.OpenRead(Repository.Shared("data/nyc-jails/stays.csv.gz")),
            System.IO.Compression.CompressionMode.Decompress);
        var rows = new StreamReader(packed).ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(row => row.Split(',')).Where(cells => cells[1] is "" or "released");
        Init(scratch.Write("roster.csv", rows.Select(cells => $"{cells[0]},{cells[4]}")), "--admissions", "20325");

        Run("scenarios: [{ name: cap, changes: [{ from: 2023-07-01, stay: { at-most: 90 days } }] }]", "csv");

        var last = CsvLine.Read(scratch["project/results/population.csv"]).Where(IsTotal)
            .GroupBy(row => row["scenario"]).ToDictionary(rows => rows.Key, rows => rows.Last().Number("population"));
        Assert.Equal(0.62, 1 - last["cap"] / last["baseline"], 0.03);
    }

    [Theory]
    [InlineData("", "are assumed to have average stays")]
    [InlineData(", typical-stay: 2 months", "are taken to stay 2 months on average")]
    public void A_statement_says_whose_stays_it_assumed(string typical, string said)
    {
        Init(Totals("Month,Total Population,Receptions,Discharges", "2400,100,100"));

        Run(Bill.Replace("-10%", "-10%" + typical), "html");

        Assert.Contains(said, File.ReadAllText(scratch["project/results/report.html"]));
    }

    [Fact]
    public void Later_totals_are_tracked_with_their_flows()
    {
        Init(Totals("month,population,admissions,releases", "2400,100,100"), "--origin", "2023-12-31");
        Run("", "csv");
        var later = scratch.Write("later.csv", "month,population,admissions,releases", "2024-01,2450,150,100");

        var track = Invocation.Of("track", scratch["project/results"], later);

        Assert.True(track.ExitCode == 0, track.Messages);
        var gap = CsvLine.Read(scratch["project/results/tracking.csv"]).Last(IsTotal);
        Assert.Equal(50, gap.Number("actual") - gap.Number("projected"), 1.0);
    }

    [Fact]
    public void Check_says_which_figures_it_found()
    {
        Init(Totals("month,population,admissions", "2400,100"));

        Assert.Contains("population, admissions on 36 dates", Invocation.Of("check", scratch["project"]).Output);
    }

    [Theory]
    [InlineData("month,admissions,releases", "100,100", "", "`--count 20000`")]
    [InlineData("month,population,admissions", "2400,100", "--admissions 1200", "`--admissions` is for a roster")]
    [InlineData("month,population,admissions", "2400,100", "--count 2400", "has a population of its own")]
    [InlineData("month,population", "2400", "--count 2400", "`--count` is for a table of flows")]
    public void A_figure_that_is_missing_or_has_no_use_is_refused(string header, string row, string flags, string said)
    {
        var init = Init([Totals(header, row), .. Words(flags)]);

        Assert.Equal(2, init.ExitCode);
        Assert.Contains(said, init.Messages);
    }

    [Fact]
    public void Flows_that_cannot_be_used_leave_a_project_of_their_counts_and_say_why()
    {
        var file = scratch.Write(
            "totals.csv",
            Months().Select((month, at) => $"{month},{3000 - 20 * at},5").Prepend("month,population,releases"));

        var init = Init(file);

        Assert.Contains("Only the counts are used, and not the flows, because these flows cannot reach", init.Output);
        Assert.Contains("taken for counts", init.Output);
    }

    [Fact]
    public void A_run_off_is_called_one_wherever_it_is_shown()
    {
        scratch.Write("project/roster.csv", "admitted", "2024-01-15", "2024-12-01");
        scratch.Write(
            "project/muster.yaml",
            "origin: 2024-12-31",
            "data: { population: roster.csv }",
            "groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 2 years } }]");

        var run =
            Run("scenarios: [{ name: cut, changes: [{ from: 2025-01-01, applies-to: all, stay: -50% }] }]", "all");

        Assert.Contains("This is a run-off", run.Output);
        Assert.Contains("This is a run-off", File.ReadAllText(scratch["project/results/run.json"]));
        var report = File.ReadAllText(scratch["project/results/report.html"]);
        Assert.Matches("<title>[^<]*run-off", report);
        Assert.Contains("The baseline is a run-off", report);
        using var workbook = System.IO.Compression.ZipFile.OpenRead(scratch["project/results/results.xlsx"]);
        Assert.Contains(
            "(run-off)", new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd());
    }

    private static bool IsTotal(CsvLine row) => row["breakdown"] == "total";

    private static string[] Words(string flags) => flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string> Months() =>
        Enumerable.Range(0, 36).Select(month => $"{2022 + month / 12}-{month % 12 + 1:00}");

    private string Totals(string header, string row) =>
        scratch.Write("totals.csv", Months().Select(month => $"{month},{row}").Prepend(header));

    private Invocation Init(params string[] arguments) =>
        Invocation.Of(["init", .. arguments, "--out", scratch["project"]]);

    private Invocation Run(string more, string format)
    {
        File.AppendAllText(scratch["project/muster.yaml"], more + "\n");
        var run = Invocation.Of(["run", scratch["project"], .. format == "all" ? [] : (string[])["--format", format]]);
        Assert.True(run.ExitCode == 0, run.Messages);
        return run;
    }
}
