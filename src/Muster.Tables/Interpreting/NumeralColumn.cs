namespace Muster.Tables;

/// <summary>Reads a whole column as numbers.</summary>
internal static class NumeralColumn
{
    public static double[] ReadNumbers(this Table table, Field field) => table.CellsOf(field).Read(cell =>
        cell.IsEmpty ? double.NaN : Numeral.TryParse(cell, out var number) ? number : double.NegativeInfinity);
}
