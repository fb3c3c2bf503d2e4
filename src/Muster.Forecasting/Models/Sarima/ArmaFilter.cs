using System.Numerics;
using System.Runtime.CompilerServices;

namespace Muster.Forecasting;

/// <summary>
/// The exact Kalman filter of a stationary ARMA process, in the fast form of Morf, Sidhu and Kailath (1974) that
/// Mélard (1984) applied to it. The state's covariance changes by a matrix of rank one at each step, so one vector
/// stands for it, and a step costs the size of the state instead of its square.
/// </summary>
internal sealed class ArmaFilter
{
    private readonly int size;
    private readonly double[] phi;
    private readonly double[] firstGain;
    private readonly double firstVariance;

    private ArmaFilter(Arma process, double[] gamma)
    {
        size = gamma.Length - 1;
        (phi, firstGain, firstVariance) = (Padded(), Padded(), gamma[0]);
        process.Phi.CopyTo(phi, 0);

        // The covariance of the next state with the present value.
        Array.Copy(gamma, 1, firstGain, 0, size);
        for (var lag = 1; lag <= process.Phi.Length; lag++)
        {
            for (var row = lag; phi[lag - 1] != 0 && row < size; row++)
                firstGain[row] -= phi[lag - 1] * gamma[row + 1 - lag];
        }
    }

    /// <summary>Null when the process is not stationary.</summary>
    public static ArmaFilter? Of(Arma process) =>
        process.Autocovariances(Math.Max(process.Phi.Length, process.Theta.Length) + 1) is { } gamma
            ? new ArmaFilter(process, gamma)
            : null;

    /// <summary>
    /// Writes each one-step error over its standard deviation, and returns Σ ln F, the log-determinant of the values'
    /// covariance. Both are for shocks of variance 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Whiten(ReadOnlySpan<double> values, Span<double> errors)
    {
        var (state, gain, change) = (Padded(), firstGain.ToArray(), firstGain.ToArray());
        var (variance, logDeterminant, product) = (firstVariance, 0.0, 1.0);
        for (var step = 0; step < values.Length; step++)
        {
            var (predicted, lead, precision) = (state[0], change[0], 1 / variance);
            var error = values[step] - predicted;
            errors[step] = error * Math.Sqrt(precision);

            // A logarithm costs as much as the rest of the step, so variances are multiplied while they safely can be.
            product *= variance;
            if (product > 1e100)
                (logDeterminant, product) = (logDeterminant + Math.Log(product), 1);

            for (var row = 0; row < size; row += Vector<double>.Count)
            {
                var (ar, oldGain) = (new Vector<double>(phi, row), new Vector<double>(gain, row));
                var moved = new Vector<double>(change, row + 1) + ar * lead;
                var carried = new Vector<double>(state, row + 1) + ar * predicted;
                (carried + oldGain * (error * precision)).CopyTo(state, row);
                (moved - oldGain * (lead * precision)).CopyTo(change, row);
                (oldGain - moved * (lead * precision)).CopyTo(gain, row);
            }

            variance -= lead * lead * precision;

            // Once the filter has settled, the change would only sink into slow, subnormal numbers.
            if (lead != 0 && Math.Abs(lead) < 1e-150)
                Array.Clear(change);
        }

        return logDeterminant + Math.Log(product);
    }

    private double[] Padded() => new double[size + Vector<double>.Count + 1];
}
