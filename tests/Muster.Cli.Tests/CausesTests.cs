namespace Muster.Cli.Tests;

/// <summary>Tracking, the bridge and the track record, on a prison that admits ten a day for 300 days.</summary>
public sealed class CausesTests : IDisposable
{
    private const string Groups = "groups: [{ name: all, arrivals: auto, stay: { method: sentence, serve: 50% } }]\n";
    private const string YearOn = "origin: 2021-06-30\nhorizon: 4 years\ndata: { stays: later.csv }\n";

    private readonly ScratchProject project = new(SteadyPast.Records + Groups, Inmate.File(SteadyPast.Sentenced));

    public void Dispose() => project.Dispose();

    /// <summary>
    /// 300 become 10.5 × 45. Admissions alone add 15, stays alone 150, and the two together 7.5 more.
    /// </summary>
    [Fact]
    public void The_main_cause_is_the_one_that_fills_most_beds()
    {
        var folder = Repository.Path("tests/faults/words/main-cause");
        Succeed("run", folder, "--out", project["results"], "--format", "csv");

        var track =
            Succeed("track", project["results"], Path.Combine(folder, "stays-2023.csv"), "--as-of", "2023-12-31");

        Assert.Equal([0, 18.75, 153.75, 0], Beds(), (one, other) => Math.Abs(one - other) < 0.01);
        Assert.Contains("The main cause is longer stays: +154 people, of a gap of +173.", track.Output);
    }

    [Theory]
    [InlineData(12, 300, 600, 0)]
    [InlineData(10, 330, 0, 300)]
    public void Tracking_puts_each_change_down_to_its_own_cause(double aDay, int days, double admissions, double stays)
    {
        Run();

        Succeed("track", project["results"], Later(aDay, days), "--as-of", "2021-06-30");

        Assert.Equal([0, admissions, stays, 0], Beds(), (one, other) => Math.Abs(one - other) < 0.01);
    }

    [Fact]
    public void No_cause_is_named_where_the_model_has_no_flows()
    {
        project.Write("muster.yaml", SteadyPast.Counts + "groups: [{ name: all, level: constant }]");
        project.Write("counts.csv", SteadyPast.Monthly("", "count", _ => "3000").Text);
        project.Write("later.csv", "date,population,admissions,releases\n2020-07-31,3200,500,300");
        Run();

        var track = Succeed("track", project["results"], project["later.csv"]);

        Assert.DoesNotContain("main cause", track.Output);
        Assert.Contains("No cause can be named", track.Output);
        Assert.Equal("", CsvLine.Read(project["results/tracking.csv"])[^1]["beds_admissions"]);
    }

    [Theory]
    [InlineData(3_450, "", "time to re-project")]
    [InlineData(3_450, "20%", "on track")]
    [InlineData(3_200, "", "on track")]
    [InlineData(3_200, "5%", "beyond the tolerance of 5%, though within its")]
    public void A_wide_band_does_not_excuse_a_gap_beyond_the_tolerance(int count, string tolerance, string said)
    {
        project.Write(
            "muster.yaml",
            SteadyPast.Records + Groups + "uncertainty: { method: fan, a: 30, b: 0.1 }\nsensitivity: no");
        project.Write("later.csv", $"date,count\n2021-06-30,{count}");
        Run();

        string[] flags = tolerance == "" ? [] : ["--tolerance", tolerance];
        var track = Succeed(["track", project["results"], project["later.csv"], .. flags]);

        Assert.Contains(said, track.Output);
    }

    /// <summary>
    /// A year on, twelve come a day. Serving 60% makes each stay 360 days, and a new law takes 30 days off. The law
    /// comes before the method, at 12 × 30 beds, and the method adds 12 × 60.
    /// </summary>
    [Fact]
    public void A_bridge_sets_apart_the_data_the_law_and_the_method()
    {
        var groups = Groups.Replace("auto", "replay");
        project.Write("muster.yaml", SteadyPast.Records + groups);
        Run();
        Later(12, 300);
        project.Write(
            "muster.yaml",
            YearOn + groups.Replace("50%", "60%")
            + "previous-edition: results\nchanges: [{ from: 2022-01-01, stay: -30 days }]");

        Succeed("run", project.Folder, "--out", project["second"]);

        // On this date the first edition's copy of 29 February has left, and its count is 3,000.
        var parts = CsvLine.Read(project["second/bridge.csv"]).Where(row => row["date"] == "2023-01-31");
        Assert.Equal([0.0, 600, 0, -360, 720, 0], parts.Select(
            row => row.Number("beds")), (one, other) => Math.Abs(one - other) < 0.01);
        Assert.Contains("is made of: starting count 0, admissions ", File.ReadAllText(project["second/report.html"]));
    }

