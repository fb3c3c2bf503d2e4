using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Reads numbers as people write them: 1,234.5, 1.234,5, 1 234,5, $38,000, 12,5 % or 2 1/2.</summary>
internal static partial class LocalNumeral
{
    private const int Longest = 64;

    public static bool IsNumber(ReadOnlySpan<char> text) =>
        !double.IsNaN(Read(text, DecimalMark.Point)) || !double.IsNaN(Read(text, DecimalMark.Comma));

    /// <summary>The value, or NaN if the text is no number with this decimal mark.</summary>
    public static double Read(ReadOnlySpan<char> text, DecimalMark mark)
    {
        if (!text.Contains(mark == DecimalMark.Point ? ',' : '.') && Numeral.TryParse(text, out var plain))
            return plain;
        if (MixedFraction().IsMatch(text))
        {
            var space = text.IndexOf(' ');
            return Read(text[..space], mark) + Read(text[(space + 1)..], mark);
        }

        return Respell(text, mark) is { } standard && Numeral.TryParse(standard, out var value) ? value : double.NaN;
    }

    /// <summary>The same digits with a decimal point and no grouping; null if the text is no such number.</summary>
    public static string? Respell(ReadOnlySpan<char> text, DecimalMark mark)
    {
        if (text.Length > Longest || !(mark == DecimalMark.Point ? WithPoint() : WithComma()).IsMatch(text))
            return null;
        Span<char> standard = stackalloc char[Longest];
        var length = 0;
        foreach (var letter in text)
        {
            if (letter == (mark == DecimalMark.Point ? '.' : ','))
                standard[length++] = '.';
            else if (char.IsAsciiLetterOrDigit(letter) || letter is '%' or '-' or '+' or '−')
                standard[length++] = letter == '−' ? '-' : letter;
        }

        return standard[..length].ToString();
    }

    // Groups have three digits, or two before the last as in India: 1,23,456.
    [GeneratedRegex(
        @"^[-+−]?([$£€]\s?)?([0-9]*|[1-9][0-9]{0,2}([,\s'’][0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})"
            + @"(\.[0-9]+)?([eE][-+]?[0-9]+)?(\s?[%€])?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^[-+−]?([$£€]\s?)?([0-9]*|[1-9][0-9]{0,2}([.\s'’][0-9]{3})+)(,[0-9]+)?([eE][-+]?[0-9]+)?(\s?[%€])?$")]
    private static partial Regex WithComma();

    [GeneratedRegex("^[0-9]{1,3} [0-9]{1,2}/[0-9]{1,2}$")]
    private static partial Regex MixedFraction();
}
