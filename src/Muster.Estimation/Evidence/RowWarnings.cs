namespace Muster.Estimation;

/// <summary>Counted warnings about rows that are kept.</summary>
internal static class RowWarnings
{
    /// <summary>
    /// "3 records have a negative credit (lines 4, 9, 12). It is taken as 0." One warning for each file.
    /// </summary>
    public static void WarnOf(this Findings findings, IEnumerable<Place> rows, string what, string outcome)
    {
        foreach (var file in rows.GroupBy(row => row.File))
        {
            List<int> lines = [.. file.Select(row => row.Line)];
            findings.Warn(
                new Place(file.Key),
                $"{Phrase.Count(lines.Count, "record has", "records have")} {what} ({Phrase.Lines(lines)}). {outcome}");
        }
    }
}
