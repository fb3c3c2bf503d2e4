namespace Muster.Tables;

/// <summary>A file of counts that has been opened, from which figures can be taken in more than one way.</summary>
internal sealed record CountsSheet(Table Table, Source Source)
{
    public static CountsSheet Open(InputFile file, ReadOptions options, Findings findings)
    {
        var source = new Source(file.Name, options with { Keep = null }, findings) { HoldsCounts = true };
        var table = TableFile.Read(file, source).Whole();
        return table.Count > 0
            ? new CountsSheet(table, source)
            : throw new InputException(source.At(table.HeaderLine), "there are no rows.", TableBuilder.NeedsHeaders);
    }

    /// <summary>The names of the columns of numbers, dates apart; none where the dates run across.</summary>
    public IEnumerable<string> NumberColumns() => WideCounts.DatedFields(Table) is null
        ? DateFields.Find(Table).Others(Table)
            .Where(field => CountCells.AreNumbers(field.Values)).Select(field => field.Name)
        : [];

    public CountsTable Read(CountsOptions options)
    {
        var table = Table.Rename(options.Columns);
        var read = WideCounts.DatedFields(table) is { } dated
            ? new WideCounts(table, dated, options, Source).Read()
            : new LongCounts(table, options, Source).Read();
        return read with { Notes = [.. Source.Notes.Distinct()] };
    }

    /// <summary>Reads without leaving notes or warnings, to see what the table has.</summary>
    public CountsTable Peek(CountsOptions options) =>
        new CountsSheet(Table, new Source(Source.File, Source.Options, new Findings())).Read(options);

    /// <summary>Adds up the groups whose labels in one column are given the same new label.</summary>
    public CountsTable Merge(CountsTable table, int column, Func<string, string> relabel, CountsOptions options)
    {
        const string Merged = "\0";
        var wider = table with
        {
            Groups = [.. table.Groups, Merged],
            Rows = [.. table.Rows.Select(row => row with { Key = [.. row.Key, relabel(row.Key[column])] })],
        };
        List<string> kept = [.. table.Groups.Select((name, at) => at == column ? Merged : name)];
        var quiet = new Source(Source.File, Source.Options, Source.Findings);
        return new Summation(options, quiet).Reduce(wider, kept, kept) with { Groups = table.Groups };
    }
}
