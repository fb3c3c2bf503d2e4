namespace Muster.Cli.Tests;

public sealed class BacktestFileTests : CountsCommandTests
{
    [Fact]
    public void Scores_are_given_by_horizon_and_always_beside_no_change()
    {
        var file = Monthly(8, step => 100 << step);
        string[] call = ["backtest", file, "--model", "exponential", "--origins", "2015-04,2015-05", "--horizon", "2"];

        var scores = RowsOf(Succeeds([.. call, "--format", "csv"]));

        // The count doubles every month, so no-change is a half too low after one and three quarters after two.
        Assert.Equal(
            [
                "exponential 1 0", "no-change 1 -50", "exponential 2 0", "no-change 2 -75",
                "exponential all 0", "no-change all -62.5",
            ],
            scores.Select(row => $"{row["method"]} {row["horizon"]} {row["bias"]}"));
        Assert.Contains(
            "The best model is exponential, with a mean error of 0.00% against 62.50% for no-change.",
            Succeeds(call).Output);
    }

    [Fact]
    public void It_says_so_when_no_model_beats_no_change()
    {
        var file = Monthly(12, step => 100 << Math.Min(step, 5));

        var call = Succeeds("backtest", file, "--model", "exponential", "--origins", "2015-06-30");

        Assert.Contains("No model beats no-change", call.Output);
    }

    [Fact]
    public void Each_row_is_what_forecast_says_when_the_history_is_cut_at_the_origin()
    {
        var lines = Lines(30, step => $"a/b,male,{Wobbly(step)}")
            .Concat(Lines(30, step => $"c,male,{Wobbly(2 * step)}"));
        var file = Scratch.Write("counts.csv", ["date,area,sex,count", .. lines]);
        string[] shared = [file, "--by", "area,sex", "--horizon", "3", "--model", "auto"];

        Succeeds(["backtest", .. shared, "--model", "ets(a,n,n)", "--origins", "2016-06-30", "--out", Scratch["out"]]);

        var rows = CsvLine.Read(Scratch["out/backtest.csv"]);
        Assert.Equal(
            "origin,date,horizon,method,breakdown,category,projected,actual,lower,upper".Split(','), rows[0].Headers);
        Assert.Equal(["auto", "ets(a,n,n)", "no-change"], rows.Select(row => row["method"]).Distinct());
        Assert.Equal(
            ("area/sex", @"a\/b/male", $"{Wobbly(18)}"),
            (rows[0]["breakdown"], rows[0]["category"], rows[0]["actual"]));
        Assert.Equal(
            Forecast([.. shared, "--until", "2016-06-30"]).Rows.Select(row => (row["forecast"], row["upper"])),
            rows.Where(row => row["method"] == "auto").Select(row => (row["projected"], row["upper"])));
    }

    [Fact]
    public void The_usual_origins_are_a_year_apart_and_leave_three_years_to_learn_from()
    {
        var origins = Json("backtest", Monthly(66, step => Wobbly(step)), "--model", "no-change")["origins"];

        Assert.Equal(["2018-06-30", "2019-06-30"], origins.AsArray().Select(origin => (string)origin));
    }

    [Fact]
    public void An_origin_too_early_is_named_with_the_earliest_that_would_work() => IsRefused(
        ["backtest", Monthly(24, step => Wobbly(step)), "--origins", "2014-06-30"], "2014-06 cannot", "from 2015-03");

    [Fact]
    public void Too_short_a_history_says_how_much_is_needed() =>
        IsRefused(["backtest", Monthly(3, step => Wobbly(step))], "needs 4 counts");

    [Fact]
    public void An_option_for_a_file_is_not_ignored_for_a_project() =>
        IsRefused(["backtest", Scratch.Folder, "--by", "sex"], "--by is for a file of counts");
}
