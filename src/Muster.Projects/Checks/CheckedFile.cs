namespace Muster.Projects;

/// <summary>A file of records with all its columns, whether or not a run could use it.</summary>
/// <param name="Role">What its rows stand for.</param>
/// <param name="Table">Its rows, under the project's names for the columns.</param>
/// <param name="AsOf">The day on which it was drawn up.</param>
internal sealed record CheckedFile(Role Role, Table Table, int AsOf)
{
    /// <summary>Whether a run leaves out some of its rows as repeats of others.</summary>
    public bool HasMergedRows { get; init; }

    /// <summary>A column's days; null if it is absent or cannot be read.</summary>
    public int[]? Days(string name) => Table.Find(name) is { } field
        ? new Findings().Try(() => DateCells.Read(Table, field, DateRole.Event, takesLast: name != "admitted").Days)
        : null;

    /// <summary>The people in the rows that pass a test.</summary>
    public double People(Func<int, bool> counts)
    {
        var rows = Rows.Where(Table.Count, counts);
        return Table.Find("weight") is { } field && new Findings().Try(() => Table.ReadNumbers(field)) is { } weights
            ? weights.Gather(rows).Where(double.IsFinite).Sum()
            : rows.Length;
    }

    /// <summary>"stays.csv:18: 3 rows have … (lines 18, 407, 9120)."; nothing if there are no such rows.</summary>
    public IEnumerable<Problem> Report(int[] rows, string one, string many, string? remedy = null) =>
        rows.Length == 0 ? [] :
        [
            new Problem(
                Table.PlaceOf(rows.Min()),
                $"{Phrase.Count(rows.Length, $"row {one}", $"rows {many}")} "
                + $"({Phrase.Lines(Table.Lines.Gather(rows))}).",
                remedy),
        ];
}

/// <summary>How one file was understood.</summary>
/// <param name="File">The file as the project names it.</param>
/// <param name="Use">The key that names it, with its size.</param>
/// <param name="Notes">What was passed over or decided in reading it.</param>
/// <param name="Columns">Each column's header, its name in the project, and how it is read.</param>
internal sealed record FileAccount(
    string File,
    string Use,
    IReadOnlyList<string> Notes,
    IReadOnlyList<(string Header, string Name, string Reading)> Columns)
{
    public static FileAccount Of(Table table, string use, Func<Field, string> reading) => new(
        table.File,
        $"{use}, {Phrase.Count(table.Count, "row")}",
        table.Notes,
        [.. table.Fields.Select(field => (field.Header, field.Name, reading(field)))]);

    public static FileAccount Unreadable(FileSettings file, string use) =>
        new(file.Name.Text, use, ["It cannot be read: see the errors below."], []);
}
