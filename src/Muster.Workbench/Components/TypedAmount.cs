using System.Text.RegularExpressions;

namespace Muster.Workbench;

/// <summary>Turns an amount as people type it in their language into the project file's form, and back.</summary>
internal sealed partial class TypedAmount(Words words)
{
    /// <summary>Each word of the file's form, and the page's. A rate comes before the unit within it.</summary>
    private (string Written, string Shown)[] Terms =>
    [
        ("a week", words["a week"]),
        ("a month", words["a month"]),
        ("a year", words["a year"]),
        ("for every", words["for every"]),
        ("to", words["to"]),
        ("day", words["day"]),
        ("days", words["days"]),
        ("week", words["week"]),
        ("weeks", words["weeks"]),
        ("month", words["month"]),
        ("months", words["months"]),
        ("year", words["year"]),
        ("years", words["years"]),
        ("life", words.Sense("a length of sentence", "life")),
    ];

    /// <summary>"−2,000" is "-2000", and in Spanish "1,5 años" is "1.5 years". The file's own form passes.</summary>
    public string Written(string? typed)
    {
        var text = Spaces().Replace(Dashes().Replace(typed ?? "", "-"), " ").Trim();
        text = Regex.Replace(
            text,
            $@"(?<![\d.,])[1-9]\d{{0,2}}([ {Regex.Escape(words.ThousandsSeparator)}]\d{{3}})+(?!\d)",
            number => string.Concat(number.Value.Where(char.IsAsciiDigit)));
        text = Regex.Replace(text, $@"(?<=\d){Regex.Escape(words.DecimalSeparator)}(?=\d)", ".");
        var kept = Terms.Select(term => (term.Written, term.Written));
        return Swap(AroundNumber().Replace(text, ""), [.. Terms.Select(term => (term.Shown, term.Written)), .. kept]);
    }

    public string Shown(string? written) => Swap(Point().Replace(written ?? "", words.DecimalSeparator), Terms);

    /// <summary>Replaces whole words in one pass, the longest first, with or without their accents.</summary>
    private static string Swap(string text, (string From, string To)[] terms)
    {
        terms = Array.ConvertAll(terms, term => (Untranslated.Unmarked(term.From), Untranslated.Unmarked(term.To)));
        (string From, string To)[] known =
        [
            .. terms.Concat(terms.Select(term => (From: PlainWords.Of(term.From), term.To)))
                .OrderByDescending(term => term.From.Length),
        ];
        return Regex.Replace(
            text,
            $@"(?<!\p{{L}})({string.Join('|', known.Select(term => Regex.Escape(term.From)))})(?!\p{{L}})",
            word => Array.Find(known, term => term.From.Equals(word.Value, StringComparison.OrdinalIgnoreCase)).To
                ?? word.Value,
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    [GeneratedRegex(@"[\u2010-\u2015\u2212]")]
    private static partial Regex Dashes();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"(?<=^[+-]) (?=\d)|(?<=\d) (?=%)")]
    private static partial Regex AroundNumber();

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex Point();
}
