using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Recognises footnotes, and the marks that point to them.</summary>
internal static partial class Footnotes
{
    /// <summary>"Source: …", "Notes", or a database's count of rows.</summary>
    public static bool IsLabelled(ReadOnlySpan<char> text) => Label().IsMatch(text);

    /// <summary>"(1) …", "2 Some are …" or "* …".</summary>
    public static bool IsMarked(ReadOnlySpan<char> text) => LeadingMark().IsMatch(text);

    /// <summary>The number with which a footnote begins, or an empty text.</summary>
    public static string NumberOf(ReadOnlySpan<char> text) => LeadingMark().Match(text.ToString()).Groups["n"].Value;

    /// <summary>The text without marks such as (1), [note 2], [p], * or ² at its end.</summary>
    public static string WithoutMarks(string text) =>
        text.Length < 200 && TrailingMarks().Match(text) is { Index: > 0 } marks ? text[..marks.Index] : text;

    /// <summary>A header and the digit after it, which may be a mark that lost its superscript.</summary>
    public static (string Stem, string Number)? BareMark(string header) =>
        TrailingDigit().Match(header) is { Success: true } mark ? (header[..mark.Index], mark.Value[..1]) : null;

    [GeneratedRegex(
        @"^(((foot)?notes?|notas?|(data )?sources?|fuentes?)( \d+)?\s*(:|$)|©|\(?\d+ (rows?|records?)\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    [GeneratedRegex(@"^([(\[]?(?<n>\d{1,2})[)\].]*\s+\p{L}|[(\[][\w ]{1,8}[)\]]\s*\w|[*†‡#¹²³⁴-⁹]+\s*\p{L})")]
    private static partial Regex LeadingMark();

    [GeneratedRegex(
        @"(\s*(\((\d{1,2}(, ?\d{1,2})*|[a-cepr])\)|\[(notes? ?)?(\d{1,2}(, ?\d{1,2})*|[a-z])\]|[*†‡¹²³⁴-⁹]))+$",
        RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex TrailingMarks();

    [GeneratedRegex(@"(?<=\p{L}\p{L}|\))[1-9](, ?[1-9])*$", RegexOptions.RightToLeft)]
    private static partial Regex TrailingDigit();
}
