namespace Muster.Tables;

/// <summary>A table with a row for each year and a column for each month, from January to December.</summary>
internal static class MonthGrid
{
    public static bool Is(Table table) => YearOf(table) is not null
        && MonthsOf(table).Select(field => DateWords.MonthOf(field.Name)).SequenceEqual(Enumerable.Range(1, 12));

    /// <summary>
    /// The same figures with a row for each year and month. Columns before the months are kept as groups, and those
    /// after them, such as a yearly average, are passed over.
    /// </summary>
    public static Table Unfolded(Table table, Source source)
    {
        var (year, months) = (YearOf(table)!, MonthsOf(table));
        (int Row, Field Month)[] cells =
        [
            .. from row in Rows.All(table.Count)
               from month in months
               where !month.Values.IsMissing(row)
               select (row, month),
        ];
        source.Note("Each row is a year, and each of the columns from January to December a month of it.");
        var rows = Array.ConvertAll(cells, cell => cell.Row);
        return table with
        {
            Lines = table.Lines.Gather(rows),
            Fields =
            [
                .. table.Fields.Where(field => field.Number < months[0].Number).Select(
                    field =>
                        field with { Name = field == year ? "year" : field.Name, Values = field.Values.Take(rows) }),
                new("month", "month", year.Number, TextColumn.Of(cells.Select(cell => cell.Month.Name))),
                new("count", "count", 0, TextColumn.Of(cells.Select(cell => cell.Month.Values[cell.Row]))),
            ],
        };
    }

    private static List<Field> MonthsOf(Table table) =>
        [.. table.Fields.Where(field => DateWords.MonthOf(field.Name) > 0)];

    private static Field? YearOf(Table table) => table.Fields.TakeWhile(field => DateWords.MonthOf(field.Name) == 0)
        .FirstOrDefault(field => field.Values.Pool.Count > 1 && DateFields.IsYears(field));
}
