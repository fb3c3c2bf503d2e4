namespace Muster.Forecasting.Tests;

public class DemographicTests
{
    private static Series With(Series counts, params double[] population) =>
        counts.WithIndicators(new Indicator("population", Given.Annual(population)));

    [Fact]
    public void No_change_has_the_interval_of_a_random_walk()
    {
        var points = new NoChangeModel().Fit(Given.Monthly(100, 103, 99)).Ahead(4);

        Assert.Equal([99, 99, 99, 99], points.Values());
        Expect.Near(Math.Sqrt(4 * (9 + 16) / 2.0), points[3].StandardError());
        Assert.Equal((new Month(2000, 7), 4), (points[3].Month, points[3].Horizon));
    }

    [Fact]
    public void Exponential_growth_agrees_with_a_drifting_logarithm_in_R()
    {
        // rwf(AirPassengers, 12, drift = TRUE, lambda = 0, level = 90)
        var point = new ExponentialModel().Fit(Given.Airline).Ahead(12)[^1];

        Expect.Near([483.816717, 257.133108, 910.340242], [point.Value, point.Lower, point.Upper], 1e-7);
    }

    [Fact]
    public void Exponential_growth_is_reported_by_the_year() => Expect.Near(
        0.0723,
        new ExponentialModel().Fit(Given.Monthly(30, step => 100 * Math.Pow(1.0723, step / 12.0))).Summary
            .Parameter("annual growth").Value);

    [Fact]
    public void Censal_ratio_keeps_the_latest_ratio_to_the_population()
    {
        var fit = new CensalRatioModel().Fit(With(Given.Annual(10, 30), 1000, 2000, 2200, 3000));

        Expect.Near([33, 45], fit.Ahead(2).Values());
        Expect.Near(33 * Math.Pow(1.5, 1.6448536), fit.Ahead(2)[0].Upper, 1e-6);
    }

    [Fact]
    public void Censal_ratio_needs_only_one_census()
    {
        var fit = new CensalRatioModel().Fit(With(Given.Annual(400), 1000, 1100));

        Expect.Near([440], fit.Ahead(1).Values());
        Expect.Note("chance only", fit);
    }

    [Fact]
    public void Censal_ratio_by_age_follows_each_age_groups_population()
    {
        var panel = Given.PanelOf(
            ("male/young", With(Given.Annual(90, 100), 1000, 1000, 800)),
            ("male/old", With(Given.Annual(11, 10), 1000, 1000, 1200)));

        var forecast = PanelForecast.WithTotal(panel, new CensalRatioModel(), 1, Level.Ninety);

        Expect.Near([80, 12], forecast.Parts.Select(part => part.Points[0].Value));
        Expect.Near(92, forecast.Total.Points[0].Value);
    }

    [Fact]
    public void An_annual_indicator_is_interpolated_for_monthly_counts()
    {
        var counts = new Series(new Month(2000, 12), Frequency.Monthly, [100, 101]);

        Expect.Near([102, 103], new CensalRatioModel().Fit(With(counts, 1000, 1120)).Ahead(2).Values());
    }

    [Theory]
    [InlineData("censal-ratio")]
    [InlineData("ratio-correlation")]
    public void A_ratio_method_without_an_indicator_asks_for_one(string model) => Assert.Contains(
        "needs an indicator",
        Assert.Throws<InputException>(() => ModelText.Parse(model).Fit(Given.Annual(1, 2, 3))).Message);

    [Fact]
    public void Ratio_correlation_gives_the_published_coefficients_for_Colorado()
    {
        var file = Given.Real.File("colorado/counties.csv");
        string[] names = ["births", "enrolment", "vehicles", "voters"];
        var indicators = names.Select(name => file.Panel("year", ["area"], name).Members).ToList();
        var counties = file.Panel("year", ["area"]).Members.Select((county, at) => county with
        {
            Series = county.Series.WithIndicators(
                [.. names.Zip(indicators, (n, all) => new Indicator(n, all[at].Series))]),
        });

        var summary = new RatioCorrelationModel().FitEach(new Panel(counties))[0].Fit.Summary;

        Assert.Equal(
            [-0.06706, 0.15033, 0.31686, 0.39634, 0.22403],
            names.Prepend("intercept").Select(name => Math.Round(summary.Parameter(name).Value, 5)));
        Assert.Equal(0.9665, summary.Parameter("r-squared").Value, 4);
    }

    [Fact]
    public void Areas_whose_shares_followed_an_indicator_go_on_following_it()
    {
        var panel = Given.PanelOf(
            ("north", With(Given.Annual(10, 20), 100, 200, 300)),
            ("south", With(Given.Annual(20, 20), 200, 200, 100)),
            ("east", With(Given.Annual(30, 10), 300, 100, 200)));

        var parts = PanelForecast.Of(panel, new RatioCorrelationModel(), 1, Level.Ninety).Parts;

        Expect.Near([30, 10, 20], parts.Select(part => part.Points[0].Value));
    }

    [Fact]
    public void A_lone_series_is_regressed_through_its_years()
    {
        // Each year's ratio of counts is 2 × that of the population − 1.
        var counts = With(Given.Annual(100, 120, 120, 168), 1000, 1100, 1100, 1320, 1386);

        Expect.Near([168 * 1.1], new RatioCorrelationModel().Fit(counts).Ahead(1).Values());
    }
}
