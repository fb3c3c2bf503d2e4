using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>The latest level and the last year's slope of a seasonally adjusted series. Nothing is optimised.</summary>
internal sealed class RecentTrend
{
    private const double HalfLifeInYears = 2;

    /// <summary>Annual counts look back this far, since one move cannot show whether it is steady.</summary>
    private const int FewestMoves = 4;

    /// <summary>Makes θ at most 0.75, so that the last count always has a quarter of the weight.</summary>
    private const double MostReversal = 0.48;

    private readonly Seasons seasons;
    private readonly int last;
    private readonly double level;
    private readonly double slope;
    private readonly double damping;

    /// <summary>The values must have no gaps.</summary>
    public RecentTrend(double[] values, int perYear)
    {
        (seasons, last) = (new Seasons(values, perYear), values.Length - 1);
        double Adjusted(int step) => values[step] - Season(step);

        double[] moves = [.. Enumerable.Range(1, last).Select(step => Adjusted(step) - Adjusted(step - 1))];
        level = Adjusted(last) - PassingPart(moves);
        slope = SteadyPart([.. moves.TakeLast(Math.Max(perYear, FewestMoves))]);
        damping = Math.Pow(0.5, 1 / (HalfLifeInYears * perYear));
    }

    /// <summary>No change, but for the season.</summary>
    public double Flat(int steps) => level + Season(last + steps);

    /// <summary>The slope carried on as it fades: φ + φ² + … of it.</summary>
    public double Damped(int steps) => Flat(steps) + slope * damping * (1 - Math.Pow(damping, steps)) / (1 - damping);

    /// <summary>The mean move × t²/(1 + t²): all of a steady rise, half of a lone jump, and little of noise.</summary>
    private static double SteadyPart(double[] moves)
    {
        var (mean, variance) = moves.MeanVariance();
        var signal = mean * mean;
        return moves.Length > 1 && signal > 0 ? mean * signal / (signal + variance / moves.Length) : 0;
    }

    /// <summary>
    /// How much of the last value will not last. Noise around a level makes moves reverse, with a correlation of
    /// −θ/(1 + θ²), and exponential smoothing with weight 1 − θ removes it. Where moves do not reverse, this is zero.
    /// </summary>
    private static double PassingPart(double[] moves)
    {
        var squares = Autoregression.LaggedProducts(moves, 0);
        var correlation = squares > 0 ? Autoregression.LaggedProducts(moves, 1) / squares : 0;
        var reversal = Math.Clamp(-correlation, 0, MostReversal);
        var theta = 2 * reversal / (1 + Math.Sqrt(1 - 4 * reversal * reversal));
        return moves.Aggregate(0.0, (noise, move) => theta * (noise + move));
    }

    private double Season(int step) => seasons.Credibility * seasons[step];
}
