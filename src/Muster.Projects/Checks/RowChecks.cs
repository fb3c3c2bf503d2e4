namespace Muster.Projects;

/// <summary>Looks for rows that come twice, overlap, or lack a value.</summary>
internal static class RowChecks
{
    public static HealthCheck Duplicates(IReadOnlyList<CheckedFile> files) => new(
        "Duplicates", [.. files.SelectMany(Duplicates)], "no row repeats another");

    public static HealthCheck Overlaps(IReadOnlyList<CheckedFile> files, BadRows bad)
    {
        const string Title = "Overlapping stays";
        if (!files.Any(file => file.Table.Find("id") is not null))
            return HealthCheck.Untested(Title, "the records have no `id`");
        return new HealthCheck(
            Title,
            [
                .. from row in bad.Skipped
                   where row.Problem.Contains("inside twice at once", StringComparison.Ordinal)
                   group row.Line by row.File into lines
                   select new Problem(
                       new Place(lines.Key, lines.First()),
                       $"{Phrase.Count(lines.Count(), "stay begins", "stays begin")} while the same person is still "
                       + $"inside ({Phrase.Lines([.. lines])})."),
            ],
            "nobody is inside twice at once");
    }

    public static HealthCheck Missing(
        IReadOnlyList<CheckedFile> files, ProjectSettings project, Func<string, bool> used) =>
        new("Missing values", [.. files.SelectMany(file => Missing(file, project, used))], "none in the columns used");

    private static IEnumerable<Problem> Duplicates(CheckedFile file)
    {
        var table = file.Table;
        var copies = Repeats(table.Count, table.Fields.Select(field => field.Values));
        if (table.Find("id") is not { } id || table.Find("admitted") is not { } admitted)
        {
            return file.Report(
                copies,
                "is a duplicate of an earlier one in every column",
                "are duplicates of earlier ones in every column",
                file.HasMergedRows
                    ? "A run counts each stay once."
                    : "With no `id` they may be different people, so all are counted.");
        }

        // A person may leave and come back on one day.
        var (start, end) = (file.Days("admitted"), file.Days("released"));
        var lasting =
            Rows.Where(table.Count, row => !id.Values.IsMissing(row) && (end is null || end[row] != start?[row]));
        var again = Repeats(lasting.Length, [id.Values.Take(lasting), admitted.Values.Take(lasting)]);
        return
        [
            .. file.Report(copies, "is a duplicate of an earlier one", "are duplicates of earlier ones"),
            .. file.Report(
                [.. lasting.Gather(again).Except(copies)],
                "has the id and admission date of an earlier one, but other values",
                "have the id and admission date of earlier ones, but other values",
                "If there is a row for each sentence, `data.sentences` can add them up."),
        ];
    }

    /// <summary>The rows that agree with an earlier one in all of some columns.</summary>
    private static int[] Repeats(int count, IEnumerable<TextColumn> columns)
    {
        var cells = Cells.By(count, columns);
        var seen = new HashSet<int>();
        return Rows.Where(count, row => !seen.Add(cells.Of[row]));
    }

    private static IEnumerable<Problem> Missing(CheckedFile file, ProjectSettings project, Func<string, bool> used)
    {
        var table = file.Table;
        var columns = table.Fields.Where(field => used(field.Name) && IsExpected(field.Name, file.Role))
            .Select(field => (field.Name, Rows: Rows.Where(table.Count, Lacking(field)))).ToList();
        if (new Findings().Try(() => SentenceColumns.Read(table, project)) is { } sentences)
            columns.Add(("sentence", Rows.Where(table.Count, row => !(sentences[row] >= 0))));
        return columns.SelectMany(
            column => file.Report(column.Rows, $"has no `{column.Name}`", $"have no `{column.Name}`"));

        // Among dates, 99999999 is missing too.
        Func<int, bool> Lacking(Field field) =>
            field.Name is "admitted" or "born" or "custody_from" or "scheduled_release"
                && file.Days(field.Name) is { } days
                ? row => days[row] == Day.Missing
                : field.Values.IsMissing;
    }

    /// <summary>Whether everyone in a file should have a value. A sentence is judged whole, not by its parts.</summary>
    private static bool IsExpected(string column, Role role) => column switch
    {
        "released" or "release_reason" => role == Role.Exits,
        "scheduled_release" => role == Role.Population,
        _ => column != "sentence" && !SentenceColumns.Parts.ContainsKey(column),
    };
}
