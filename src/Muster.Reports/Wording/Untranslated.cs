using System.Text.RegularExpressions;

namespace Muster.Reports;

/// <summary>
/// Marks the English that stands in for a missing translation. The marks are Unicode's left-to-right isolates, which
/// have no width, so they travel with the text until a page turns them into <c>lang="en"</c>.
/// </summary>
internal static partial class Untranslated
{
    public const char Start = '\u2066';

    private const char End = '\u2069';

    /// <summary>Marks the words, and leaves alone any code that backticks set apart.</summary>
    public static string Mark(string english) => CodeOrWords().Replace(english, piece =>
        piece.Value[0] != '`' && piece.Value.Any(char.IsLetter) ? $"{Start}{piece}{End}" : piece.Value);

    public static string Unmarked(string text) =>
        text.Contains(Start, StringComparison.Ordinal) ? string.Concat(text.Split(Start, End)) : text;

    /// <summary>A text in pieces, of which the second, the fourth and so on are English.</summary>
    public static string[] Pieces(string text) =>
        text.Contains(Start, StringComparison.Ordinal) ? Marked().Split(text) : [text];

    /// <summary>A page whose marks are elements, or are left out where no element can stand.</summary>
    public static string InHtml(string html) => MarkupOrMarked().Replace(html, match => match.Value[0] == '<'
        ? Marks().Replace(match.Value, "")
        : $"<span lang=\"en\">{match.Groups["english"]}</span>");

    [GeneratedRegex("`[^` ][^`]*`|[^`]+")]
    private static partial Regex CodeOrWords();

    [GeneratedRegex(@"\u2066([^\u2066\u2069]*)\u2069")]
    private static partial Regex Marked();

    [GeneratedRegex(@"[\u2066\u2069]|&#x206[69];")]
    private static partial Regex Marks();

    [GeneratedRegex(
        @"<(title|script|style|option)\b.*?</\1>|<[^>]*>|(?:\u2066|&#x2066;)(?<english>[^<]*?)(?:\u2069|&#x2069;)",
        RegexOptions.Singleline)]
    private static partial Regex MarkupOrMarked();
}
