namespace Muster.Tables;

/// <summary>Finds what a mistyped name was probably meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 200;

    /// <summary>The closest candidate, or null when none is close enough to be a slip.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        var wanted = Fold(typed);
        return candidates
            .Select(candidate => (Text: candidate, Folded: Fold(candidate)))
            .Select(candidate => (candidate.Text, Edits: Edits(wanted, candidate.Folded), candidate.Folded))
            .Where(match => match.Edits <= Math.Max(1, (wanted.Length + 1) / 3) || Overlaps(wanted, match.Folded))
            .OrderBy(match => match.Edits)
            .ThenBy(match => match.Text, StringComparer.Ordinal)
            .Select(match => match.Text)
            .FirstOrDefault();
    }

    /// <summary>"Did you mean …?", or else a list of the choices.</summary>
    public static string Suggest(string typed, IEnumerable<string> candidates)
    {
        List<string> choices = [.. candidates.Distinct()];
        return Nearest(typed, choices) is { } nearest
            ? $"Did you mean \"{nearest}\"?"
            : choices.Count == 0 ? "There are none to choose from." : $"Choose from: {Phrase.Some(choices, 30)}.";
    }

    private static string Fold(string text) => text[..Math.Min(text.Length, LongestCompared)].ToLowerInvariant();

    private static bool Overlaps(string one, string other) =>
        Math.Min(one.Length, other.Length) >= 4
        && (one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal));

    /// <summary>Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment).</summary>
    private static int Edits(string from, string to)
    {
        var cost = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var substituted = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(substituted, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[from.Length, to.Length];
    }
}
