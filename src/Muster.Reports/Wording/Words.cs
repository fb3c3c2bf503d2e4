using System.Globalization;

namespace Muster.Reports;

/// <summary>
/// Words, numbers and dates in the reader's language. A phrase is written in English where it is used, as in
/// <c>words["Capacity"]</c>, and the language's catalogue translates it.
/// </summary>
internal sealed partial class Words
{
    private const char NoBreak = '\u00a0';

    private readonly NumberFormatInfo digits;
    private readonly string[] months;

    public Words(Language language, Catalogue? catalogue)
    {
        (Code, this.catalogue) = (language.Code, catalogue);
        digits = new NumberFormatInfo
        {
            NumberGroupSeparator = Format("thousands separator", ","),
            NumberDecimalSeparator = Format("decimal separator", "."),
        };
        PercentSign = Format("percent sign", "%");
        months =
        [
            Format("month", "January"), Format("month", "February"), Format("month", "March"),
            Format("month", "April"), Format("month", "May"), Format("month", "June"),
            Format("month", "July"), Format("month", "August"), Format("month", "September"),
            Format("month", "October"), Format("month", "November"), Format("month", "December"),
        ];
        ShortMonths =
        [
            Format("short month", "Jan"), Format("short month", "Feb"), Format("short month", "Mar"),
            Format("short month", "Apr"), Format("short month", "May"), Format("short month", "Jun"),
            Format("short month", "Jul"), Format("short month", "Aug"), Format("short month", "Sep"),
            Format("short month", "Oct"), Format("short month", "Nov"), Format("short month", "Dec"),
        ];
    }

    /// <summary>The language's code, for <c>lang</c>.</summary>
    public string Code { get; }

    /// <summary>What the language calls itself.</summary>
    public string Name =>
        Format("the language's own name", "English") is var name && (name != "English" || catalogue is null)
            ? name
            : Code;

    public string ThousandsSeparator => digits.NumberGroupSeparator;

    public string DecimalSeparator => digits.NumberDecimalSeparator;

    public string PercentSign { get; }

    public IReadOnlyList<string> ShortMonths { get; }

    /// <summary>With a capital first letter.</summary>
    public static string Capital(string text) => text switch
    {
        "" => text,
        [Untranslated.Start, .. var rest] => Untranslated.Start + Capital(rest),
        _ => char.ToUpperInvariant(text[0]) + text[1..],
    };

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

    /// <summary>A number that is written as in English, such as 1,200.5%, with this language's signs.</summary>
    public string Separated(string number) => catalogue is null ? number : string.Concat(number.Select(c => c switch
    {
        ',' => ThousandsSeparator,
        '.' => DecimalSeparator,
        '%' => PercentSign,
        _ => $"{c}",
    }));

    public string Signed(double value) => Number(value, Notation.Change);

    /// <summary>"1,200 to 1,500".</summary>
    public string Range(double lower, double upper, Notation? notation = null)
    {
        var (from, to) = (Number(lower, notation), Number(upper, notation));
        return from == to ? from : Sense("range", $"{from} to {to}");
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
            : size == 1e6 ? this["1\u00a0million"]
            : size < 1e9 || Format("counts in billions", "yes") != "yes" ? this[$"{Exact(size / 1e6)}\u00a0million"]
            : this[$"{Exact(size / 1e9)}\u00a0billion"];
        return (amount < 0 && size > 0 ? "-" : "") + WithCurrency(figure, currency);
    }

    /// <summary>"1 bed" or "2 beds", given both words in this language.</summary>
    public string Count(double count, string one, string many) => $"{Exact(count)} {(count == 1 ? one : many)}";

    /// <summary>"a, b and c".</summary>
    public string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var most, var last] => $"{string.Join(", ", most)} {AndBefore(last)} {last}",
    };

    public string MonthName(int month) => months[month - 1];

    /// <summary>"30 June 2024".</summary>
    public string Date(DateOnly date) => Sense("day, month, year", $"{date.Day} {MonthName(date.Month)} {date.Year}");

    /// <summary>"June 2024".</summary>
    public string Month(DateOnly date) => Sense("month, year", $"{MonthName(date.Month)} {date.Year}");

    /// <summary>"Jun 2024" at a month's end, and otherwise "14 Jun 2024".</summary>
    public string ShortDate(DateOnly date) => date.Day == DateTime.DaysInMonth(date.Year, date.Month)
        ? Sense("short month, year", $"{ShortMonths[date.Month - 1]} {date.Year}")
        : Sense("day, short month, year", $"{date.Day} {ShortMonths[date.Month - 1]} {date.Year}");

    /// <summary>"2 years", "9 months" or "60 days", in the largest unit that divides it.</summary>
    public string Length(Duration length) => length.Days switch
    {
        _ when length.IsLife => Sense("a length of sentence", "life"),
        not 0 and var days when days % (Duration.DaysInYear / (days > 2 * Duration.DaysInYear ? 2 : 1)) == 0 =>
            Count(days / Duration.DaysInYear, this["year"], this["years"]),
        not 0 and var days when days % Duration.DaysInMonth == 0 =>
            Count(days / Duration.DaysInMonth, this["month"], this["months"]),
        var days => Count(days, this["day"], this["days"]),
    };

    /// <summary>
    /// Some languages change "and" by the sound after it. Spanish has "e" for "y" in "salidas e ingresos", but not in
    /// "agua y hielo", so its catalogue lists the beginnings "i" and "hi", and the exception "-hie".
    /// </summary>
    private string AndBefore(string word)
    {
        var beginning = Format("beginnings that change \"and\"", "-").Split(' ')
            .Where(one => word.StartsWith(one.TrimStart('-'), StringComparison.OrdinalIgnoreCase))
            .MaxBy(one => one.TrimStart('-').Length);
        return beginning is [not '-', ..] ? Sense("before those beginnings", "and") : this["and"];
    }
}
