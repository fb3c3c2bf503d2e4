namespace Muster.Tables;

/// <summary>Cells that are read as one: a column, or in a table with dates across, its headers or its body.</summary>
/// <param name="Table">The table that they are from.</param>
/// <param name="Title">What messages call them.</param>
/// <param name="Cells">The cells.</param>
/// <param name="PlaceOf">Where each stands.</param>
internal sealed record ColumnInFile(Table Table, string Title, TextColumn Cells, Func<int, Place> PlaceOf)
{
    public static ColumnInFile Of(Table table, Field field) => field.IsKept
        ? new(table, $"the column {Phrase.Quote(field.Header)}", field.Values, row => table.PlaceOf(row, field))
        : throw new InvalidOperationException($"The cells of {field.Name} were not kept.");

    /// <summary>Where a value first stands.</summary>
    public Place PlaceOfCode(int code) => Array.IndexOf(Cells.Codes, code) is >= 0 and var row
        ? PlaceOf(row)
        : new Place(Table.File, Table.HeaderLine);
}
