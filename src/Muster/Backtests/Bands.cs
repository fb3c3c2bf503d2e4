using Muster.Forecasting;

namespace Muster;

internal static class Bands
{
    /// <summary>Bands of the same reach about other centres, and never below nobody.</summary>
    public static Band[] MovedTo(this Band[] bands, double[] centres) =>
    [
        .. bands.Zip(centres, (band, centre) =>
            band.Map(value => Math.Max(0, value + (centre - band.Centre))) with { Centre = centre }),
    ];

    /// <summary>Bands in the same proportion to other centres.</summary>
    public static Band[] ScaledTo(this Band[] bands, double[] centres) =>
    [
        .. bands.Zip(centres, (band, centre) =>
            band.Map(value => band.Centre > 0 ? centre * value / band.Centre : centre) with { Centre = centre }),
    ];

    /// <summary>The further bound on each side, of bands that share their centres.</summary>
    public static Band[] OrWider(this Band[] bands, Band[] others) =>
    [
        .. bands.Zip(others, (one, other) =>
            new Band(one.Centre, Math.Min(one.Lower, other.Lower), Math.Max(one.Upper, other.Upper))),
    ];

    public static Band Towards(this Band from, Band to, double share) => new(
        double.Lerp(from.Centre, to.Centre, share),
        double.Lerp(from.Lower, to.Lower, share),
        double.Lerp(from.Upper, to.Upper, share));
}
