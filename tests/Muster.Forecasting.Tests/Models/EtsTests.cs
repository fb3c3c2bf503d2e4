using System.Text.Json;

namespace Muster.Forecasting.Tests;

/// <summary>Figures written here are from <c>ets</c> in R's forecast 8.20.</summary>
public class EtsTests
{
    private const EtsPart N = EtsPart.None;
    private const EtsPart A = EtsPart.Additive;
    private const EtsPart M = EtsPart.Multiplicative;

    private static readonly EtsForm[] Forms =
        [new(A, N, false, N), new(A, A, true, A), new(A, A, true, N), new(M, A, false, M)];

    public static TheoryData<string, string> References => new()
    {
        { "nile.csv", "ets(a,n,n)" },
        { "england-wales.csv", "ets(a,ad,a)" },
        { "ohio.csv", "ets(a,ad,n)" },
        { "airline.csv", "ets(m,a,m)" },
    };

    private static Series QuarterlyAirline =>
        new(new Month(1949, 3), Frequency.Quarterly, Given.Airline.Values.Chunk(3).Select(months => months.Sum()));

    [Theory]
    [MemberData(nameof(References))]
    public void Given_the_parameters_of_R_the_forecast_and_likelihood_are_the_same(string file, string model)
    {
        var (r, history) = (Given.FitByR("ets", file, model), Given.Reference(file));
        var start = StateOf(r, Forms.Single(form => form.ToString() == model));

        Expect.Near(r.Numbers("forecast"), EtsFit.From(history, start).Ahead(24).Values(), 1e-6);

        var errors = new double[history.Length];
        Assert.True(new EtsLikelihood(history, start.Form).ScaledErrors(start, errors));
        Assert.Equal(r.Number("log_likelihood"), -errors.Length / 2.0 * Math.Log(errors.Sum(e => e * e)), 1e-4);
    }

    /// <summary>
    /// R's optimiser stops early, so its likelihood is only a lower bound. The upper bound is the maximum over the
    /// region that R allows: α, β/α and γ/(1 − α) from 0.0001 to 0.9999, and φ from 0.8 to 0.98. The maxima, on R's
    /// scale and to four decimals, are from a separate program of the textbook's recursions. It gives R's likelihoods
    /// at R's parameters, and each maximum is the best of its Levenberg–Marquardt searches from four or more starts.
    /// The airline series has a lower peak too, of −681.2441, which is the one nearest to R's fit.
    /// </summary>
    [Theory]
    [InlineData("nile.csv", "ets(a,n,n)", -726.3905)]
    [InlineData("england-wales.csv", "ets(a,ad,a)", -984.2594)]
    [InlineData("ohio.csv", "ets(a,ad,n)", -1722.0361)]
    [InlineData("airline.csv", "ets(m,a,m)", -675.9894)]
    public void Fitting_passes_the_likelihood_of_R_and_finds_the_maximum(string file, string model, double maximum)
    {
        var history = Given.Reference(file);
        var omittedByR = -history.Length / 2.0 * (Math.Log(Math.Tau / history.Length) + 1);
        var byR = Given.FitByR("ets", file, model).Number("log_likelihood");

        var fitted = ModelText.Parse(model).Fit(history).Summary.Likelihood.Log - omittedByR;

        Assert.InRange(fitted, Math.Max(byR - 1e-6, maximum - 0.001), maximum + 0.0001);
    }

    [Fact]
    public void Additive_errors_have_the_bounds_that_R_gives()
    {
        var weights = new EtsWeights(0.3331393421, 0.0626501435, 0.6665861389, 0.9798868312);
        double[] seasons = [-61.7505749, 22.5757458, 142.9466468, -103.7718176];
        var start = new EtsState(new(A, A, true, A), weights, 340.4857387, 27.9991633, seasons);

        var points = EtsFit.From(QuarterlyAirline, start).Ahead(9);
        Expect.Near([1441.90355, 1609.15835, 1770.84104], [points[0].Upper, points[4].Upper, points[8].Upper], 1e-6);
    }

    [Fact]
    public void Relative_errors_have_the_bounds_that_R_gives()
    {
        var weights = new EtsWeights(0.2893780624, 0.0434813609, 0.7106158110, 0.9666192998);
        double[] seasons = [-62.1900449, -17.8078663, 157.3554843, -77.3575731];
        var start = new EtsState(new(M, A, true, A), weights, 362.4822696, 20.3990525, seasons);

        var points = EtsFit.From(QuarterlyAirline, start).Ahead(9);
        Expect.Near([1503.47491, 1704.43101, 1895.18962], [points[0].Upper, points[4].Upper, points[8].Upper], 1e-6);
    }

    [Fact]
    public void A_multiplicative_season_has_the_bounds_that_R_gives()
    {
        var start = StateOf(Given.FitByR("ets", "airline.csv", "ets(m,a,m)"), new(M, A, false, M));

        var points = EtsFit.From(Given.Airline, start).Ahead(24);
        Expect.Near([478.348356, 547.097466, 587.335989], [points[0].Upper, points[12].Upper, points[23].Upper], 1e-6);
    }

    [Fact]
    public void The_choice_has_the_errors_and_season_that_R_chooses()
    {
        Assert.Equal("ets(m,n,n)", new EtsModel().Fit(Given.Nile).Summary.Model);
        Assert.Matches(@"ets\(m,ad?,m\)", new EtsModel().Fit(Given.Airline).Summary.Model);
    }

    [Fact]
    public void A_multiplicative_trend_continues_steady_growth()
    {
        var fit = ModelText.Parse("ets(m,m,n)").Fit(Given.Monthly(40, step => 100 * Math.Pow(1.02, step)));

        Expect.Near(100 * Math.Pow(1.02, 49), fit.Ahead(10)[^1].Value, 1e-4);
    }

    [Fact]
    public void All_thirty_forms_forecast_the_next_quarter_within_a_quarter_of_the_truth()
    {
        var (all, known) = (QuarterlyAirline, QuarterlyAirline.Until(new Month(1959, 12)));
        var names = from error in "am"
                    from trend in (string[])["n", "a", "ad", "m", "md"]
                    from season in "nam"
                    select $"ets({error},{trend},{season})";

        Assert.All(names, name =>
        {
            var points = ModelText.Parse(name).Fit(known).Ahead(4);
            Expect.Sound(points);
            Expect.Near(all[known.Length], points[0].Value, 0.25);
        });
    }

    /// <summary>R lists the seasons newest first.</summary>
    private static EtsState StateOf(JsonElement fit, EtsForm form)
    {
        var (given, state) = (fit.GetProperty("parameters"), fit.GetProperty("initial_state"));
        var weights = new EtsWeights(
            given.Number("alpha"), given.Number("beta", 0), given.Number("gamma", 0), given.Number("phi", 1));
        var seasons = Enumerable.Range(1, form.HasSeason ? 12 : 1).Select(age => state.Number($"s{age}", 0)).Reverse();
        return new EtsState(form, weights, state.Number("l"), state.Number("b", 0), [.. seasons]);
    }
}
