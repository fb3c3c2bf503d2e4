using System.Runtime.CompilerServices;

namespace Muster.Forecasting;

/// <summary>
/// The Durbin–Levinson recursion, which links an autoregression's coefficients φ, its partial autocorrelations and
/// its autocovariances (Brockwell and Davis, Time Series: Theory and Methods, 1991, section 5.2).
/// </summary>
internal static class Autoregression
{
    /// <summary>Any partials between −1 and 1 give a stationary process (Jones, 1980).</summary>
    public static double[] FromPartials(ReadOnlySpan<double> partials)
    {
        var phi = new double[partials.Length];
        for (var order = 0; order < phi.Length; order++)
            AddLag(phi, order, partials[order]);
        return phi;
    }

    /// <summary>The recursion run backwards. Null when the process is not stationary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[]? Partials(ReadOnlySpan<double> coefficients)
    {
        var phi = coefficients.ToArray();
        for (var order = phi.Length - 1; order >= 0; order--)
        {
            var partial = phi[order];
            if (!(Math.Abs(partial) < 1))
                return null;
            if (partial == 0)
                continue;

            var scale = 1 / (1 - partial * partial);
            for (int low = 0, high = order - 1; low <= high; low++, high--)
            {
                var (near, far) = (phi[low], phi[high]);
                (phi[low], phi[high]) = ((near + partial * far) * scale, (far + partial * near) * scale);
            }
        }

        return phi;
    }

    /// <summary>Autocovariances from lag 0, for shocks of variance 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Autocovariances(double[] partials, int count)
    {
        var (gamma, phi, variance) = (new double[count], new double[partials.Length], 1.0);
        foreach (var partial in partials)
            variance /= 1 - partial * partial;

        gamma[0] = variance;
        for (var lag = 1; lag < count; lag++)
        {
            if (lag <= phi.Length)
                AddLag(phi, lag - 1, partials[lag - 1]);
            var sum = 0.0;
            for (var back = Math.Min(lag, phi.Length); back > 0; back--)
                sum += phi[back - 1] * gamma[lag - back];
            gamma[lag] = sum;
        }

        return gamma;
    }

    /// <summary>Σ x(t) x(t − lag), from which a sample's autocovariances are made.</summary>
    public static double LaggedProducts(double[] values, int lag) =>
        values.Skip(lag).Zip(values, (later, earlier) => later * earlier).Sum();

    /// <summary>The partial autocorrelations of autocorrelations that start at lag 1.</summary>
    public static double[] PartialsOfCorrelations(double[] acf)
    {
        var (partials, phi, variance) = (new double[acf.Length], new double[acf.Length], 1.0);
        for (var order = 0; order < acf.Length; order++)
        {
            var explained = Enumerable.Range(0, order).Sum(lag => phi[lag] * acf[order - 1 - lag]);
            partials[order] = (acf[order] - explained) / variance;
            variance *= 1 - partials[order] * partials[order];
            AddLag(phi, order, partials[order]);
        }

        return partials;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddLag(double[] phi, int order, double partial)
    {
        phi[order] = partial;
        for (int low = 0, high = order - 1; partial != 0 && low <= high; low++, high--)
            (phi[low], phi[high]) = (phi[low] - partial * phi[high], phi[high] - partial * phi[low]);
    }
}