    [Fact]
    public void The_last_edition_may_be_a_plain_table()
    {
        project.Write("last.csv", "Year end,Projection\n2019-06-30,2800\n2020-06-30,2900\n2022-06-30,3100");
        project.Write("muster.yaml", SteadyPast.Records + Groups + "previous-edition: last.csv");

        Succeed("run", project.Folder);
        var track =
            Succeed("track", project["last.csv"], Later(10, 300), "--as-of", "2021-06-30", "--out", project["t"]);

        var last = CsvLine.Read(project["results/bridge.csv"]).Where(row => row["date"] == "2022-06-30")
            .ToDictionary(row => row["cause"], row => row.Number("beds"));
        Assert.Equal((100, -200), (last["start"], last["other"]));
        Assert.Contains("has no admissions and releases", File.ReadAllText(project["results/report.html"]));
        Assert.Contains("No cause can be named", track.Output);
    }

    [Theory]
    [InlineData("horizon: 5 years", "horizon: 4 years\ntitle: Renamed\ncapacity: 10", true)]
    [InlineData("serve: 50%", "serve: 60%", false)]
    [InlineData(",10\n", ",11\n", false)]
    public void A_track_record_is_shown_only_for_the_model_that_it_is_of(string old, string changed, bool isShown)
    {
        Run();
        Succeed("backtest", project.Folder, "--origins", "2019-06-30", "--horizon", "3");
        Succeed("track", project["results"], Later(10, 300), "--as-of", "2021-06-30");
        foreach (var file in (string[])["muster.yaml", "stays.csv"])
            File.WriteAllText(project[file], File.ReadAllText(project[file]).Replace(old, changed));

        var run = Succeed("run", project.Folder, "--format", "html");

        var report = File.ReadAllText(project["results/report.html"]);
        Assert.Equal(isShown, report.Contains("It was tested on the past"));
        Assert.Equal(isShown, report.Contains("The projection is on track"));
        Assert.Equal(!isShown, run.Messages.Contains("backtest.csv: this tested other settings or other data"));
        Assert.Equal(!isShown, run.Messages.Contains("tracking.csv: this tracks a projection with other settings"));
    }

    [Fact]
    public void Why_writes_four_causes_for_each_category()
    {
        Later(12, 300);
        project.Write("muster.yaml", YearOn + Groups);

        var why = Succeed("why", project.Folder, "--from", "2020-06-30", "--by", "sex");

        Assert.Contains(
            "the population rose by 600, from 3,000 to 3,600. The change in admissions added 600.", why.Output);
        Assert.Equal(
            ["sex,male,momentum,0", "sex,male,admissions,600", "sex,male,stays,0", "sex,male,other,0"],
            File.ReadLines(project["results/why.csv"]).TakeLast(4));
    }

    private static Invocation Succeed(params string[] arguments)
    {
        var run = Invocation.Of(arguments);
        Assert.True(run.ExitCode == 0, run.Messages);
        return run;
    }

    private void Run() => Succeed("run", project.Folder, "--format", "csv");

    /// <summary>The records a year on, with other admissions and stays since the origin.</summary>
    private string Later(double aDay, int days)
    {
        var since = Enumerable.Range(1, 365).Select(day => new Inmate(SteadyPast.Origin.AddDays(day), days, aDay));
        project.Write("later.csv", Inmate.File(SteadyPast.Sentenced, since).Text);
        return project["later.csv"];
    }

    private double[] Beds()
    {
        var last = CsvLine.Read(project["results/tracking.csv"]).Last(row => row["breakdown"] == "total");
        return Array.ConvertAll(["beds_start", "beds_admissions", "beds_stays", "beds_other"], last.Number);
    }
}
