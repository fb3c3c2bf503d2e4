using MathNet.Numerics.Random;

namespace Muster.Forecasting.Studies;

/// <summary>Fits invented systems, whose rates the fitter is not told, and compares its findings with them.</summary>
internal sealed class TwoStockStudy(int systems)
{
    private const int Months = 120;
    private const int Ahead = 12;
    private const double Mortality = 0.003;

    private static readonly Month First = new(2000, 1);

    private readonly Trial[] trials = Cores.Map([.. Enumerable.Range(1, systems)], Run);

    /// <summary>The mean absolute percentage error of the two stocks, twelve months ahead.</summary>
    public double Error(string model) => trials.Average(trial => trial.Errors[model]);

    /// <summary>The percentage of the stocks twelve months ahead that lie within two-stock's 90% intervals.</summary>
    public double ForecastCoverage => trials.Average(trial => trial.ForecastCoverage);

    /// <summary>The percentage of months in which a rate's 90% band holds the true rate.</summary>
    public double Coverage(Rate rate, bool anchored) => trials.Average(trial =>
        trial.Summary(anchored).Component(Rates.Name(rate)).Points.Zip(trial.Truth)
            .Average(month => Held(month.First.Lower, month.Second[rate], month.First.Upper)));

    public double WidthOverPrior(Rate rate, bool anchored) =>
        trials.Average(trial => trial.Summary(anchored).Parameter($"{Rates.Name(rate)} band over prior").Value);

    private static double Held(double? lower, double truth, double? upper) =>
        lower <= truth && truth <= upper ? 100 : 0;

    /// <summary>Drawn from even ranges, not from the fitter's prior, and up to a fifth out of balance.</summary>
    private static InventedSystem Invent(Random random)
    {
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        var (entries, trial, conviction, release) =
            (Between(500, 5000), 1 / Between(3, 14), Between(0.35, 0.85), 1 / Between(12, 72));
        var start = new Stocks(entries / trial * Between(0.8, 1.2), entries * conviction / release * Between(0.8, 1.2));
        return new InventedSystem(start, new Rates(entries, trial, conviction, release))
        {
            Drift = new Rates(Between(0.005, 0.03), Between(0.005, 0.02), Between(0.005, 0.02), Between(0.005, 0.02)),
            Noise = new Stocks(Between(0.4, 1.5), Between(0.2, 1)),
            Mortality = Mortality,
        };
    }

    private static Trial Run(int seed)
    {
        var random = new MersenneTwister(-seed);
        var (remand, sentenced, truth) = Invent(random).Simulate(First, Months + Ahead, seed);
        var origin = First + (Months - 1);
        Series[] known = [remand.Until(origin), sentenced.Until(origin)];
        double[] actuals = [remand.Latest, sentenced.Latest];
        double Error(List<ForecastPoint> points) => Percent(points, actuals);
        List<ForecastPoint> Last(params IEnumerable<Fit> fits) =>
            [.. fits.Select(fit => fit.Forecast(Ahead, Level.Ninety)[^1])];

        // One survey in the middle of the history, each figure 5% in error.
        var (middle, surveyed) = (First + Months / 2, truth[Months / 2]);
        Anchor Survey(AnchorKind measure, double value) =>
            new(measure, value * Math.Exp(0.05 * random.NextNormal()), middle);
        Anchor[] anchors =
        [
            Survey(AnchorKind.Entries, surveyed.Entry),
            Survey(AnchorKind.MonthsSentenced, 1 / (surveyed.Release + Mortality / 12)),
        ];

        var settings = new TwoStockSettings { Mortality = Mortality };
        var free = new TwoStockModel(settings).Fit(known[0], known[1]);
        var anchored = new TwoStockModel(settings with { Anchors = anchors }).Fit(known[0], known[1]);
        var forecasts = Last(free.Remand, free.Sentenced);
        var errors = ((ForecastModel[])[new SarimaModel(), new NoChangeModel()])
            .ToDictionary(model => model.Name, model => Error(Last(known.Select(model.Fit))));
        errors["two-stock"] = Error(forecasts);
        var held = forecasts.Zip(actuals, (point, actual) => Held(point.Lower, actual, point.Upper));
        return new Trial(truth, free.Summary, anchored.Summary, errors, held.Average());
    }

    private static double Percent(List<ForecastPoint> points, double[] targets) =>
        points.Zip(targets, (point, target) => 100 * Math.Abs(point.Value / target - 1)).Average();

    private sealed record Trial(
        IReadOnlyList<Rates> Truth,
        FitSummary Free,
        FitSummary Anchored,
        Dictionary<string, double> Errors,
        double ForecastCoverage)
    {
        public FitSummary Summary(bool anchored) => anchored ? Anchored : Free;
    }
}
