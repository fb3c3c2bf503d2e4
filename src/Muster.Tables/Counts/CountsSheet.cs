namespace Muster.Tables;

/// <summary>A file of counts that has been opened, from which figures can be taken in more than one way.</summary>
internal sealed record CountsSheet(Table Table, Source Source)
{
    /// <summary>The grouping column that says which of several columns a count came from.</summary>
    public const string SeriesColumn = "series";

    public static CountsSheet Open(
        InputFile file, ReadOptions options, Findings findings, Func<string, bool>? isNamed = null)
    {
        var source = new Source(file.Name, options with { Keep = null }, findings) { HoldsCounts = true };
        var table = PublishedLayout.Plain(TableFile.Read(file, source).Whole(), source, isNamed);
        table = MonthGrid.Is(table) ? MonthGrid.Unfolded(table, source) : table;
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
        if (options is { Value: null, Parts: [_, ..] parts })
        {
            var stacked = Stack(options, parts);
            List<string> kept = [.. stacked.Groups.SkipLast(1)];
            return options.By is null
                ? stacked
                : new Summation(options, Source).Reduce(stacked, kept, [.. stacked.Groups]);
        }

        var table = Table.Rename(options.Columns);
        table = options.Value is { } value ? TieredColumns.For(table, [value]) : table;
        table = table with { Fields = [.. table.Fields.Select(WithSpanishSexesSpeltOut)] };
        var read = WideCounts.DatedFields(table) is { } dated
            ? new WideCounts(table, dated, options, Source).Read()
            : new LongCounts(table, options, Source).Read();
        return read with { Notes = [.. Source.Notes.Distinct()] };
    }

    /// <summary>Columns of counts, one below another.</summary>
    public CountsTable Stack(CountsOptions options, IReadOnlyList<string> values)
    {
        var sheet = this with { Table = TieredColumns.For(Table.Rename(options.Columns), values) };
        var tables = values.Select(value => sheet.Read(options with { Value = value, Columns = [] }))
            .DistinctBy(table => table.Values[0]).ToList();
        var rows = from table in tables
                   from row in table.Rows
                   select row with { Key = [.. row.Key, table.Values[0]] };
        var name = tables[0].Groups.Contains(SeriesColumn) ? "column" : SeriesColumn;
        var stacked = tables[0] with { Groups = [.. tables[0].Groups, name], Rows = [.. rows] };
        if (!options.AreHeadcounts)
            return stacked;

        // A column may be a prison that has closed.
        if (options.By is null || options.IsTotalled || options.Parts.Count > 0)
            stacked = Absences.Fill(stacked, options.Indicators.Count, Source);
        var unlike = Mixture.AmongColumns(name, [.. tables.Select(one => one.Values[0])], Source.At(Table.HeaderLine));
        return stacked with { Mixtures = [.. tables.SelectMany(one => one.Mixtures).Append(unlike).OfType<Mixture>()] };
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
        var summation = new Summation(options with { AreHeadcounts = false }, quiet);
        return summation.Reduce(wider, kept, kept) with { Groups = table.Groups };
    }

    /// <summary>Beside H for hombres, M is mujeres, and would otherwise be taken for male.</summary>
    private static Field WithSpanishSexesSpeltOut(Field field)
    {
        var spellings = field.Name == "sex" ? field.Values.ReadDistinct(cell => $"{cell}".ToUpperInvariant()) : [];
        return !spellings.Contains("H") || spellings.Contains("F") ? field : field with
        {
            Values = field.Values.Rewrite(cell => cell switch
            {
                "H" or "h" => "Hombres",
                "M" or "m" => "Mujeres",
                _ => cell.ToString(),
            }),
        };
    }
}
