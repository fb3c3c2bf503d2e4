namespace Muster.Forecasting.Tests;

public class PanelForecastTests
{
    private static void AssertAddsUp(PanelForecast forecast)
    {
        Expect.Sound(forecast.Parts.SelectMany(part => part.Points).Concat(forecast.Total.Points));
        Assert.All(forecast.Total.Points, total => Expect.Near(
            forecast.Parts.Sum(part => part.Points.Single(point => point.Month == total.Month).Value), total.Value));
    }

    [Fact]
    public void One_short_series_among_hundreds_falls_back_alone()
    {
        var panel = Given.PanelOf(
            Enumerable.Range(0, 300).Select(seed => ($"{seed}", Given.Walk(seed == 123 ? 4 : 40, seed))));

        var forecast = PanelForecast.Of(panel, ModelText.Parse("sarima(0,1,1)(0,1,1)"), 3, Level.Ninety);

        var odd = Assert.Single(forecast.Parts, part => part.Fit.Summary.Model != "sarima(0,1,1)(0,1,1)");
        Assert.Equal(["123"], odd.Key);
        Assert.Contains("for \"123\"", Assert.Single(forecast.Warnings).Message);
    }

    [Fact]
    public void A_total_with_a_short_history_does_not_move_the_long_series()
    {
        var (old, recent) = (Given.Walk(60, seed: 1), Given.Walk(60, seed: 2).Without(step => step < 56));

        var forecast = PanelForecast.WithTotal(
            Given.PanelOf(("old", old), ("new", recent)), new AutoModel(), 12, Level.Ninety);

        AssertAddsUp(forecast);
        Assert.Equal(new AutoModel().Fit(old).Ahead(12), forecast.Parts[0].Points);
    }

    [Fact]
    public void Australia_adds_up_to_its_total() =>
        AssertAddsUp(PanelForecast.WithTotal(Given.Real.Australia, new AutoModel(), 8, Level.Ninety));

    [Fact]
    public void The_gap_to_the_total_is_shared_by_variance()
    {
        var fit = new NoChangeModel().Fit(Given.Monthly(1, 2));
        SeriesForecast Of(double value, double reach) =>
            new([], fit, [new ForecastPoint(Given.Start + 2, 1, value, value - reach, value + reach)]);

        // Variances of 1, 4 and 4 share a gap of 18 as 2, 8 and 8.
        var (parts, total) = Reconciliation.Weighted([Of(100, 1), Of(200, 2)], Of(318, 2));

        Expect.Near([102, 208], parts.Select(part => part.Points[0].Value));
        Expect.Near([308, 310, 312], [total.Points[0].Lower, total.Points[0].Value, total.Points[0].Upper]);
    }

    [Fact]
    public void A_series_that_ends_early_is_carried_to_the_same_dates_with_a_warning()
    {
        var panel = Given.PanelOf(("open", Given.Walk(40, seed: 1)), ("shut", Given.Walk(37, seed: 2)));

        var forecast = PanelForecast.WithTotal(panel, new AutoModel(), 2, Level.Ninety);

        AssertAddsUp(forecast);
        Assert.Equal([Given.Start + 40, Given.Start + 41], forecast.Parts[1].Points.Select(point => point.Month));
        Assert.Contains("\"shut\" ends in 2003-01", Assert.Single(forecast.Warnings).Message);
    }

    [Fact]
    public void Series_that_never_overlap_have_no_total()
    {
        var panel = Given.PanelOf(("old", Given.Monthly(1, 2)), ("new", Given.Monthly(double.NaN, double.NaN, 3)));

        Assert.Throws<InputException>(() => PanelForecast.WithTotal(panel, new AutoModel(), 1, Level.Ninety));
    }
}
