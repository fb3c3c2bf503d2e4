namespace Muster.Tables;

/// <summary>
/// Turns one row of a two-row header into a column of labels, so that what it divides is added up, or kept apart,
/// as any other group is.
/// </summary>
internal static class TieredColumns
{
    /// <summary>The name of the new column of labels.</summary>
    private const string Heading = "heading";

    /// <summary>Where one of the two rows has dates, the table with only those across its top.</summary>
    public static Table UnderDates(Table table)
    {
        var cells = (from field in table.Fields
                     where field.Tiers is var (upper, lower) && IsDate(upper) != IsDate(lower)
                     let tiers = field.Tiers!.Value
                     select IsDate(tiers.Upper)
                         ? new Cell(field, tiers.Upper, tiers.Lower)
                         : new Cell(field, tiers.Lower, tiers.Upper)).ToList();
        return cells.DistinctBy(cell => cell.Header).Count() > 1 && cells.DistinctBy(cell => cell.Label).Count() > 1
            ? Unfolded(table, [.. table.Fields.Where(field => field.Number < cells[0].Field.Number)], cells)
            : table;
    }

    /// <summary>
    /// Where a name that is asked for stands over several columns, or comes under several headings, the table with
    /// one column of that name. The other columns of figures are left out, since each row now comes several times.
    /// </summary>
    public static Table For(Table table, IReadOnlyList<string> values)
    {
        var cells = values.Select(value => CellsOf(table, value)).ToList();
        if (cells.TrueForAll(own => own.Count < 2) || cells.Exists(own => own.Count == 0))
            return table;
        var dating = DateFields.Find(table);
        var kept = table.Fields.Where(field => dating.Fields.Contains(field) || !CountCells.AreNumbers(field.Values));
        var all = cells.SelectMany(own => own).ToList();
        return Unfolded(table, [.. kept.Except(all.Select(cell => cell.Field))], all);
    }

    private static bool IsDate(string label) => WideCounts.IsDate(label);

    private static List<Cell> CellsOf(Table table, string value)
    {
        bool Is(string label) => Field.NameFor(Footnotes.WithoutMarks(label)) == Field.NameFor(value);
        return table.FindHeader(value) is { } own ? [new Cell(own, own.Header, own.Tiers?.Upper ?? own.Header)] :
        [
            .. from field in table.Fields
               where field.Tiers is var (upper, lower) && (Is(upper) || Is(lower))
               let tiers = field.Tiers!.Value
               select new Cell(field, value, Is(tiers.Lower) ? tiers.Upper : tiers.Lower),
        ];
    }

    private static Table Unfolded(Table table, List<Field> side, List<Cell> cells)
    {
        List<string> labels = [.. cells.Select(cell => cell.Label).Distinct()];
        if (cells.GroupBy(cell => (cell.Header, cell.Label)).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(
                new Place(table.File, table.HeaderLine, twice.Last().Field.Number),
                $"columns {twice.First().Field.Number} and {twice.Last().Field.Number} are both headed "
                    + $"{Phrase.Quote(twice.Last().Field.Header)}.",
                "Headers may have two rows, but not three. Join the upper rows into one.");
        }

        int[] rows = [.. Enumerable.Range(0, table.Count * labels.Count).Select(at => at / labels.Count)];
        var name = side.Exists(field => field.Name == Heading) ? $"{Heading}_2" : Heading;
        var number = side.Select(field => field.Number).DefaultIfEmpty().Max();
        return table with
        {
            Lines = table.Lines.Gather(rows),
            Fields =
            [
                .. side.Select(field => field with { Values = field.Values.Take(rows) }),
                new(name, name, number, TextColumn.Of(rows.Select((_, at) => labels[at % labels.Count]))),
                .. cells.GroupBy(cell => cell.Header).Select(same => new Field(
                    Field.NameFor(same.Key),
                    same.Key,
                    same.First().Field.Number,
                    Interleaved(
                        labels.ConvertAll(label => same.FirstOrDefault(cell => cell.Label == label)?.Field.Values),
                        table.Count))),
            ],
        };
    }

    /// <summary>The first cell of each column, then the second of each, and so on.</summary>
    public static TextColumn Interleaved(List<TextColumn?> columns, int rows)
    {
        var (pool, codes) = (new TextPool(), new int[rows * columns.Count]);
        for (var at = 0; at < codes.Length; at++)
        {
            if (columns[at % columns.Count] is not { } cells)
                continue;
            var code = cells.Codes[at / columns.Count];
            codes[at] = cells.Pool.IsStandard(code) ? pool.AddStandard(cells.Pool[code]) : pool.Add(cells.Pool[code]);
        }

        return new TextColumn(pool, codes);
    }

    /// <summary>A column of the file, with the header that it is to have and the label of its rows.</summary>
    private sealed record Cell(Field Field, string Header, string Label);
}
