namespace Muster.Tests;

public sealed class TrackRecordTests
{
    private static readonly DateOnly Origin = new(2020, 12, 31);

    private static readonly TrackRecord Record = new(
    [
        Row(BacktestMethods.Projection, 1, projected: 110, actual: 100),
        Row(BacktestMethods.Projection, 2, projected: 196, actual: 200),
        Row(BacktestMethods.Projection, 3, projected: 900, actual: double.NaN),
        Row(BacktestMethods.NoChange, 1, projected: 100, actual: 100),
        Row(BacktestMethods.NoChange, 2, projected: 100, actual: 200),
        Row(BacktestMethods.NoChange, 3, projected: 100, actual: double.NaN),
        Row(BacktestMethods.Projection, 1, projected: 105, actual: 90) with { Category = new("sex", "male") },
        Row(BacktestMethods.Projection, 1, projected: 5, actual: 10) with { Category = new("sex", "female") },
    ]);

    [Fact]
    public void Scores_are_means_over_the_dates_that_have_an_actual()
    {
        var score = Record.Score(BacktestMethods.Projection);

        Assert.Equal((2, 1, 0.5), (score.Points, Record.Unscored, score.Coverage));
        Assert.Equal((0.10 + 0.02) / 2, score.Error, 9);
        Assert.Equal((0.10 - 0.02) / 2, score.Bias, 9);
    }

    [Fact]
    public void A_breakdowns_errors_do_not_cancel_and_small_categories_do_not_dominate() =>
        Assert.Equal((15 + 5) / 100.0, Record.Score(BacktestMethods.Projection, breakdown: "sex").Error, 9);

    [Fact]
    public void A_win_overall_does_not_hide_a_horizon_that_was_lost()
    {
        Assert.True(Record.BeatsNoChange(BacktestMethods.Projection));
        Assert.Equal([1], Record.HorizonsLost);
    }

    private static BacktestRow Row(string method, int horizon, double projected, double actual) => new(
        Origin, Origin.AddMonths(horizon), horizon, method, Category.Total,
        new(projected, projected - 5, projected + 5), actual);
}
