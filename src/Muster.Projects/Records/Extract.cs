namespace Muster.Projects;

/// <summary>
/// Rows from one or more files of records, in columns, each with the file and line that it came from.
/// </summary>
internal sealed record Extract(IReadOnlyDictionary<string, Column> Columns, RecordFile[] Files, int[] File, int[] Line)
{
    // The columns that Muster has read as dates and numbers. No header can have these names.
    public const string Admitted = "#admitted";
    public const string Released = "#released";
    public const string Born = "#born";
    public const string Scheduled = "#scheduled_release";
    public const string Weight = "#weight";
    public const string Sentence = "#sentence";
    public const string Credit = "#credit";
    public const string LastListed = "#last_listed";

    public int Count => Line.Length;

    public TextColumn? Ids => Columns.GetValueOrDefault("id") as TextColumn;

    /// <summary>A column of dates or numbers; all NaN if no file has it.</summary>
    public double[] this[string name] =>
        ((NumberColumn?)Columns.GetValueOrDefault(name) ?? NumberColumn.Repeat(Kind.Number, double.NaN, Count)).Values;

    public static Extract Join(IReadOnlyList<Extract> parts) => parts.Count == 1 ? parts[0] : new(
        parts.SelectMany(part => part.Columns).DistinctBy(column => column.Key)
            .ToDictionary(column => column.Key, column => Stack(parts, column.Key, column.Value)),
        [.. parts.Select(part => part.Files.Single())],
        [.. parts.SelectMany((part, index) => Enumerable.Repeat(index, part.Count))],
        [.. parts.SelectMany(part => part.Line)]);

    public bool Has(string column) => Columns.ContainsKey(column);

    public RecordFile FileOf(int row) => Files[File[row]];

    public Place PlaceOf(int row, string? column = null) => FileOf(row).PlaceOf(Line[row], column);

    public IEnumerable<Place> PlacesOf(IEnumerable<int> rows, string? column = null) =>
        rows.Select(row => PlaceOf(row, column));

    public Extract Take(int[] rows) => new(
        Columns.ToDictionary(column => column.Key, column => column.Value.Take(rows)),
        Files,
        File.Gather(rows),
        Line.Gather(rows));

    public Extract Without(IReadOnlyCollection<int> rows)
    {
        if (rows.Count == 0)
            return this;
        var dropped = new bool[Count];
        foreach (var row in rows)
            dropped[row] = true;
        return Take(Rows.Where(Count, row => !dropped[row]));
    }

    public Extract With(string name, Column column) =>
        this with { Columns = new Dictionary<string, Column>(Columns) { [name] = column } };

    private static Column Stack(IReadOnlyList<Extract> parts, string name, Column example)
    {
        if (example is NumberColumn)
            return new NumberColumn(example.Kind, [.. parts.SelectMany(part => part[name])]);
        var pool = new TextPool();
        int[] codes =
        [
            .. parts.SelectMany(part =>
                (part.Columns.GetValueOrDefault(name) as TextColumn)?.Read(pool.Add) ?? new int[part.Count]),
        ];
        return new TextColumn(pool, codes);
    }
}
