using System.Numerics.Tensors;

namespace Muster.Forecasting;

/// <summary>
/// The exact likelihood of a differenced series. The variance and the regression are solved for at each evaluation.
/// A missing count is filled in and given a regressor of its own, which with a correction to the determinant is the
/// same as skipping it in the filter (Gómez, Maravall and Peña, 1999).
/// </summary>
internal sealed class SarimaLikelihood
{
    private readonly double[] differenced;
    private readonly double[][] columns;
    private readonly double[][] whitened;
    private readonly int gaps;

    /// <summary>Only the differences and the constant of <paramref name="order"/> matter here.</summary>
    public SarimaLikelihood(Series history, SarimaOrder order, IReadOnlyList<Regressor> regressors)
    {
        History = history;
        Regressors = order.Constant
            ? [order.AllDifferences == 0 ? Regressor.Mean : Regressor.Drift, .. regressors]
            : regressors;
        var missing = Enumerable.Range(0, history.Length).Where(step => double.IsNaN(history[step])).ToList();
        var raw = missing.Select(step => Pulse(step, history.Length))
            .Concat(Regressors.Select(regressor => regressor.Values(history.Length)));

        gaps = missing.Count;
        differenced = order.Difference(history.Bridged(), Period);
        columns = [.. raw.Select(column => order.Difference(column, Period))];
        whitened = [.. columns.Select(column => new double[column.Length])];
    }

    public Series History { get; }

    public IReadOnlyList<Regressor> Regressors { get; }

    public int Period => History.Frequency.PerYear;

    public int Length => differenced.Length;

    public int Observations => Length - gaps;

    public static double[] Pulse(int step, int length)
    {
        var pulse = new double[length];
        pulse[step] = 1;
        return pulse;
    }

    /// <summary>Writes the standardised one-step errors. Null when the process or regression is not allowed.</summary>
    public Evaluation? Evaluate(Arma process, double[] errors)
    {
        if (ArmaFilter.Of(process) is not { } filter)
            return null;

        var logDeterminant = filter.Whiten(differenced, errors);
        for (var index = 0; index < columns.Length; index++)
            filter.Whiten(columns[index], whitened[index]);
        if (!double.IsFinite(logDeterminant) || LeastSquares.Of(errors, whitened) is not { } regression)
            return null;

        logDeterminant += regression.LogDeterminant(gaps);
        return new Evaluation(TensorPrimitives.SumOfSquares<double>(errors), logDeterminant, Observations, regression);
    }

    /// <summary>
    /// Errors scaled by the determinant have the least squares where the likelihood is greatest (Ansley, 1979), so
    /// a least-squares search finds it. Null when the start is not allowed.
    /// </summary>
    public SarimaEstimate? Maximise(SarimaOrder order, double[] startingPartials, double tolerance)
    {
        bool ScaledErrors(double[] partials, double[] errors)
        {
            if (Evaluate(Arma.Of(order, Period, Arma.Coefficients(order, partials)), errors) is not { } evaluation)
                return false;
            TensorPrimitives.Multiply<double>(errors, Math.Exp(evaluation.LogDeterminant / (2 * Observations)), errors);
            return true;
        }

        var search = new Marquardt(ScaledErrors, Length, [.. startingPartials.Select(_ => (-0.9999, 0.9999))]);
        var (best, sum) = search.Minimise(startingPartials, tolerance);
        var likelihood = new Likelihood(
            Likelihood.Concentrated(sum, Observations), order.Terms + Regressors.Count + 1, Observations);
        return double.IsFinite(sum) ? new SarimaEstimate(this, order, best, likelihood) : null;
    }

    /// <summary>The counts that a model of this order needs for its AICc to exist.</summary>
    public int CountsNeeded(SarimaOrder order) =>
        order.Differences + Period * order.SeasonalDifferences + Regressors.Count + order.Terms + 3
        + (order.SeasonalAr + order.SeasonalMa > 0 ? Period * Math.Max(order.SeasonalAr, order.SeasonalMa) : 0);

    internal readonly record struct Evaluation(
        double SumOfSquares, double LogDeterminant, int Observations, LeastSquares Regression)
    {
        public double Log => Likelihood.Concentrated(SumOfSquares, Observations) - LogDeterminant / 2;
    }
}
