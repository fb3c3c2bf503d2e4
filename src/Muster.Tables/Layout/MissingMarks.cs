namespace Muster.Tables;

/// <summary>What people and programs write in a cell that has no value.</summary>
internal static class MissingMarks
{
    /// <summary>Case matters, so that the surnames Na and Null are not among them.</summary>
    private static readonly HashSet<string> Marks =
    [
        "-", "--", "–", "—", ".", "..", "...", "…", ":", "NA", "N/A", "n/a", "N.A.", "n.a.", "#N/A", "<NA>", "NaN",
        "nan", "NaT", "NULL", "null", "(null)", @"\N", "[x]", "[X]", "[z]", "[c]", "s/d", "S/D", "n.d.",
    ];

    public static bool Includes(ReadOnlySpan<char> text) =>
        text.Length <= 6 && Marks.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);

    /// <summary>The marks that a column has.</summary>
    public static List<string> In(TextPool pool) =>
        [.. Marks.Where(mark => pool.Find(mark) != 0).Order(StringComparer.Ordinal)];

    /// <summary>Among WH, BL and AS, the letters NA may be a code like the others.</summary>
    public static bool MayBeCode(TextPool pool)
    {
        var alike = 0;
        for (var code = 1; code < pool.Count; code++)
        {
            if (pool[code].Length > 2 || pool[code].ContainsAnyExceptInRange('A', 'Z'))
                return false;
            alike += pool[code].Length == 2 ? 1 : 0;
        }

        return pool.Find("NA") != 0 && (alike > 1 || pool.Count > 4);
    }
}
