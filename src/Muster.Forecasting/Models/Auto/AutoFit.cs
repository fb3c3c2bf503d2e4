namespace Muster.Forecasting;

/// <summary>
/// A path of counts with errors on the scale of square roots, where they suit small counts and zeros as well as
/// large ones, and where a wide interval does not explode as it would on the logarithm.
/// </summary>
internal sealed class AutoFit(Series history, FitSummary summary, Func<int, double[]> counts, ErrorLaw law)
    : Fit(history, summary)
{
    public static double Error(double forecast, double actual) => Root(actual) - Root(forecast);

    protected internal override Band[] Project(int horizon, Level level) =>
    [
        .. counts(horizon).Select((count, step) =>
            Band.Around(0, law.Reach(step + 1, level)).Map(error => WithError(count, error))),
    ];

    protected internal override IEnumerable<double[]> Paths(int horizon, Random random)
    {
        var centres = counts(horizon);
        return law.Paths(horizon, random).Select(errors => centres.Zip(errors, WithError).ToArray());
    }

    private static double Root(double count) => Math.Sqrt(Math.Max(0, count));

    private static double WithError(double count, double error) => Math.Pow(Math.Max(0, Root(count) + error), 2);
}
