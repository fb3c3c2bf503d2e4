namespace Muster.Forecasting.Tests;

public class AutoTests
{
    private static readonly AutoModel Auto = new();

    [Fact]
    public void Its_intervals_hold_random_walks_about_as_often_as_they_claim()
    {
        var walks = Given.PanelOf(Enumerable.Range(1, 100).Select(seed => ($"{seed}", Given.Walk(96, seed))));
        var plan = new BacktestPlan(12) { Origins = [Given.Start + 83] };

        Assert.InRange(Backtest.Run(walks, [Auto], plan).Overall[0].Coverage.Value, 85, 96);
    }

    [Fact]
    public void A_steady_rise_is_continued_but_levels_off()
    {
        var history = Given.Monthly(72, step => 1000 + 10 * step);
        var values = Auto.Fit(history).Ahead(240).Values();

        Assert.InRange(values[11], history.Latest + 40, history.Latest + 120);
        Assert.InRange(values[239] - values[227], 0, 20);
    }

    [Fact]
    public void Noise_around_a_level_is_not_carried_forward()
    {
        var noisy = Given.Monthly(60, step => step == 59 ? 130 : 100 + (step * 7 % 5 - 2) * (step % 2 == 0 ? 10 : 5));

        Assert.InRange(Auto.Fit(noisy).Ahead(12).Values().Average(), 95, 115);
    }

    [Fact]
    public void A_December_dip_is_repeated()
    {
        var walk = Given.Walk(96, seed: 1);
        var values = Auto.Fit(Given.Monthly(90, step => walk[step] - (step % 12 == 11 ? 400 : 0))).Ahead(7).Values();

        Assert.InRange((values[4] + values[6]) / 2 - values[5], 300, 450);
    }

    [Fact]
    public void A_past_amnesty_widens_the_interval_but_starts_no_trend()
    {
        var calm = Given.Walk(72, seed: 2);
        var without = Auto.Fit(calm).Ahead(24)[^1];
        var with = Auto.Fit(Given.Monthly(72, step => calm[step] * (step < 66 ? 1.25 : 1))).Ahead(24)[^1];

        Expect.Near(without.Value, with.Value, 0.01);
        Assert.True(with.Upper - with.Lower > 1.5 * (without.Upper - without.Lower));
    }

    [Fact]
    public void Indicators_play_no_part()
    {
        var (counts, other) = (Given.Walk(60, seed: 3), new Indicator("other", Given.Walk(60, seed: 4)));

        Assert.Equal(Auto.Fit(counts).Ahead(12), Auto.Fit(counts.WithIndicators(other)).Ahead(12));
    }
}
