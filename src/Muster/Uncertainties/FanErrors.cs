using MathNet.Numerics.Distributions;

namespace Muster;

/// <summary>
/// The fan of past editions. Each run stays at one percentile of it, in every month and scenario, so the runs'
/// quantiles are exactly the law's.
/// </summary>
internal sealed class FanErrors(FanLaw law, int measuredTo, Timeline timeline) : IErrors
{
    private const int Thousandths = 1_000;

    private readonly double[] scores =
        [.. Enumerable.Range(1, Thousandths - 1).Select(rank => Normal.InvCDF(0, 1, (double)rank / Thousandths))];

    public int Runs => scores.Length;

    /// <summary>Past editions say nothing of the parts.</summary>
    public int[] Rows => [0];

    public int? MeasuredTo => measuredTo;

    /// <summary>The law that the settings state, or else that of the past editions that they name.</summary>
    public static FanErrors Of(Projection projection, FanSettings settings)
    {
        var (project, findings, timeline) = (projection.Plan.Settings, projection.Findings, projection.Timeline);
        if (settings.Projections is not { } editions)
            return new(new FanLaw(settings.A!.Value, settings.B!.Value), settings.FitTo ?? int.MaxValue, timeline);

        var actuals = settings.Actuals ?? project.Data.Counts
            ?? throw new InputException(settings.Place, "`actuals` is missing.", "Name a file of counts: date, count.");
        var fan = Fan.Measure(
            projection.Sources.Table(editions, findings),
            projection.Sources.Total(actuals, project.YearEnd, findings),
            settings.FitTo,
            settings.RootMeanSquare,
            Day.ToDate(timeline.Origin),
            findings);
        projection.Learn(new EditionErrors(fan.Law.A, fan.Law.B, fan.MeasuredTo));
        return new FanErrors(fan.Law, fan.MeasuredTo, timeline);
    }

    public double[][] Population(ScenarioResult scenario, int row) => Around(scenario.Population(row));

    public double[][] Impact(ScenarioResult scenario, ScenarioResult comparison, int row) =>
        Around([.. scenario.Population(row).Zip(comparison.Population(row), (own, other) => own - other)]);

    private double[][] Around(double[] central) =>
    [
        .. from period in Enumerable.Range(0, central.Length)
           let spread = central[period] * law.StandardDeviation(MonthsAhead(period)) / 100
           select Array.ConvertAll(scores, score => score * spread),
    ];

    private double MonthsAhead(int period) => period == 0 ? 0 : period - 1 + timeline.ShareOfMonth(1);
}
