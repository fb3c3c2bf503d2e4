using System.Text.RegularExpressions;

namespace Muster.Reports;

/// <summary>
/// Translates one finished English message. The floors below write their warnings in English, as the library promises,
/// so a message is read as a run of the catalogue's patterns. If any word of it fits none, it has no translation.
/// </summary>
/// <remarks>
/// Of several readings, the one that takes the fewest characters for the user's own text wins. So in <c>there is no
/// column "a". Add it.</c> the column is <c>a</c>, and the second sentence is translated too.
/// </remarks>
internal sealed partial class MessageReader(string english, IEnumerable<MessagePattern> all, Words words)
{
    private readonly List<MessagePattern> patterns =
        [.. all.Where(pattern => pattern.Texts.All(text => english.Contains(text, StringComparison.Ordinal)))];

    private readonly Dictionary<(int Start, int End, bool IsFirst, bool InSentences), Reading?> runs = [];

    /// <summary>Null if it has no translation.</summary>
    public string? Translate() => Whole(0, english.Length)?.Text;

    private static Reading? Better(Reading? one, Reading? other) =>
        one is null || other?.Verbatim < one.Verbatim ? other : one;

    [GeneratedRegex(@"^[+-]?[0-9]+(,[0-9]{3})*(\.[0-9]+)?%?$")]
    private static partial Regex Number();

    [GeneratedRegex("^[0-9]{4}(-[0-9]{2}){1,2}$")]
    private static partial Regex Date();

    [GeneratedRegex("^(.*) and ([0-9,]+) more$")]
    private static partial Regex AndMore();

    [GeneratedRegex("\"[^\"]*\"|(?<= )(and|or no|or)(?= )")]
    private static partial Regex QuotedOrConjunction();

    /// <summary>A message must end in whole sentences, and not in parts that happen to fit.</summary>
    private Reading? Whole(int start, int end) =>
        Run(start, end, isFirst: true, inSentences: end == english.Length && english is [.., '.' or '?']);

    /// <summary>Patterns one after another, with spaces, commas or semicolons between them.</summary>
    private Reading? Run(int start, int end, bool isFirst, bool inSentences)
    {
        if (start == end)
            return new Reading("", 0);
        if (english[start] is ' ' || (english[start] is ',' or ';' && !isFirst))
            return Run(start + 1, end, isFirst, inSentences)?.After(new Reading($"{english[start]}", 0));

        // Until it is known, it is null, which stops a pattern that starts with a message from reading itself.
        var key = (start, end, isFirst, inSentences);
        if (!runs.TryAdd(key, null))
            return runs[key];

        Reading? best = null;
        foreach (var pattern in patterns)
        {
            if ((inSentences && !pattern.IsSentence) || (!isFirst && pattern.HasOpenStart)
                || !english.AsSpan(start..end).StartsWith(pattern.Texts[0]))
            {
                continue;
            }

            for (var stop = pattern.HasOpenEnd ? end : start + 1; stop <= end; stop++)
            {
                if ((stop == end || english[stop] is ' ' or ',' or ';') && One(pattern, start, stop) is { } first)
                    best = Better(best, Run(stop, end, isFirst: false, inSentences)?.After(first));
            }
        }

        return runs[key] = best;
    }

    private Reading? One(MessagePattern pattern, int start, int end)
    {
        var values = new string[pattern.Kinds.Length];
        return english.AsSpan(start..end).EndsWith(pattern.Texts[^1]) ? From(0, start) : null;

        Reading? From(int index, int at)
        {
            if (!english.AsSpan(at..end).StartsWith(pattern.Texts[index]))
                return null;
            at += pattern.Texts[index].Length;
            if (index == values.Length)
                return at == end ? new Reading(pattern.Fill(values), 0) : null;

            Reading? best = null;
            var next = pattern.Texts[index + 1];
            for (var stop = index == values.Length - 1 ? Math.Max(at, end - next.Length) : at; stop <= end; stop++)
            {
                if (english.AsSpan(stop..end).StartsWith(next) && Value(pattern.Kinds[index], at, stop) is { } value)
                {
                    values[index] = value.Text;
                    best = Better(best, From(index + 1, stop)?.After(value with { Text = "" }));
                }
            }

            return best;
        }
    }

    private Reading? Value(PlaceholderKind kind, int start, int end)
    {
        if (kind == PlaceholderKind.Message)
            return Whole(start, end);
        var text = english[start..end];
        return kind switch
        {
            PlaceholderKind.Number => Number().IsMatch(text) ? new Reading(words.Separated(text), 0) : null,
            PlaceholderKind.Date => Date().IsMatch(text) ? new Reading(text, 0) : null,
            PlaceholderKind.Error => Whole(start, end) ?? new Reading(words.StandIn(text), text.Length),
            PlaceholderKind.List when AndMore().Match(text) is { Success: true, Groups: var parts } =>
                new Reading(words[$"{parts[1].Value} and {words.Separated(parts[2].Value)} more"], parts[1].Length),
            PlaceholderKind.Names => new Reading(QuotedOrConjunction().Replace(text, Conjunction), text.Length),
            _ => new Reading(text, text.Length),
        };
    }

    private string Conjunction(Match match) => match.Value switch
    {
        "and" => words["and"],
        "or" => words["or"],
        "or no" => words["or no"],
        var quoted => quoted,
    };

    /// <param name="Text">The translation.</param>
    /// <param name="Verbatim">How many characters it takes for the user's own.</param>
    private sealed record Reading(string Text, int Verbatim)
    {
        public Reading After(Reading first) => new(first.Text + Text, first.Verbatim + Verbatim);
    }
}
