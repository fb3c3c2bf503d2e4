using MathNet.Numerics.Distributions;

namespace Muster.Forecasting;

/// <summary>
/// The Box–Jenkins checks on a fit's residuals. Correlations start at lag 1; those of white noise stay within
/// ± <c>Bound</c> 95% of the time.
/// </summary>
internal sealed record Diagnostics(
    IReadOnlyList<double> Acf, IReadOnlyList<double> Pacf, double Bound, LjungBox? LjungBox)
{
    /// <summary>Null when the residuals are too few, or all alike. A gap is NaN.</summary>
    public static Diagnostics? Of(IReadOnlyList<double> residuals, Frequency frequency, int fittedTerms)
    {
        var count = residuals.Count(double.IsFinite);
        var lags = Math.Min(Math.Max(10, 2 * frequency.PerYear), count / 3);
        if (lags < 1 || Autocorrelations(residuals, lags) is not { } acf)
            return null;

        var test = lags > fittedTerms ? LjungBox.Of(acf, count, fittedTerms) : null;
        return new Diagnostics(acf, Autoregression.PartialsOfCorrelations(acf), 1.96 / Math.Sqrt(count), test);
    }

    private static double[]? Autocorrelations(IReadOnlyList<double> values, int lags)
    {
        var mean = values.Where(double.IsFinite).Average();
        var centred = values.Select(value => double.IsFinite(value) ? value - mean : 0).ToArray();
        double Products(int lag) => Autoregression.LaggedProducts(centred, lag);

        var squares = Products(0);
        return squares > 1e-18 ? [.. Enumerable.Range(1, lags).Select(lag => Products(lag) / squares)] : null;
    }
}

/// <summary>The test of Ljung and Box (1978). A small <c>PValue</c> says the residuals still hold a pattern.</summary>
internal sealed record LjungBox(double Statistic, int Lags, int DegreesOfFreedom, double PValue)
{
    public static LjungBox Of(double[] acf, int count, int fittedTerms)
    {
        var statistic = count * (count + 2.0) * acf.Select((r, index) => r * r / (count - index - 1)).Sum();
        var freedom = acf.Length - fittedTerms;
        return new LjungBox(statistic, acf.Length, freedom, 1 - ChiSquared.CDF(freedom, statistic));
    }
}
