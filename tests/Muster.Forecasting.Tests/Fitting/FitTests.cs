namespace Muster.Forecasting.Tests;

public class FitTests
{
    [Theory]
    [InlineData("auto")]
    [InlineData("sarima(1,1,1)(0,1,1)")]
    [InlineData("ets(m,ad,a)")]
    [InlineData("ets(m,ad,m)")]
    [InlineData("structural")]
    [InlineData("exponential")]
    [InlineData("no-change")]
    public void A_tenth_of_simulated_paths_fall_beyond_each_80_percent_bound(string model)
    {
        var fit = ModelText.Parse(model).Fit(Given.Walk(72, seed: 1));
        var paths = fit.Simulate(18, paths: 4000, seed: 1);

        Assert.All(fit.Forecast(18, new Level(80)), point =>
        {
            Assert.InRange(paths.Count(path => path[point.Horizon - 1] < point.Lower), 330, 470);
            Assert.InRange(paths.Count(path => path[point.Horizon - 1] > point.Upper), 330, 470);
        });
    }

    [Fact]
    public void A_seed_repeats_its_paths()
    {
        var fit = new AutoModel().Fit(Given.Walk(36, seed: 1));

        Assert.Equal(fit.Simulate(6, 5, seed: 1), fit.Simulate(6, 5, seed: 1));
        Assert.NotEqual(fit.Simulate(6, 5, seed: 1), fit.Simulate(6, 5, seed: 2));
    }

    [Fact]
    public void A_fit_to_the_logarithm_is_reported_in_counts()
    {
        var point = new NoChangeModel().OnLogarithm().Fit(Given.Monthly(100, 200, 100)).Ahead(1)[0];

        Expect.Near([100, 100 * Math.Pow(2, 1.6448536)], [point.Value, point.Upper], 1e-6);
    }

    [Fact]
    public void A_falling_line_stops_at_zero() => Assert.Equal(
        [10, 0, 0],
        ModelText.Parse("sarima(0,1,0)+drift").Fit(Given.Monthly(8, step => 170 - 20 * step)).Ahead(3)
            .Select(point => Math.Round(point.Value, 6)));

    [Theory]
    [InlineData(0.9)]
    [InlineData(100)]
    [InlineData(double.NaN)]
    public void A_level_must_be_a_percentage(double percent) => Assert.Throws<InputException>(() => new Level(percent));
}
