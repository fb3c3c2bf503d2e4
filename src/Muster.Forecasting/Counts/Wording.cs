namespace Muster.Forecasting;

/// <summary>Phrases shared by notes and errors.</summary>
internal static class Wording
{
    private const int LongestList = 10;

    /// <summary>"4, 9 and 12", with a long list cut short: "… and 31 more".</summary>
    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count > LongestList)
            return $"{string.Join(", ", all[..LongestList])} and {all.Count - LongestList} more";
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>"Did you mean …? " when a choice is within two slips of the text, and otherwise nothing.</summary>
    public static string Suggest(string text, IEnumerable<string> choices) =>
        choices.MinBy(choice => Slips(text, choice)) is { } nearest && Slips(text, nearest) <= 2
            ? $"Did you mean \"{nearest}\"? "
            : "";

    /// <summary>The Levenshtein distance.</summary>
    private static int Slips(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var at = 1; at < row.Length; at++)
            {
                var replaced = diagonal + (letter == to[at - 1] ? 0 : 1);
                (diagonal, row[at]) = (row[at], Math.Min(replaced, Math.Min(row[at], row[at - 1]) + 1));
            }
        }

        return row[^1];
    }
}
