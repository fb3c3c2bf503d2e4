using System.Data;
using System.Globalization;
using Muster.Reports;

namespace Muster;

/// <summary>Fills a <see cref="DataTable"/>, whose columns take their types from the first row.</summary>
internal sealed class DataRows(DataTable table) : IRows
{
    private readonly List<object> cells = [];

    public static DataTable Of(ResultTable source)
    {
        var table = new DataTable(source.Name) { Locale = CultureInfo.InvariantCulture };
        Array.ForEach(source.Columns, column => table.Columns.Add(column));
        source.Write(new DataRows(table));
        table.AcceptChanges();
        return table;
    }

    public IRows Text(string text) => Add<string>(text);

    public IRows Date(DateOnly date) => Add<DateOnly>(date);

    public IRows Number(double value) => Add<double>(double.IsFinite(value) ? value : DBNull.Value);

    public void End()
    {
        table.Rows.Add([.. cells]);
        cells.Clear();
    }

    private DataRows Add<TColumn>(object cell)
    {
        if (table.Rows.Count == 0)
            table.Columns[cells.Count].DataType = typeof(TColumn);
        cells.Add(cell);
        return this;
    }
}
