namespace Muster.Forecasting;

/// <summary>A maximised Gaussian log-likelihood, constants included, and what it cost in parameters.</summary>
internal sealed record Likelihood(double Log, int Parameters, int Observations)
{
    /// <summary>Akaike's criterion with the small-sample correction of Hurvich and Tsai (1989).</summary>
    public double Aicc => -2 * Log + 2.0 * Parameters * Observations / (Observations - Parameters - 1);

    /// <summary>The log-likelihood once the variance is replaced by its estimate. A perfect fit stays finite.</summary>
    public static double Concentrated(double sumOfSquares, int observations) =>
        -0.5 * observations * (Math.Log(Math.Tau * Math.Max(sumOfSquares / observations, 1e-18)) + 1);
}
