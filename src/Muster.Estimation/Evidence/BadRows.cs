namespace Muster.Estimation;

/// <summary>A row that was left out, and why.</summary>
internal sealed record SkippedRow(string File, int Line, string Problem);

/// <summary>Rows that cannot be used. They stop the run, unless the project says to leave them out.</summary>
internal sealed class BadRows(BadRowRule rule, Findings findings)
{
    private readonly List<SkippedRow> skipped = [];

    public IEnumerable<SkippedRow> Skipped =>
        skipped.OrderBy(row => row.File, StringComparer.Ordinal).ThenBy(row => row.Line);

    /// <summary>Reports rows that "have" something wrong, such as "no admission date".</summary>
    public void Have(IEnumerable<Place> rows, string what, string? remedy = null) =>
        Add(rows, $"has {what}", $"have {what}", remedy);

    /// <param name="rows">Their places.</param>
    /// <param name="one">What is wrong, to follow "1 row".</param>
    /// <param name="many">The same, to follow "3 rows".</param>
    /// <param name="remedy">Advice beyond correcting or skipping them.</param>
    public void Add(IEnumerable<Place> rows, string one, string many, string? remedy = null)
    {
        foreach (var file in rows.GroupBy(row => row.File))
        {
            List<int> lines = [.. file.Select(row => row.Line).Distinct()];
            var (wrong, them) = lines.Count == 1 ? (one, "it") : (many, "them");
            var message = $"{Phrase.Count(lines.Count, "row")} {wrong} ({Phrase.Lines(lines)}).";
            var first = file.MinBy(row => row.Line);
            if (rule == BadRowRule.Stop)
            {
                findings.Error(
                    first, message, $"{remedy} Correct {them}, or leave {them} out with `bad-rows: skip`.".TrimStart());
                continue;
            }

            findings.Warn(first, $"left out: {message}", "Every row left out is listed in skipped-rows.csv.");
            skipped.AddRange(lines.Select(line => new SkippedRow(file.Key!, line, one)));
        }
    }
}
