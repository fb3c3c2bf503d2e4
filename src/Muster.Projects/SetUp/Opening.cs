namespace Muster.Projects;

/// <summary>Reads one of the user's files, and guesses its columns. A workbook may hold several tables.</summary>
internal static class Opening
{
    /// <summary>A workbook with more sheets is a publication, and is not searched for records.</summary>
    private const int MostSheetsOfRecords = 8;

    public static List<DraftFile> Read(InputFile file, ReadOptions options)
    {
        var source = new Source(file.Name, options with { Uses = _ => false }, new Findings());
        try
        {
            return [Guess(file, TableFile.Read(file, source))];
        }
        catch (InputException) when (source.Choices.Count > 1)
        {
            var sheets = source.Choices
                .Select(sheet => new Findings().Try(() => Read(file, options with { Sheet = sheet })[0]))
                .OfType<DraftFile>();
            var found = source.Choices.Count <= MostSheetsOfRecords
                ? [.. sheets]
                : sheets.Where(sheet => sheet.Kind == FileKind.Counts).Take(1).ToList();
            if (found.Count == 0)
                throw;
            return found;
        }
    }

    /// <summary>The table as it is with <c>dates:</c> set.</summary>
    public static Table InOrder(this Table table, DateOrder order) =>
        table with { Options = table.Options with { Dates = order } };

    private static DraftFile Guess(InputFile file, Table table)
    {
        if (table.Count == 0)
        {
            throw new InputException(
                new Place(file.Name, table.HeaderLine), "there are no rows.", TableBuilder.NeedsHeaders);
        }

        table = SettleDates(table);
        var blank = new DraftFile(file, table, [.. table.Fields.Select(field => new ColumnGuess(new(table, field)))]);
        return Kinds.Alone(RecordColumns.Guess(blank), blank);
    }

    /// <summary>Where one column could be day first or month first, the file's other columns may tell.</summary>
    private static Table SettleDates(Table table)
    {
        var open = table.Fields.Where(field => field.Values.Pool.Count > 1
            && FirstForm(field.Values.Pool) == DateForm.EitherOrder).ToList();
        var settled = open.Select(field => (Field: field, Days: new Findings().Try(() => Days(table, field))))
            .Where(column => column.Days is not null).ToList();
        if (settled.Count == open.Count)
            return table;
        return Array.FindAll(
            Enum.GetValues<DateOrder>(),
            order => settled.TrueForAll(column => Days(table.InOrder(order), column.Field).SequenceEqual(column.Days!)))
            is [var only] ? table.InOrder(only) : table;

        static int[] Days(Table table, Field field) => DateCells.Read(table, field, DateRole.Event).Days;

        static DateForm FirstForm(TextPool pool) => Enumerable.Range(1, Math.Min(pool.Count - 1, 10))
            .Where(code => DateCells.HasDigit(pool[code])).Select(code => WrittenDate.Read(pool[code]).Form)
            .FirstOrDefault();
    }
}
