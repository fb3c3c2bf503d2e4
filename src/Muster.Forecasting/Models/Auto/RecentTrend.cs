using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>The last value and the last year's slope of a seasonally adjusted series. Nothing is optimised.</summary>
internal sealed class RecentTrend
{
    private const double HalfLifeInYears = 2;

    /// <summary>Annual counts look back this far, since one move cannot show whether it is steady.</summary>
    private const int FewestMoves = 4;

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

        var recent = Enumerable.Range(1, last).TakeLast(Math.Max(perYear, FewestMoves));
        level = Adjusted(last);
        slope = SteadyPart([.. recent.Select(step => Adjusted(step) - Adjusted(step - 1))]);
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

    private double Season(int step) => seasons.Credibility * seasons[step];
}
