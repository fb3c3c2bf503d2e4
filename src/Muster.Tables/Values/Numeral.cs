using System.Globalization;

namespace Muster.Tables;

/// <summary>Reads and writes numbers, the same way in every locale.</summary>
internal static class Numeral
{
    /// <summary>Reads 0.5, 50% or 1/2.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        var (top, bottom) = (0.0, 1.0);
        var slash = text.IndexOf('/');
        var read = slash > 0 ? Plain(text[..slash], out top) && Plain(text[(slash + 1)..], out bottom)
            : text.EndsWith('%') ? Plain(text[..^1], out top) && (bottom = 100) > 0
            : Plain(text, out top);
        value = top / bottom;
        return read && double.IsFinite(value);
    }

    /// <summary>Up to four decimals, with no exponent and no "-0".</summary>
    public static string Text(double value) => Round(value).ToString("0.####", CultureInfo.InvariantCulture);

    /// <summary>
    /// To four decimals. Rounding first to seven removes the noise of summing in another order, which could otherwise
    /// tip an exact tie such as 0.03125 either way.
    /// </summary>
    public static double Round(double value) =>
        Math.Round(Math.Round(value * 1e7) / 1e3, MidpointRounding.AwayFromZero) / 1e4 + 0.0;

    private static bool Plain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
}
