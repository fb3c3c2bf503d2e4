namespace Muster.Forecasting.Tests;

/// <summary>Figures written here are from R 4.2: <c>arima(method = "ML")</c>, and forecast 8.20.</summary>
public class SarimaTests
{
    [Theory]
    [InlineData("airline.csv", "sarima(0,1,1)(0,1,1)")]
    [InlineData("nile.csv", "sarima(1,0,1)")]
    [InlineData("nile.csv", "sarima(0,1,1)")]
    [InlineData("england-wales.csv", "sarima(0,1,1)(0,1,1)")]
    [InlineData("england-wales.csv", "sarima(2,1,0)(1,0,0)")]
    [InlineData("ohio.csv", "sarima(1,1,1)(0,1,1)")]
    public void A_fit_and_its_forecast_agree_with_R(string file, string model)
    {
        var r = Given.FitByR("sarima", file, model);
        var log = r.GetProperty("log").GetBoolean();
        var fit = ModelText.Parse(model, log).Fit(Given.Reference(file));

        Assert.Equal(r.Number("log_likelihood"), fit.Summary.Likelihood.Log, 0.01);

        // Ohio's seasonal term lies on the boundary, where the likelihood is flat.
        var terms = r.GetProperty("coefficients").EnumerateObject().Where(term => term.Value.GetDouble() > -0.999);
        Assert.All(terms, term => Assert.Equal(term.Value.GetDouble(), fit.Summary.Parameter(term.Name).Value, 0.005));

        var points = fit.Ahead(24);
        var errors = points
            .Select(point => log ? point with { Value = Math.Log(point.Value), Upper = Math.Log(point.Upper) } : point)
            .Select(Expect.StandardError);
        Expect.Near(r.Numbers("forecast").Select(value => log ? Math.Exp(value) : value), points.Values(), 0.001);
        Expect.Near(r.Numbers("standard_error"), errors, 0.01);
    }

    [Fact]
    public void The_airline_model_has_the_standard_errors_and_diagnostics_that_R_gives()
    {
        var summary = ModelText.Parse("sarima(0,1,1)(0,1,1)", log: true).Fit(Given.Airline).Summary;

        Expect.Near(0.089644, summary.Parameter("ma1").StandardError, 0.001);
        Expect.Near(0.073105, summary.Parameter("sma1").StandardError, 0.001);
        Expect.Near([0.017209, 0.025192, -0.126712], summary.Diagnostics.Acf.Take(3), 0.002);
        Expect.Near([0.017209, 0.024903, -0.127680], summary.Diagnostics.Pacf.Take(3), 0.002);
        Assert.Equal((24, 22), (summary.Diagnostics.LjungBox.Lags, summary.Diagnostics.LjungBox.DegreesOfFreedom));
        Assert.Equal(23.915, summary.Diagnostics.LjungBox.Statistic, 0.005);
        Assert.Equal(0.3517, summary.Diagnostics.LjungBox.PValue, 0.0005);
        Assert.Equal(-483.21, summary.Likelihood.Aicc, 0.02);
    }

    [Fact]
    public void A_step_measures_a_known_break()
    {
        var fit = ModelText.Parse("sarima(1,0,0)+step(1899)").Fit(Given.Nile);

        Assert.Equal(-624.53898, fit.Summary.Likelihood.Log, 0.001);
        Assert.Equal(-249.075, fit.Summary.Parameter("step(1899-01)").Value, 0.005);
        Expect.Near(32.804, fit.Summary.Parameter("step(1899-01)").StandardError, 0.01);
        Expect.Near([831.971, 846.653, 848.997], fit.Ahead(3).Values(), 1e-5);
    }

    [Fact]
    public void An_indicator_is_a_regressor_whose_future_values_reach_the_forecast()
    {
        var dam = Given.Nile.WithValues(
            Enumerable.Range(1871, 102).Select(year => year is >= 1899 and < 1972 ? 1.0 : 0));
        var fit = ModelText.Parse("sarima(1,0,0)").Fit(Given.Nile.WithIndicators(new Indicator("dam", dam)));

        Expect.Near([831.971, 846.653 + 249.075], fit.Ahead(2).Values(), 1e-5);
        Assert.Contains("needed for 1973-12", Assert.Throws<InputException>(() => fit.Ahead(3)).Message);
    }

    [Fact]
    public void A_step_after_the_history_is_left_out_with_a_note() =>
        Expect.Note("1990-01 is left out", ModelText.Parse("sarima(0,1,1)+step(1990)").Fit(Given.Nile));

    [Fact]
    public void A_drift_is_the_mean_of_the_differences()
    {
        var summary = ModelText.Parse("sarima(1,1,0)+drift", log: true).Fit(Given.Airline).Summary;

        Assert.Equal(120.69295, summary.Likelihood.Log, 0.001);
        Expect.Near(0.0096758, summary.Parameter("drift").Value, 0.001);
    }

    [Theory]
    [InlineData("sarima(1,0,1)", -559.53258, 866.1426, 141.1420)]
    [InlineData("sarima(0,1,1)", -553.87860, 855.9829, 142.1407)]
    public void Gaps_are_skipped_exactly(string model, double likelihood, double second, double itsError)
    {
        var fit = ModelText.Parse(model).Fit(Given.NileWithGaps);

        Assert.Equal(likelihood, fit.Summary.Likelihood.Log, 0.001);
        Expect.Near(second, fit.Ahead(2)[1].Value, 1e-4);
        Expect.Near(itsError, fit.Ahead(2)[1].StandardError(), 1e-3);
    }

    [Fact]
    public void The_search_chooses_the_orders_that_auto_arima_does()
    {
        Assert.Equal("sarima(0,1,1)(0,1,1)", new SarimaModel().OnLogarithm().Fit(Given.Airline).Summary.Model);
        Assert.Equal("sarima(1,1,1)", new SarimaModel().Fit(Given.Nile).Summary.Model);
    }

    [Fact]
    public void The_KPSS_statistic_agrees_with_urca() =>
        Expect.Near(1.31522646, Differencing.Kpss([.. Given.Nile.Values]), 1e-7);

    [Fact]
    public void Annual_counts_cannot_have_a_season() =>
        Assert.Throws<CannotFitException>(() => ModelText.Parse("sarima(0,1,1)(0,1,1)").Fit(Given.Nile));
}
