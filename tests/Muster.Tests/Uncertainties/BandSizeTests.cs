namespace Muster.Tests;

/// <summary>The scale of simulated bands, how they level off, and what in the past sizes them.</summary>
public sealed class BandSizeTests
{
    private const string Fixed = "{ method: fixed, length: 30 days }";
    private const double NinetyFifth = 1.6449;

    [Fact]
    public void Large_drifts_never_take_a_range_to_zero()
    {
        var results = SteadyPrison.Run(
            "sensitivity: no\nuncertainty: { method: simulated, arrivals-drift: 50%, stay-drift: 50% }\n"
            + SteadyPrison.Bill("admissions: -80%"));

        Assert.All(results.All, scenario => Assert.True(scenario.Intervals.Population[0][0].Min() >= 1));
    }

    [Fact]
    public void A_large_drift_levels_off_as_an_autoregression_does()
    {
        // The walk levels off at a standard deviation of 0.4, and keeps √(1 − 0.2² / 12 / 0.4²) of itself each month.
        // After 30 years it has forgotten the year that was replayed, whose mean has a variance of about 0.2² / 3.
        var project = DailyStays.ProjectText(
            1, "replay", Fixed, "uncertainty: { method: simulated, arrivals-drift: 20%, stay-drift: 0%, runs: 2000 }");

        var results = ScratchProject.Results(
            project.Replace("3 years", "30 years"), DailyStays.File(1, _ => (1e4, 30)));

        var (quantiles, spread) = (results.All[0].Intervals.Population[0], Math.Sqrt(0.4 * 0.4 + 0.2 * 0.2 / 3));
        Assert.Equal(1, Math.Log(quantiles[7][^1] / 3e5) / (NinetyFifth * spread), 0.08);
        Assert.Equal(-1, Math.Log(quantiles[1][^1] / 3e5) / (NinetyFifth * spread), 0.08);
    }

    [Fact]
    public void A_skipped_shock_leaves_no_trace_in_the_bands()
    {
        // The shock ends early enough in 2020 that its people are all released within that year.
        var (calm, shaken) = (DailyStays.File(6, _ => (100, 30)), DailyStays.File(
            6, day => (day is { Year: 2020, Month: >= 3 and <= 9 } ? 30 : 100, 30)));
        double Width(string skip, (string, string) stays) => ScratchProject
            .Results(DailyStays.ProjectText(6, "auto", Fixed, $"uncertainty: {{ method: simulated{skip} }}")
                .Replace("arrivals: auto", "arrivals: { method: auto, skip: 2020 }"), stays)
            .All[0].Intervals.Population[0] is var band ? band[7][12] - band[1][12] : 0;

        Assert.Equal(1, Width(", skip: 2020", shaken) / Width(", skip: 2020", calm), 0.01);
        Assert.True(Width("", shaken) > 5 * Width(", skip: 2020", shaken));
    }

    [Fact]
    public void A_skipped_step_in_counts_does_not_widen_their_bands()
    {
        static double Width(string skip, int step) => ScratchProject.Results(
            $$"""
            origin: 2022-12-31
            horizon: 1 year
            data: { counts: counts.csv }
            uncertainty: { method: simulated{{skip}} }
            groups: [{ name: all, level: { method: series, model: no-change } }]
            """,
            ("counts.csv", string.Join('\n', Enumerable.Range(0, 72).Select(month =>
                $"{2017 + month / 12}-{month % 12 + 1:00},{(900 + month * 7 % 40) * (month < 40 ? step : 1)}")
                .Prepend("month,count")))).All[0].Intervals.Population[0] is var band ? band[7][12] - band[1][12] : 0;

        Assert.Equal(1, Width(", skip: 2020", step: 2) / Width(", skip: 2020", step: 1), 0.001);
        Assert.True(Width("", step: 2) > 2 * Width(", skip: 2020", step: 2));
    }

    [Fact]
    public void A_method_that_was_always_wrong_gets_bands_as_wide_as_its_backtest_says()
    {
        // Stays are 30 days and the project says 24, so every backtest was short by ln(30 / 24). The simulation alone
        // gives about 1%. Five origins against its three make the spread √(5 / 8) of that error, over a year.
        var results = ScratchProject.Results(
            DailyStays.ProjectText(
                7, "auto", "{ method: fixed, length: 24 days, overdue: release }", "uncertainty: simulated\n")
                + "scenarios: [{ name: bill, changes: [{ from: 2023-01-01, admissions: -50% }] }]",
            DailyStays.File(7, _ => (1_000, 30)));

        var (band, impact) = (results.All[0].Intervals.Population[0], results.All[1].Intervals.Impact[0]);
        var spread = Enumerable.Range(1, 12).Average(month => Math.Log(band[7][month] / band[1][month]) / 2);
        Assert.Equal(5, results.Facts.OfType<BandsFromBacktest>().Single().Origins);
        Assert.Equal(1, spread / (NinetyFifth * Math.Sqrt(5 / 8.0) * Math.Log(30 / 24.0)), 0.1);

        // The impact's band grows in step. It is nearly all chance here, and half the people have half the variance.
        Assert.Equal(1, (impact[7][12] - impact[1][12]) / (band[7][12] - band[1][12]) / Math.Sqrt(0.5), 0.1);
    }

    [Fact]
    public void A_stated_drift_is_not_resized_by_the_backtest()
    {
        var results = ScratchProject.Results(
            DailyStays.ProjectText(4, "auto", Fixed, "uncertainty: { method: simulated, arrivals-drift: 5% }"),
            DailyStays.File(4, _ => (10, 30)));

        Assert.Empty(results.Facts.OfType<BandsFromBacktest>());
    }

    [Fact]
    public void The_bands_of_a_backtest_know_nothing_after_its_origin()
    {
        var origin = new DateOnly(2021, 6, 30);
        var project = DailyStays.ProjectText(5, "auto", "{ method: observed, years: auto }");
        List<Forecasting.Band> Bands(double later) =>
        [
            .. PastPrison.Backtest(
                project,
                [origin],
                12,
                DailyStays.File(5, day => (day > origin ? later : 10 + day.DayNumber / 50 % 3, 30)))
                .Totals(BacktestMethods.Projection).Select(row => row.Projected),
        ];

        Assert.Equal(Bands(later: 10), Bands(later: 40));
    }
}
