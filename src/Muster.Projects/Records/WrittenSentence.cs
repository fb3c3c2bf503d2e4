using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Reads one sentence as a clerk wrote it: "2y 6m", "2 yrs. and 6 mos.", "2,5 años" or "LIFE".</summary>
internal static partial class WrittenSentence
{
    private const int Longest = 100;

    /// <summary>Its length in days, infinite for life; null if it is no length.</summary>
    public static double? Days(ReadOnlySpan<char> cell)
    {
        if (cell.Length > Longest)
            return null;
        var text = Joint().Replace(cell.ToString(), " ");
        text = DecimalComma().Replace(Thousands().Replace(text, ""), ".");
        text = OtherUnit().Replace(text, unit => char.ToLowerInvariant(unit.Value[0]) switch
        {
            'a' => "y",
            's' => "w",
            var initial => $"{initial}",
        });

        // "5 years 10 years" is a range or a list, and not fifteen years.
        var units = Unit().Matches(text).Select(unit => Duration.Unit(unit.ValueSpan)).ToList();
        return units.Distinct().Count() == units.Count && Duration.TryParse(text, out var length) ? length.Days : null;
    }

    /// <summary>
    /// What may stand between two parts, or after a unit. The y of "2 años y 6 meses" follows a word.
    /// </summary>
    [GeneratedRegex(
        @"(?<=\p{L})(\(e?s\))?\.?(,?\s+(and|y|&)\s+|\s*[-/;+]\s*(?=\d)|(?<=[.)]))", RegexOptions.IgnoreCase)]
    private static partial Regex Joint();

    /// <summary>No sentence has 100,000 days, so "383.625 days" is a year and a bit.</summary>
    [GeneratedRegex(@"(?<=(?<!\d)[1-9]\d?)[,.](?=\d{3}\s*d)", RegexOptions.IgnoreCase)]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<=\d),(?=\d{1,2}(?!\d))")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"(?<!\p{L})(a|ani?os?|mn?ths?|mons?|dys?|wks?|semanas?)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex OtherUnit();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Unit();
}
