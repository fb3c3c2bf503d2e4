using System.Globalization;
using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>The ways of writing a date, and what the three numbers of a <see cref="WrittenDate"/> then are.</summary>
internal enum DateForm
{
    /// <summary>No date.</summary>
    None,

    /// <summary>What a system writes for no date, such as 99999999.</summary>
    Placeholder,

    /// <summary>Year, month and day.</summary>
    Day,

    /// <summary>Day and month in either order, then the year.</summary>
    EitherOrder,

    /// <summary>Up to six digits, and how many: a spreadsheet's day number, yyyymm, or a date in pairs.</summary>
    Digits,

    /// <summary>Year and month. A quarter is written as its last month.</summary>
    Month,

    /// <summary>2011-12 or 2011/12: a year, then a month or the next year. The third is 1 for a slash.</summary>
    MonthOrYears,

    /// <summary>The year in which it ends.</summary>
    FinancialYear,

    /// <summary>Four digits.</summary>
    Year,
}

/// <summary>All that one cell tells about a date. The rest is decided for its whole column.</summary>
internal readonly partial record struct WrittenDate(DateForm Form, int A = 0, int B = 0, int C = 0)
{
    private const int MostParts = 4;

    public bool IsPeriod => Form >= DateForm.Month;

    public static WrittenDate Read(ReadOnlySpan<char> text)
    {
        if (text.Length > 64)
            return default;
        text = WithoutTime(text);
        if (text.ContainsAny('0', '9') && (!text.ContainsAnyExcept("0-/. ") || IsNines(text)))
            return new(DateForm.Placeholder);

        var date = IsNumber(text, out var digits) ? FromDigits(digits) : FromParts(text);
        return date is { Form: DateForm.Day, A: >= 9998 } or { Form: DateForm.EitherOrder, C: >= 9998 }
            ? new(DateForm.Placeholder)
            : date;
    }

    private static bool IsNines(ReadOnlySpan<char> text) =>
        text is "9999" || (text.Count('9') >= 5 && !text.ContainsAnyExcept("9-/. "));

    /// <summary>The date is taken as written, whatever time and zone follow it.</summary>
    private static ReadOnlySpan<char> WithoutTime(ReadOnlySpan<char> text)
    {
        var colon = text.IndexOf(':');
        if (colon < 0)
            return text;
        var hour = text[..colon].LastIndexOfAnyExceptInRange('0', '9');
        var end = hour > 0 && colon - hour <= 3 && text[hour] is ' ' or 'T' or '_' ? hour : colon;
        return Time().IsMatch(text[(end + 1)..]) ? text[..end].TrimEnd(" ,") : text;
    }

    /// <summary>Whole digits, as in 20170630, 20170630.0, or a day number with its time: 42916.75.</summary>
    private static bool IsNumber(ReadOnlySpan<char> text, out ReadOnlySpan<char> digits)
    {
        var end = text.IndexOfAnyExceptInRange('0', '9');
        digits = end < 0 ? text : text[..end];
        return end < 0
            ? !text.IsEmpty
            : end > 3 && text[end..] is ['.' or ',', _, ..] rest
                && !rest[1..].ContainsAnyExceptInRange('0', end == 5 ? '9' : '0');
    }

    private static WrittenDate FromDigits(ReadOnlySpan<char> digits)
    {
        if (digits.Length is > 8 and not (12 or 14))
            return default;
        var number = int.Parse(digits[..Math.Min(8, digits.Length)], CultureInfo.InvariantCulture);
        return digits.Length switch
        {
            _ when number is 2958465 or 10101 && digits.Length > 6 => new(DateForm.Placeholder),
            4 when number is >= 1800 and <= 2199 => new(DateForm.Year, number),
            <= 6 => new(DateForm.Digits, number, digits.Length),
            >= 8 when number >= 1753_0000 && number / 100 % 100 <= 12 =>
                new(DateForm.Day, number / 10000, number / 100 % 100, number % 100),
            <= 8 when number % 10000 >= 1753 =>
                new(DateForm.EitherOrder, number / 1000000, number / 10000 % 100, number % 10000),
            _ => default,
        };
    }

    private static WrittenDate FromParts(ReadOnlySpan<char> text)
    {
        Span<char> kinds = stackalloc char[MostParts];
        Span<int> parts = stackalloc int[MostParts];
        var pattern = kinds[..Split(text, kinds, parts)];
        var (a, b, c) = (parts[0], parts[1], parts[2]);
        return pattern switch
        {
            "Ynn" or "YMn" or "nnY" or "nMY" or "MnY" when (pattern[0] == 'Y' ? a : c) < 100 =>
                (a, b, c) is (1, 1, 1) ? new(DateForm.Placeholder) : default,
            "Ynn" or "YMn" => new(DateForm.Day, a, b, c),
            "nMY" or "nMn" => new(DateForm.Day, c, b, a),
            "MnY" or "Mnn" => new(DateForm.Day, c, a, b),
            "nnY" or "nnn" => new(DateForm.EitherOrder, a, b, c),
            "MY" or "Mn" => new(DateForm.Month, b, a),
            "nY" when !text.ContainsAny(',', ' ') && b >= 1800 => new(DateForm.Month, b, a),
            "YM" => new(DateForm.Month, a, b),
            "MMY" => new(DateForm.Month, c, b),
            "YNn" => new(DateForm.Month, a, c),
            "YQn" or "nQn" when c <= 4 && (pattern[0] == 'Y' || a > 4) => new(DateForm.Month, a, 3 * c),
            "QnY" or "Qnn" => new(DateForm.Month, c, 3 * b),
            "nQY" => new(DateForm.Month, c, 3 * a),
            "YWn" when a is > 1800 and < 3000 && c >= 1 && c <= ISOWeek.GetWeeksInYear(a) => WeekEnd(a, c),
            "Yn" when text.ContainsAny(',', '.') || a < 1800 => default,
            "Yn" when (a + 1) % 100 == b => new(DateForm.MonthOrYears, a, b, text.Contains('/') ? 1 : 0),
            "Yn" => new(DateForm.Month, a, b),
            "YY" when b == a + 1 => new(DateForm.FinancialYear, b),
            "FY" or "Fn" => new(DateForm.FinancialYear, b),
            "FYn" or "FYY" or "Fnn" when (b + 1) % 100 == c % 100 => new(DateForm.FinancialYear, b + 1),
            _ => default,
        };
    }

    private static WrittenDate WeekEnd(int year, int week)
    {
        var sunday = ISOWeek.ToDateTime(year, week, DayOfWeek.Sunday);
        return new(DateForm.Day, sunday.Year, sunday.Month, sunday.Day);
    }

    /// <summary>
    /// Cuts text into parts: Y for four digits, n for one or two, M for a month's name, and the letters of
    /// <see cref="DateWords.PeriodOf"/>. Returns how many there are, or 0 if the text cannot be a date.
    /// </summary>
    private static int Split(ReadOnlySpan<char> text, Span<char> kinds, Span<int> parts)
    {
        var count = 0;
        while (!(text = text.TrimStart(" -/.,'\u00a0–")).IsEmpty)
        {
            var (length, isNumber) = (0, char.IsAsciiDigit(text[0]));
            while (length < text.Length && (isNumber ? char.IsAsciiDigit(text[length]) : char.IsLetter(text[length])))
                length++;
            var part = text[..length];
            text = text[length..];
            if (length == 0 || count == MostParts || (isNumber && length is 3 or > 4))
                return 0;
            if (!isNumber && DateWords.IsFiller(part))
                continue;
            parts[count] = isNumber ? int.Parse(part, CultureInfo.InvariantCulture) : DateWords.MonthOf(part);
            kinds[count] = isNumber ? length == 4 ? 'Y' : 'n' : parts[count] > 0 ? 'M' : DateWords.PeriodOf(part);
            count++;
        }

        return count;
    }

    [GeneratedRegex(
        @"^([01]?[0-9]|2[0-4]):[0-5][0-9](:[0-6][0-9]([.,][0-9]+)?)?\s?([aApP]\.?\s?[mM]\.?)?"
            + @"\s?(Z|[A-Z]{3,4})?([+-][0-9]{2}(:?[0-9]{2})?)?$")]
    private static partial Regex Time();
}
