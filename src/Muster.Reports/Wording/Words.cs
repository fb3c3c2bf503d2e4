using System.Globalization;

namespace Muster.Reports;

/// <summary>
/// Words, numbers and dates in the reader's language. A phrase is written in both languages where it is used, as in
/// <c>words["Capacity", "Capacidad"]</c>, so that none can lack its translation.
/// </summary>
internal sealed class Words
{
    private const char NoBreak = '\u00a0';

    private readonly NumberFormatInfo digits;
    private readonly string[] months;

    private Words(string code, string thousands, string point, string months)
    {
        (Code, this.months) = (code, months.Split(' '));
        digits = new NumberFormatInfo { NumberGroupSeparator = thousands, NumberDecimalSeparator = point };
    }

    public static Words English { get; } = new(
        "en", ",", ".", "January February March April May June July August September October November December");

    public static Words Spanish { get; } = new(
        "es", ".", ",", "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre");

    /// <summary>The language's code, for <c>lang</c>.</summary>
    public string Code { get; }

    public string ThousandsSeparator => digits.NumberGroupSeparator;

    public string DecimalSeparator => digits.NumberDecimalSeparator;

    public string PercentSign => this["%", $"{NoBreak}%"];

    public IEnumerable<string> ShortMonths => months.Select(month => month[..3]);

    public string this[string english, string spanish] => this == Spanish ? spanish : english;

    public static Words In(Language language) => language == Language.Es ? Spanish : English;

    /// <summary>With a capital first letter.</summary>
    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"$12" or "COP 12".</summary>
    public static string WithCurrency(string figure, string? currency) =>
        currency is [.., var last] && char.IsLetter(last) ? $"{currency}{NoBreak}{figure}" : currency + figure;

    /// <summary>12,345, or a dash for a number that is not known.</summary>
    public string Number(double value, Notation? notation = null)
    {
        if (!double.IsFinite(value))
            return "–";
        notation ??= Notation.Whole;
        var shown = notation.Round(value);
        return (notation.Signed && shown > 0 ? "+" : "")
            + shown.ToString($"N{(notation.Nearest > 1 ? 0 : notation.Decimals)}", digits)
            + (notation.Percent ? PercentSign : "");
    }

    public string Number(double value, int decimals) => Number(value, new Notation { Decimals = decimals });

    /// <summary>With the decimals that it has, up to four: 0.5, or 1,200.</summary>
    public string Exact(double value) => Numeral.Round(value).ToString("#,0.####", digits);

    public string Signed(double value) => Number(value, Notation.Change);

    /// <summary>"1,200 to 1,500".</summary>
    public string Range(double lower, double upper, Notation? notation = null)
    {
        var (from, to) = (Number(lower, notation), Number(upper, notation));
        return from == to ? from : $"{from} {this["to", "a"]} {to}";
    }

    public string Range(FanBand band, int at, Notation notation) => Range(band.Lower[at], band.Upper[at], notation);

    /// <summary>0.123 as 12%, or as 12.3% with one decimal.</summary>
    public string Percent(double share, int decimals = 0) =>
        Number(share, Notation.Share with { Decimals = decimals });

    /// <summary>A change as a share of where it started, such as +2.5%; nothing if that was from nobody.</summary>
    public string Growth(double from, double to) =>
        from < 0.5 ? "" : Number(to / from - 1, Notation.Share with { Signed = true });

    /// <summary>To three figures: $12,300 or $4.56 million.</summary>
    public string Money(double amount, string? currency)
    {
        var size = Math.Abs(amount);
        var step = size < 1000 ? 1 : Math.Pow(10, Math.Floor(Math.Log10(size)) - 2);
        size = Math.Round(size / step, MidpointRounding.AwayFromZero) * step;

        // A Spanish "billón" is a million million, so Spanish counts on in millions.
        var figure = size < 1e6 ? Number(size)
            : size < 1e9 || this == Spanish
                ? $"{Exact(size / 1e6)}{NoBreak}{this["million", size == 1e6 ? "millón" : "millones"]}"
            : $"{Exact(size / 1e9)}{NoBreak}billion";
        return (amount < 0 && size > 0 ? "-" : "") + WithCurrency(figure, currency);
    }

    /// <summary>"1 bed" or "2 beds", given both words in this language.</summary>
    public string Count(double count, string one, string many) => $"{Exact(count)} {(count == 1 ? one : many)}";

    /// <summary>"a, b and c".</summary>
    public string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var most, var last] => $"{string.Join(", ", most)} {this["and", SoundsLikeI(last) ? "e" : "y"]} {last}",
    };

    public string MonthName(int month) => months[month - 1];

    /// <summary>"30 June 2024".</summary>
    public string Date(DateOnly date) => $"{date.Day}{this[" ", " de "]}{Month(date)}";

    /// <summary>"June 2024".</summary>
    public string Month(DateOnly date) => $"{MonthName(date.Month)}{this[" ", " de "]}{date.Year}";

    /// <summary>"Jun 2024" at a month's end, and otherwise "14 Jun 2024".</summary>
    public string ShortDate(DateOnly date) =>
        (date.Day == DateTime.DaysInMonth(date.Year, date.Month) ? "" : $"{date.Day} ")
        + $"{MonthName(date.Month)[..3]} {date.Year}";

    /// <summary>"2 years", "9 months" or "60 days", in the largest unit that divides it.</summary>
    public string Length(Duration length) => length.Days switch
    {
        _ when length.IsLife => this["life", "cadena perpetua"],
        not 0 and var days when days % (Duration.DaysInYear / (days > 2 * Duration.DaysInYear ? 2 : 1)) == 0 =>
            Count(days / Duration.DaysInYear, this["year", "año"], this["years", "años"]),
        not 0 and var days when days % Duration.DaysInMonth == 0 =>
            Count(days / Duration.DaysInMonth, this["month", "mes"], this["months", "meses"]),
        var days => Count(days, this["day", "día"], this["days", "días"]),
    };

    /// <summary>Spanish writes "e" for "y" before the sound of "i": "salidas e ingresos".</summary>
    private static bool SoundsLikeI(string word) =>
        word.ToLowerInvariant() is ['i' or 'í', ..] or ['h', 'i' or 'í', not 'e', ..];
}
