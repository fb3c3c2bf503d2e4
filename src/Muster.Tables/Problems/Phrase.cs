using System.Globalization;

namespace Muster.Tables;

/// <summary>Numbers and lists as messages write them.</summary>
internal static class Phrase
{
    /// <summary>2,114, or 0.5 where a weight leaves a fraction.</summary>
    public static string Number(double value) => value.ToString("#,0.##", CultureInfo.InvariantCulture);

    /// <summary>"1 row" or "3 rows".</summary>
    public static string Count(double count, string one, string? many = null) =>
        $"{Number(count)} {(Number(count) == "1" ? one : many ?? one + "s")}";

    public static string People(double count) => Count(count, "person", "people");

    /// <summary>"line 18", or "lines 18, 407, 9120".</summary>
    public static string Lines(IReadOnlyCollection<int> lines) =>
        (lines.Count == 1 ? "line " : "lines ")
        + Some([.. lines.Order().Take(5).Select(line => $"{line}")], lines.Count, 5);

    /// <summary>A sentence that adds further cases to a warning, with a space before it; empty for none.</summary>
    public static string Likewise(IReadOnlyCollection<int> lines) =>
        lines.Count == 0 ? "" : $" The same holds for {Number(lines.Count)} more ({Lines([.. lines.Distinct()])}).";

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> items, int most) => Some(items, items.Count, most);

    /// <summary>Someone's text in quotes, cut short and on one line.</summary>
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Take(60).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 60 ? "…" : "")}\"";

    private static string Some(IEnumerable<string> items, int count, int most) =>
        string.Join(", ", items.Take(most)) + (count > most ? $" and {Number(count - most)} more" : "");
}
