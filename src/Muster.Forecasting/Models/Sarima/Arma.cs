using System.Runtime.CompilerServices;

namespace Muster.Forecasting;

/// <summary>The process w(t) = Σ φ(i) w(t−i) + e(t) + Σ θ(j) e(t−j), seasonal factors multiplied out.</summary>
internal sealed record Arma(double[] Phi, double[] Theta)
{
    /// <summary>From coefficients in the order ar, ma, sar, sma. MA terms carry a plus sign.</summary>
    public static Arma Of(SarimaOrder order, int period, double[] coefficients)
    {
        var blocks = order.Blocks;
        ReadOnlySpan<double> Block(int index) => coefficients.AsSpan(blocks[index].Range);
        return new Arma(Multiply(Block(0), Block(2), period, -1), Multiply(Block(1), Block(3), period, +1));
    }

    /// <summary>Stationary and invertible coefficients from partial autocorrelations in the same order.</summary>
    public static double[] Coefficients(SarimaOrder order, double[] partials)
    {
        var coefficients = new double[partials.Length];
        foreach (var (name, range) in order.Blocks)
        {
            var block = Autoregression.FromPartials(partials.AsSpan(range));
            for (var index = 0; index < block.Length; index++)
                coefficients[range.Start.Value + index] = name is "ma" or "sma" ? -block[index] : block[index];
        }

        return coefficients;
    }

    /// <summary>Whether every root of both polynomials lies further than this from zero.</summary>
    public bool HasRootsBeyond(double radius)
    {
        bool Beyond(double[] terms, int sign) =>
            Autoregression.Partials([.. terms.Select((term, lag) => sign * term * Math.Pow(radius, lag + 1))])
                is not null;
        return Beyond(Phi, +1) && Beyond(Theta, -1);
    }

    /// <summary>
    /// Autocovariances from lag 0 for shocks of variance 1: those of the autoregression, convolved with those of the
    /// moving average. Null when the process is not stationary.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[]? Autocovariances(int count)
    {
        if (Autoregression.Partials(Phi) is not { } partials)
            return null;

        var (ofAr, gamma) = (Autoregression.Autocovariances(partials, count + Theta.Length), new double[count]);
        for (var shift = 0; shift <= Theta.Length; shift++)
        {
            var ofMa = shift == 0 ? 1 : Theta[shift - 1];
            for (var lag = 0; lag + shift < Theta.Length; lag++)
                ofMa += Theta[lag] * Theta[lag + shift];
            for (var lag = 0; ofMa != 0 && lag < count; lag++)
                gamma[lag] += ofMa * (shift == 0 ? ofAr[lag] : ofAr[lag + shift] + ofAr[Math.Abs(lag - shift)]);
        }

        return gamma;
    }

    private static double[] Multiply(ReadOnlySpan<double> plain, ReadOnlySpan<double> seasonal, int period, int sign)
    {
        var product = new double[plain.Length + period * seasonal.Length];
        plain.CopyTo(product);
        for (var year = 0; year < seasonal.Length; year++)
        {
            var lag = period * (year + 1);
            product[lag - 1] += seasonal[year];
            for (var index = 0; index < plain.Length; index++)
                product[lag + index] += sign * seasonal[year] * plain[index];
        }

        return product;
    }
}
