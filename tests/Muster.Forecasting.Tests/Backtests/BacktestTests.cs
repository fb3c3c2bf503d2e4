namespace Muster.Forecasting.Tests;

public class BacktestTests
{
    private static Backtest Run(Series series, string models, int horizon, params int[] origins) => Backtest.Run(
        new Panel(series),
        ModelText.ParseList(models),
        new BacktestPlan(horizon) { Origins = origins.Length == 0 ? null : [.. origins.Select(series.MonthAt)] });

    [Fact]
    public void Scores_follow_their_definitions()
    {
        // From 100, with moves of 10: the bounds are ± 16.45 and then ± 23.26, which misses 125.
        var backtest = Run(Given.Annual(100, 110, 100, 90, 125), "no-change", 2, 2);
        var (near, far) = (16.448536, 16.448536 * Math.Sqrt(2));
        var score = Assert.Single(backtest.Overall);

        Expect.Near((1000 / 90.0 + 20) / 2, score.PercentageError);
        Expect.Near((1000 / 90.0 - 20) / 2, score.Bias);
        Expect.Near((1 + 2.5) / 2, score.Mase);
        Expect.Near(50, score.Coverage);
        Expect.Near(50 * (2 * near / 90 + (2 * far + 20 * (25 - far)) / 125), score.IntervalScore, 1e-6);
        Assert.Equal([(1, 100), (2, 0)], backtest.ByHorizon.Select(each => (each.Horizon.Value, each.Coverage.Value)));
    }

    /// <summary>The figures are from independent calculations, so the benchmarks score the right points.</summary>
    [Fact]
    public void The_studies_of_real_counts_give_no_change_and_the_ministry_their_known_errors()
    {
        var states = AccuracyStudy.Yearly(Given.Real.UsStates, [new NoChangeModel()]);
        var (points, ministry, noChange, _) = AccuracyStudy.AgainstTheMinistry(Given.Real);

        Assert.Equal(74, states.Points.DistinctBy(point => (point.Key, point.Origin)).Count());
        Assert.Equal(2.48, states.Overall[0].PercentageError.Value, 2);
        Assert.Equal((33, 5.59, 4.44), (points, Math.Round(ministry, 2), Math.Round(noChange, 2)));
    }

    [Fact]
    public void No_change_is_always_among_the_models() => Assert.Equal(
        ["ets", "auto", "no-change"], Run(Given.Walk(40, seed: 1), "ets, auto", 3, 30).Overall.Select(s => s.Model));

    [Fact]
    public void Nothing_after_an_origin_reaches_its_forecast()
    {
        var series = Given.Walk(60, seed: 1).Without(step => step == 46);
        var altered = Given.Monthly(60, step => step > 47 ? 9 : series[step]);
        IEnumerable<ForecastPoint> From(Series counts) =>
            Run(counts, "auto, sarima, ets, exponential", 12, 47).Points.Select(point => point.Forecast);

        Assert.Equal(From(series), From(altered));
    }

    [Fact]
    public void Origins_are_a_year_apart_and_leave_three_years_to_learn_from() => Assert.Equal(
        [new Month(2003, 6), new Month(2004, 6), new Month(2005, 6)],
        Run(Given.Walk(78, seed: 1), "no-change", 12).Points.Select(point => point.Origin).Distinct());

    [Fact]
    public void A_missing_actual_is_not_scored()
    {
        var backtest = Run(Given.Monthly(90, 95, 100, double.NaN, 125), "no-change", 2, 2);

        Assert.Equal((1, 20), (backtest.Overall[0].Points, backtest.Overall[0].PercentageError));
        Assert.Equal(new Score("no-change", 1, 0), backtest.ByHorizon[0]);
        Assert.Contains("no actual", Assert.Single(backtest.Notes));
    }

    [Fact]
    public void Zeros_that_appear_at_a_later_origin_change_the_model_only_there()
    {
        var closing = Given.Monthly(48, step => step < 30 ? 60 - step + step % 3 : 0);

        var backtest = Run(closing, "ets(m,n,n)", 6, 23, 35);

        Assert.All(backtest.Points.Where(p => p.Refusal != null), p => Assert.Equal(Given.Start + 35, p.Origin));
        Assert.Equal((12, 6), (backtest.Overall[0].Points, backtest.Overall[0].StandIns));
        Assert.InRange(backtest.Overall[0].PercentageError.Value, 0, 100);
        Assert.Contains(backtest.Notes, note => note.Contains("actuals are zero"));
        Expect.Sound(backtest.Points.Select(point => point.Forecast));
    }

    [Fact]
    public void A_constant_history_has_no_scaled_error() =>
        Assert.Null(Run(Given.Monthly(5, 5, 5, 6), "auto", 1, 2).Overall[0].Mase);

    [Fact]
    public void An_origin_with_nothing_after_it_is_refused_with_the_range_allowed() => Assert.Contains(
        "from 2000-03 to 2000-09",
        Assert.Throws<InputException>(() => Run(Given.Walk(10, seed: 1), "auto", 3, 9)).Message);

    [Fact]
    public void Three_counts_are_too_few_to_backtest() => Assert.Contains(
        "too short", Assert.Throws<InputException>(() => Run(Given.Monthly(1, 2, 3), "auto", 1)).Message);
}
