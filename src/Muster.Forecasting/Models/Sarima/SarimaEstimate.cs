using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>Where a search for the greatest likelihood ended.</summary>
internal sealed record SarimaEstimate(
    SarimaLikelihood Data, SarimaOrder Order, double[] Partials, Likelihood Likelihood)
{
    /// <summary>A share of the sum of squares that settles the coefficients to about four decimals.</summary>
    public const double FineTolerance = 1e-11;

    public double[] Coefficients => Arma.Coefficients(Order, Partials);

    public Arma Process => Arma.Of(Order, Data.Period, Coefficients);

    public SarimaFit ToFit()
    {
        var errors = new double[Data.Length];
        var evaluation = Data.Evaluate(Process, errors)!.Value;
        var variance = evaluation.SumOfSquares / Data.Observations;
        var effects = Effects(evaluation.Regression, variance);
        var (history, coefficients, standardErrors) = (Data.History, Coefficients, StandardErrors());

        var names = Order.Blocks
            .SelectMany(block => coefficients[block.Range].Select((_, at) => $"{block.Name}{at + 1}"));
        var terms = names.Select((name, index) => new Parameter(name, coefficients[index], standardErrors?[index]));
        var residuals = history.Values.TakeLast(errors.Length)
            .Zip(errors, (count, error) => double.IsNaN(count) ? double.NaN : error);
        var summary = new FitSummary(Order.ToString())
        {
            Parameters = [.. terms, .. effects, new("variance", variance)],
            Likelihood = Likelihood,
            Diagnostics = Diagnostics.Of([.. residuals], history.Frequency, Order.Terms),
            Notes = standardErrors is null
                ? ["The terms have no standard errors: the likelihood is flat, or greatest on a boundary."]
                : [],
        };

        double Known(int step) => Data.Regressors.Zip(effects, (term, effect) => effect.Value * term.At(step)).Sum();
        return new SarimaFit(history, summary, Order, ArmaFilter.Of(Process)!, variance, Known);
    }

    /// <summary>The regression's last columns are the regressors; those before them are the gaps.</summary>
    private List<Parameter> Effects(LeastSquares regression, double variance)
    {
        if (Data.Regressors.Count == 0)
            return [];
        var (values, errors) = (regression.Coefficients, regression.CovarianceRoot.RowNorms(2) * Math.Sqrt(variance));
        var gaps = values.Length - Data.Regressors.Count;
        return [.. Data.Regressors.Select((term, i) => new Parameter(term.Name, values[gaps + i], errors[gaps + i]))];
    }

    /// <summary>From the inverse of the log-likelihood's curvature, by central differences.</summary>
    private double[]? StandardErrors()
    {
        const double Nudge = 1e-4;
        if (Order.Terms == 0)
            return [];

        var errors = new double[Data.Length];
        double LogAt(int row, int rowSign, int column, int columnSign)
        {
            var nudged = Coefficients;
            nudged[row] += rowSign * Nudge;
            nudged[column] += columnSign * Nudge;
            return Data.Evaluate(Arma.Of(Order, Data.Period, nudged), errors)?.Log ?? double.NaN;
        }

        var information = Matrix<double>.Build.Dense(Order.Terms, Order.Terms);
        for (var i = 0; i < Order.Terms; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var bend = LogAt(i, 1, j, -1) + LogAt(i, -1, j, 1) - LogAt(i, 1, j, 1) - LogAt(i, -1, j, -1);
                information[i, j] = information[j, i] = bend / (4 * Nudge * Nudge);
            }
        }

        var variances = information.Inverse().Diagonal();
        return variances.ForAll(each => each > 0 && double.IsFinite(each)) ? [.. variances.PointwiseSqrt()] : null;
    }
}
