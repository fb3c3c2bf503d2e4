namespace Muster.Reports;

/// <summary>What a workbook must know of a table before it writes the first row.</summary>
internal sealed class Survey : IRows
{
    private readonly int[] widths;
    private readonly double[] largest;
    private int column;

    public Survey(ResultTable table)
    {
        Table = table;
        (widths, largest) = (new int[table.Columns.Length], new double[table.Columns.Length]);
        HoldsText = new bool[table.Columns.Length];
        table.Write(this);
    }

    public ResultTable Table { get; }

    public int RowCount { get; private set; }

    public bool[] HoldsText { get; }

    public bool HasHidden { get; private set; }

    /// <summary>The characters in a column's longest cell, with separators, a sign and a decimal.</summary>
    public int Width(int index) => Math.Max(widths[index], Words.English.Number(-largest[index], 1).Length);

    public IRows Text(string text) => Left(text.Length);

    public IRows Date(DateOnly date) => Left("2024-06-30".Length);

    public IRows Number(double value)
    {
        if (double.IsFinite(value))
            largest[column] = Math.Max(largest[column], Math.Abs(value));
        column++;
        return this;
    }

    public IRows Hidden()
    {
        HasHidden = true;
        return Number(0);
    }

    public void End() => (RowCount, column) = (RowCount + 1, 0);

    private Survey Left(int length)
    {
        (widths[column], HoldsText[column]) = (Math.Max(widths[column], length), true);
        column++;
        return this;
    }
}
