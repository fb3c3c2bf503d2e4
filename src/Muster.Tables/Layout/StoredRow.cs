namespace Muster.Tables;

/// <summary>What a cell looks like, which is how headers are told from rows.</summary>
internal enum Shape
{
    Empty,
    Text,
    Number,
    Year,
    Date,
}

/// <summary>A row that is held until it is known whether it is a title, a header, a footnote or data.</summary>
internal sealed class StoredRow : IRow
{
    private const int RowsPreviewed = 100;

    private readonly string[] cells;
    private readonly bool[] numbers;
    private Shape[]? shapes;

    public StoredRow(IRow row)
    {
        (Line, Width) = (row.Line, row.Width);
        (cells, numbers) = (new string[row.Extent()], new bool[row.Extent()]);
        for (var cell = 0; cell < cells.Length; cell++)
            (cells[cell], numbers[cell]) = (row[cell].ToString(), row.IsNumber(cell));
        Filled = row.Filled();
    }

    /// <summary>A row of text that is put together from others.</summary>
    public StoredRow(int line, int width, string[] cells)
    {
        (Line, Width, this.cells, numbers) = (line, width, cells, []);
        Filled = cells.Count(cell => cell.Length > 0);
    }

    public int Line { get; }

    public int Width { get; }

    /// <summary>The number of cells that hold something.</summary>
    public int Filled { get; }

    public Shape[] Shapes => shapes ??= Array.ConvertAll(cells, cell => ShapeOf(cell.AsSpan().Tidy()));

    public bool HasValues => Shapes.Any(shape => shape > Shape.Text);

    public ReadOnlySpan<char> this[int cell] => cell < cells.Length ? cells[cell] : "";

    /// <summary>The next rows that hold anything, starting no earlier than a given line.</summary>
    public static List<StoredRow> Preview(IRowReader reader, int from = 1, Action<IRow>? check = null)
    {
        var rows = new List<StoredRow>();
        while (rows.Count < RowsPreviewed && reader.Read())
        {
            check?.Invoke(reader);
            if (reader.Line >= from && reader.Extent() > 0)
                rows.Add(new StoredRow(reader));
        }

        return rows;
    }

    public bool IsNumber(int cell) => cell < numbers.Length && numbers[cell];

    public Shape ShapeAt(int cell) => cell < Shapes.Length ? Shapes[cell] : Shape.Empty;

    private static Shape ShapeOf(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || MissingMarks.Includes(cell) ? Shape.Empty
        : WrittenDate.Read(cell) is { Form: DateForm.Year } ? Shape.Year
        : LocalNumeral.IsNumber(cell) && !cell.Contains('/') ? Shape.Number
        : WrittenDate.Read(cell).Form != DateForm.None ? Shape.Date
        : Shape.Text;
}
