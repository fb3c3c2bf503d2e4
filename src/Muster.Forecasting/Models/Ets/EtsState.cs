using System.Runtime.CompilerServices;

namespace Muster.Forecasting;

/// <summary>The smoothing weights of level, slope and season, and the damping of the slope.</summary>
internal readonly record struct EtsWeights(double Alpha, double Beta = 0, double Gamma = 0, double Phi = 1);

/// <summary>
/// Level, slope and season as they move through a series, by the recursions of Hyndman, Koehler, Ord and Snyder,
/// Forecasting with Exponential Smoothing (2008), chapter 2. They are the same for both kinds of error.
/// </summary>
internal sealed class EtsState(EtsForm form, EtsWeights weights, double level, double slope, double[] seasons)
{
    private int position;

    public EtsForm Form => form;

    public EtsWeights Weights => weights;

    public double Level => level;

    public double Slope => slope;

    /// <summary>The seasonal effect of the next step.</summary>
    public double Season => seasons[position];

    public int Period => seasons.Length;

    /// <summary>The forecast of the next step.</summary>
    public double Expected => WithSeason(WithSlope(DampedSlope));

    private double DampedSlope =>
        form.Trend == EtsPart.Multiplicative ? Math.Pow(slope, weights.Phi) : weights.Phi * slope;

    public double SeasonAfter(int steps) => seasons[(position + steps) % Period];

    public EtsState Copy() => new(form, weights, level, slope, [.. seasons]) { position = position };

    /// <summary>Takes one step, on which the count was <paramref name="surprise"/> more than expected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(double surprise)
    {
        var damped = DampedSlope;
        var trend = WithSlope(damped);
        var adjusted = form.Season == EtsPart.Multiplicative ? surprise / Season : surprise;

        slope = damped + weights.Beta * (form.Trend == EtsPart.Multiplicative ? adjusted / level : adjusted);
        level = trend + weights.Alpha * adjusted;
        seasons[position] += weights.Gamma * (form.Season == EtsPart.Multiplicative ? surprise / trend : surprise);
        position = position + 1 == seasons.Length ? 0 : position + 1;
    }

    private double WithSlope(double damped) => form.Trend == EtsPart.Multiplicative ? level * damped : level + damped;

    private double WithSeason(double trend) => form.Season == EtsPart.Multiplicative ? trend * Season : trend + Season;
}
