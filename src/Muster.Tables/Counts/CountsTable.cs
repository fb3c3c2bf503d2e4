namespace Muster.Tables;

/// <summary>One group's figures on one date.</summary>
/// <param name="Date">The day, or the last day of the period.</param>
/// <param name="Key">Its value in each grouping column; an empty cell is <c>unknown</c>.</param>
/// <param name="Values">Its figure in each value column, or null where there is none.</param>
/// <param name="Place">Where the count stands; for a sum, where its first part does.</param>
internal sealed record CountRow(DateOnly Date, string[] Key, double?[] Values, Place Place)
{
    public double? Count => Values[0];

    /// <summary>Whether the file has no such count, and it is 0 because the group holds nobody.</summary>
    public bool IsImplied { get; init; }

    public static string Lines(IEnumerable<CountRow> rows) =>
        Phrase.Lines(rows.Select(row => row.Place.Line).ToHashSet());
}

/// <summary>A table of counts as tidy rows, none of which is a total of others.</summary>
/// <param name="File">The file as the user named it.</param>
/// <param name="Groups">The names of the grouping columns.</param>
/// <param name="Values">The names of the value columns, the counts first.</param>
/// <param name="Rows">The rows. A date that the file repeats is still repeated, unless it had to be added up.</param>
internal sealed record CountsTable(
    string File, IReadOnlyList<string> Groups, IReadOnlyList<string> Values, IReadOnlyList<CountRow> Rows)
{
    /// <summary>What was passed over, added up or decided, a sentence each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The grouping columns whose rows must not be added up, for whoever would.</summary>
    public IReadOnlyList<Mixture> Mixtures { get; init; } = [];

    public static CountsTable Read(InputFile file, ReadOptions options, CountsOptions counts, Findings findings) =>
        CountsSheet.Open(file, options, findings, counts.Names).Read(counts);
}
