using System.Globalization;

namespace Muster.Tables;

/// <summary>A length of sentence or stay, in which a year is 365.25 days and a month 30.4375.</summary>
internal readonly record struct Duration(double Days)
{
    public const double DaysInYear = 365.25;
    public const double DaysInMonth = DaysInYear / 12;

    /// <summary>A sentence with no end.</summary>
    public static Duration Life => new(double.PositiveInfinity);

    public bool IsLife => double.IsPositiveInfinity(Days);

    public int WholeDays => Day.Round(Days);

    /// <summary>The days in a unit such as "months" or "y"; null for any other word.</summary>
    public static double? Unit(ReadOnlySpan<char> word) => word.ToString().ToLowerInvariant() switch
    {
        "y" or "yr" or "yrs" or "year" or "years" or "año" or "años" => DaysInYear,
        "m" or "mo" or "mos" or "month" or "months" or "mes" or "meses" => DaysInMonth,
        "w" or "week" or "weeks" => 7,
        "d" or "day" or "days" or "día" or "días" or "dia" or "dias" => 1,
        _ => null,
    };

    /// <summary>LIFE, LFE, DEATH, or SDP: the open-ended commitment of a "sexually dangerous person".</summary>
    public static bool MeansLife(ReadOnlySpan<char> text) =>
        text.Equals("life", StringComparison.OrdinalIgnoreCase)
        || text.Equals("lfe", StringComparison.OrdinalIgnoreCase)
        || text.Equals("death", StringComparison.OrdinalIgnoreCase)
        || text.Equals("sdp", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads "18 months", "2y 6m" or "LIFE". A number without a unit is refused.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Duration duration)
    {
        duration = Life;
        text = text.Trim();
        if (MeansLife(text))
            return true;

        var days = 0.0;
        do
        {
            var digits = Take(ref text, c => char.IsAsciiDigit(c) || c == '.');
            if (!double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count)
                || Unit(Take(ref text, char.IsLetter)) is not { } unit)
            {
                return false;
            }

            days += count * unit;
            text = text.TrimStart(", ");
        }
        while (!text.IsEmpty);

        duration = new Duration(days);
        return double.IsFinite(days);
    }

    /// <summary>In the largest unit that divides it: "2 years", "9 months", "620.5 days".</summary>
    public override string ToString()
    {
        if (IsLife)
            return "life";
        var (unit, name) = Days != 0 && Days % DaysInYear == 0 ? (DaysInYear, "year")
            : Days != 0 && Days % DaysInMonth == 0 ? (DaysInMonth, "month")
            : (1, "day");
        return $"{Numeral.Text(Days / unit)} {name}{(Math.Abs(Days) == unit ? "" : "s")}";
    }

    private static ReadOnlySpan<char> Take(scoped ref ReadOnlySpan<char> text, Func<char, bool> belongs)
    {
        var length = 0;
        while (length < text.Length && belongs(text[length]))
            length++;
        var taken = text[..length];
        text = text[length..].TrimStart();
        return taken;
    }
}
