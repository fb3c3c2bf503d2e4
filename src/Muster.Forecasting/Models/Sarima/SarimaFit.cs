using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>
/// Forecasts by treating the future as more missing counts, which gives their exact joint distribution. As in the
/// textbook, the coefficients are taken as known.
/// </summary>
internal sealed class SarimaFit(
    Series history, FitSummary summary, SarimaOrder order, ArmaFilter filter, double variance, Func<int, double> known)
    : Fit(history, summary)
{
    protected internal override Band[] Project(int horizon, Level level)
    {
        var (means, root) = Future(horizon);
        return [.. root.RowNorms(2).Select((error, step) => Band.Normal(means[step], error * error, level))];
    }

    protected internal override IEnumerable<double[]> Paths(int horizon, Random random)
    {
        var (means, root) = Future(horizon);
        return RandomDraws.Endless(() => [.. means + random.NextNormal(root)]);
    }

    private (Vector<double> Means, Matrix<double> CovarianceRoot) Future(int horizon)
    {
        double[] filled = [.. History.Bridged(), .. Enumerable.Repeat(History.Latest, horizon)];
        var pulses = Enumerable.Range(0, filled.Length)
            .Where(step => step >= History.Length || double.IsNaN(History[step]))
            .Select(step => Whiten(SarimaLikelihood.Pulse(step, filled.Length)))
            .ToArray();
        var excess = LeastSquares.Of(Whiten([.. filled.Select((value, step) => value - known(step))]), pulses)
            ?? throw new CannotFitException("the counts that are known do not determine its forecast");

        var gaps = pulses.Length - horizon;
        var means = History.Latest - Vector<double>.Build.Dense(excess.Coefficients[gaps..]);
        return (means, excess.CovarianceRoot.SubMatrix(gaps, horizon, gaps, horizon) * Math.Sqrt(variance));
    }

    private double[] Whiten(double[] values)
    {
        var differenced = order.Difference(values, History.Frequency.PerYear);
        var errors = new double[differenced.Length];
        filter.Whiten(differenced, errors);
        return errors;
    }
}
