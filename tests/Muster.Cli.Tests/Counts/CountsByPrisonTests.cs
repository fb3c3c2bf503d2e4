namespace Muster.Cli.Tests;

/// <summary>Invented counts and capacity that are listed by prison, or beside figures of other kinds.</summary>
public sealed class CountsByPrisonTests : CountsProjectTests
{
    private const string Everyone = "{ name: all, level: { method: series, model: auto } }";

    [Fact]
    public void A_closed_prison_is_forecast_to_stay_empty()
    {
        var file = Renamed();

        var rows = Forecast(file, "--by", "prison", "--total", "--model", "ets").Rows;
        Succeeds("run", Project(Everyone, "report-by: [prison]"));

        Assert.All(rows.Where(row => row["prison"] == "Birch"), row => Assert.Equal(0, row.Number("upper")));
        var birch = Results("population.csv").Where(row => row["category"] == "Birch");
        Assert.Equal(0, birch.Sum(row => row.Number("population")));
        Assert.Equal(1300, Results("population.csv")[0].Number("population"));
    }

    [Fact]
    public void A_backtest_is_scored_against_totals_that_run_through_a_renaming()
    {
        Succeeds("backtest", Renamed(), "--model", "no-change", "--horizon", "1", "--out", Scratch["results"]);

        var rows = Results("backtest.csv");
        Assert.All(rows, row => Assert.Equal(1300, row.Number("actual")));
        Assert.Contains(rows, row => row["date"] == "2016-12-31");
    }

    [Fact]
    public void A_projection_is_tracked_against_totals_that_run_through_a_renaming()
    {
        var file = Renamed();
        var project = Project(Everyone);
        File.WriteAllText(project, File.ReadAllText(project).Replace("2016-12-31", "2016-06-30"));
        Succeeds("run", project);

        var call = Succeeds("track", Scratch["results"], file);

        Assert.Matches(@"Dec 2016.*1,300", call.Output);
    }

    [Fact]
    public void A_sum_that_no_date_has_is_refused_with_its_cause()
    {
        var alternate = Lines(24, step => step % 2 == 0 ? "Alder,900" : "Birch,400");
        Scratch.Write("counts.csv", ["date,prison,count", .. alternate, .. Lines(24, _ => "Cedar,250")]);
        var level = "{ name: all, level: { method: series, by: [] } }";

        IsRefused(["run", Project(level)], "no date has a count for every one of its parts");
    }

    [Fact]
    public void One_group_cannot_take_unlike_rows_but_two_groups_can()
    {
        var file = Scratch.Write(
            "counts.csv", ["date,kind,count", .. Lines(24, _ => "Prison,900"), .. Lines(24, _ => "Parole,400")]);

        IsRefused(["run", Project(Everyone)], "`row: \"Prison\"`");
        IsRefused(["forecast", file, "--by", "kind", "--total"], "`--row \"Prison\"`");
        Succeeds("forecast", file, "--by", "kind");
        Succeeds("run", Project("{ name: prison, level: constant }, { name: parole, level: constant }"));
    }

    [Fact]
    public void Columns_may_be_prisons_that_close_but_not_beds()
    {
        var lines = Lines(24, step => $"900,{(step < 12 ? 200 : null)},1500");
        var file = Scratch.Write("counts.csv", ["date,Alder,Birch,Capacity", .. lines]);

        Assert.Equal(("2017-01-31", 900), NextCount(file, "--value", "Alder,Birch", "--total"));
        IsRefused(["forecast", file, "--value", "Alder,Capacity", "--total"], "measure different things");
    }

    [Fact]
    public void Repeated_rows_draw_one_warning()
    {
        var lines = Lines(24, _ => "Alder,900").Concat(Lines(24, _ => "Birch,400")).ToList();
        var file = Scratch.Write("counts.csv", ["date,prison,count", .. lines, .. lines]);

        Assert.Single(Succeeds("run", Project(Everyone)).Messages.Split("warning:").Skip(1));
        Assert.Single(Forecast(file, "--by", "prison").Messages.Split("warning:").Skip(1));
    }

    [Theory]
    [InlineData("2016,A,500;2016,B,300;2016,C,200;2016,Total,1000;2017,A,550;2017,B,300;2017,C,200", 1050, "")]
    [InlineData("2016,A,500;2016,B,300;2016,C,150;2017,A,550;2017,B,300", 850, "closed: \"C\" from 2017-01-01")]
    [InlineData("2016,A,500;2016,B,300;2016,C,150;2017,D,400", 1350, "keep their last figure")]
    public void Capacity_by_prison_is_added_up_on_each_date(string rows, double beds, string warning)
    {
        Monthly(24, _ => 900);
        Scratch.Write("beds.csv", ["year,prison,capacity", .. rows.Split(';')]);

        var messages = Succeeds("run", Project(Everyone, "capacity: beds.csv")).Messages;

        Assert.Equal(beds, Results("capacity.csv")[^1].Number("capacity"));
        Assert.Equal(warning.Length > 0, messages.Contains("warning"));
        Assert.Contains(warning, messages);
    }

    [Fact]
    public void Two_kinds_of_capacity_are_not_added_up()
    {
        Monthly(24, _ => 900);
        Scratch.Write("beds.csv", "prison,type,capacity", "A,design,500", "A,operational,600");

        IsRefused(["run", Project(Everyone, "capacity: beds.csv")], "They differ in \"type\"");
    }

    [Fact]
    public void A_repeated_header_that_is_needed_is_refused()
    {
        var file = Scratch.Write(
            "stays.csv", "id,admitted,released,released", "1,2020-01-05,2020-03-01,", "2,2020-02-05,,2020-04-01");

        IsRefused(["init", file, "--out", Scratch.Folder], "columns 3 and 4 are both named");
    }

    /// <summary>Birch becomes Cedar in the last of 24 months, and the total is 1,300 throughout.</summary>
    private string Renamed() => Scratch.Write(
        "counts.csv",
        [
            "date,prison,count",
            .. Lines(24, step => $"Alder,{900 - step % 5}"),
            .. Lines(24, step => $"{(step < 23 ? "Birch" : "Cedar")},{400 + step % 5}"),
        ]);

    private string Project(string groups, string more = "") => Scratch.Write(
        "muster.yaml",
        ["origin: 2016-12-31", "horizon: 1 year", "data: { counts: counts.csv }", $"groups: [{groups}]", more]);
}
