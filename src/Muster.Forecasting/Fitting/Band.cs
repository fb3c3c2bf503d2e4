using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>A central value and its bounds.</summary>
internal readonly record struct Band(double Centre, double Lower, double Upper)
{
    public static Band Around(double centre, double reach) => new(centre, centre - reach, centre + reach);

    public static Band Normal(double mean, double variance, Level level) =>
        Around(mean, level.Deviations * Math.Sqrt(Math.Max(0, variance)));

    public static Band OfSample(double centre, IEnumerable<double> sample, Level level)
    {
        var draws = sample.ToArray();
        return new Band(
            centre,
            ArrayStatistics.QuantileInplace(draws, level.Tail),
            ArrayStatistics.QuantileInplace(draws, 1 - level.Tail));
    }

    /// <summary>The same band on another scale, which must keep the order of values.</summary>
    public Band Map(Func<double, double> scale) => new(scale(Centre), scale(Lower), scale(Upper));
}
