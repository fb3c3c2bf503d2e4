using Muster.Forecasting;

namespace Muster.Backtests;

internal static class Bands
{
    /// <summary>Bands of the same reach about other centres, and never below nobody.</summary>
    public static Band[] MovedTo(this Band[] bands, double[] centres) =>
    [
        .. bands.Zip(centres, (band, centre) =>
            band.Map(value => Math.Max(0, value + (centre - band.Centre))) with { Centre = centre }),
    ];

    public static Band Towards(this Band from, Band to, double share) => new(
        double.Lerp(from.Centre, to.Centre, share),
        double.Lerp(from.Lower, to.Lower, share),
        double.Lerp(from.Upper, to.Upper, share));
}
