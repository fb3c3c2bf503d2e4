using Muster.Forecasting;

namespace Muster;

/// <summary>
/// The best forecast that could be made at an origin. It starts from no change. The projection and the forecast from
/// counts each propose a move, which is believed as far as it stands out from the usual error, and the two are weighed
/// by how they did at earlier origins (Bates and Granger, 1969).
/// </summary>
/// <param name="Weight">The projection's weight. The forecast has the rest.</param>
/// <param name="Origins">How many earlier origins that rests on.</param>
/// <param name="Total">The population in each period.</param>
internal sealed record Blend(Share Weight, int Origins, double[] Total)
{
    private const double Nobody = 1e-6;

    /// <summary>
    /// The origins that equal weights are worth: learned weights are noisy, and equal ones hard to beat.
    /// </summary>
    private const double OriginsOfDoubt = 2;

    /// <param name="outlook">The origin.</param>
    /// <param name="earlier">How the two methods did from each earlier origin, as far as was known at this one.</param>
    public static Blend Of(OriginForecasts outlook, IReadOnlyList<Miss> earlier)
    {
        var (model, counts) = (earlier.Sum(miss => miss.Projection), earlier.Sum(miss => miss.Forecast));
        var earned = model + counts > 0 ? counts * counts / (model * model + counts * counts) : 0.5;
        var weight = double.Lerp(0.5, earned, earlier.Count / (earlier.Count + OriginsOfDoubt));

        var (now, forecast) = (outlook.Projected()[0], outlook.Forecast());
        var (withoutLaw, law, overlays) = outlook.Law();
        return new Blend(new Share(weight), earlier.Count, [.. forecast.Select(Blended)]);

        double Blended(Band band, int period)
        {
            var noise = (band.Upper - band.Lower) / (2 * Level.Ninety.Deviations);
            var move = weight * Believed(withoutLaw[period] - now, noise)
                + (1 - weight) * Believed(band.Centre - now, noise);
            return (now + move) * law[period] + overlays[period];
        }
    }

    /// <summary>
    /// A category's population: the share of the total that the projection gives it, so every breakdown still adds up.
    /// Once the projection has nobody left, its last shares hold. Overlays stay in their own categories, in full.
    /// </summary>
    public double[] Population(OriginForecasts outlook, int row)
    {
        var (whole, part, share) = (outlook.Projected(), outlook.Projected(row), 0.0);
        var (overlays, own) = (outlook.Overlaid(), outlook.Overlaid(row));
        return [.. Total.Select((people, period) =>
        {
            var projected = whole[period] - overlays[period];
            share = projected > Nobody ? (part[period] - own[period]) / projected : share;
            return (people - overlays[period]) * share + own[period];
        })];
    }

    /// <summary>
    /// Signal over signal and noise: half of a move of one standard deviation, and 90% of one of three.
    /// </summary>
    private static double Believed(double move, double noise) =>
        move == 0 ? 0 : move * move * move / (move * move + noise * noise);
}

/// <summary>The two methods' errors from one origin, added up over the months since.</summary>
internal readonly record struct Miss(double Projection, double Forecast);
