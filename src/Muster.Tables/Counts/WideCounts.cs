namespace Muster.Tables;

/// <summary>Reads a table of counts that has its dates across the columns, and labels down the side.</summary>
internal sealed class WideCounts(Table table, List<Field> dated, CountsOptions options, Source source)
{
    private const string Everything = "(Grand total)";

    private static readonly string[] Values = ["count"];

    private readonly List<Field> side = [.. table.Fields.Where(field => field.Number < dated[0].Number)];

    /// <summary>The columns whose headers are dates; null if the table is not of this kind.</summary>
    public static List<Field>? DatedFields(Table table)
    {
        var dated = table.Fields.Where(field => IsDate(field.Header)).ToList();
        return dated.Count > 1 && table.Find("date") is null ? dated : null;
    }

    public static bool IsDate(string header) => WrittenDate.Read(Footnotes.WithoutMarks(header))
        is { Form: > DateForm.Placeholder } and not { Form: DateForm.Digits, B: < 5 };

    public CountsTable Read()
    {
        var named = options.Also.Concat(options.Indicators).Prepend(options.Value);
        if (named.FirstOrDefault(name => name is not (null or "count")) is { } value)
        {
            throw new InputException(
                source.At(table.HeaderLine),
                $"this table has its dates across the columns, so there is no column {Phrase.Quote(value)}.",
                "Pick a row by its label, with `--row`.");
        }

        var columns = WideDates.Read(table, dated, options, source);
        var count = RowsInFirstTable();
        var figures = Figures(columns.ConvertAll(column => column.Field), count);
        var rows = Rows.Where(count, row => figures[row].Any(figure => figure is not null));
        if (rows.Length == 0)
            throw new InputException(source.At(table.HeaderLine), "there are no counts under these dates.");

        IEnumerable<CountRow> Tidy(int row, string[] key) => columns.Select((column, at) =>
            new CountRow(column.Date, key, [figures[row][at]], table.PlaceOf(row, column.Field)));
        var groups = side.Count == 0 ? ["group"] : side.ConvertAll(NameOf);
        var by = options.By?.Select(name => GroupNamed(name, groups)).Distinct().ToList();
        if (side.Count > 1)
        {
            var labels = side.ConvertAll(field => LabelsFilledDown(field, count));
            var tidy = rows.SelectMany(row => Tidy(row, [.. labels.Select(column => column[row])]));
            var (all, picked) = RowChoice.Filter(new(table.File, groups, Values, [.. tidy]), options.Row, source);
            return new Summation(options, source).Reduce(all, by ?? groups, picked);
        }

        List<CountRow> Each(IEnumerable<OutlineRow> some) => [.. some.SelectMany(one => Tidy(one.Row, [one.Label]))];
        var (chosen, whole) = Choose(rows, figures, apart: by is not []);
        var mixture = options is { Row: null, AreHeadcounts: true }
            ? Mixture.Find(groups[0], 0, Each(chosen), Each(whole is null ? [] : [whole]))
            : null;
        if (by is [] && mixture is { HasUsableTotal: false })
            throw new InputException([mixture.Refusal]);
        if (by is [] && whole is not null)
            chosen = [whole];
        else if (by is [] && chosen.Count > 1 && options.Row is null)
            WarnOfSum(chosen);

        // The total is read too, since it tells a prison that has closed from a count that is missing.
        var read = new CountsTable(table.File, groups, Values, Each(chosen))
        {
            Mixtures = mixture is null || by is [] ? [] : [mixture],
        };
        var total = whole is null || by is [] ? [] : Tidy(whole.Row, [Everything]).ToList();
        var reduced = new Summation(options, source)
            .Reduce(read with { Rows = [.. read.Rows, .. total] }, by ?? groups, groups);
        return total.Count == 0 ? reduced : reduced with
        {
            Rows = [.. reduced.Rows.Where(row => row.Key[0] != Everything)],
        };
    }

    private string NameOf(Field field) => field.Header.Length == 0 && side.Count == 1 ? "group" : field.Name;

    private string GroupNamed(string name, List<string> groups) =>
        groups.Find(group => group == Field.NameFor(name)) ?? throw new InputException(
            source.At(table.HeaderLine),
            $"there is no column of labels named {Phrase.Quote(name)}. {Spelling.Suggest(name, groups)}",
            "Correct `--by`.");

    /// <summary>A sheet may go on to a second table, with dates of its own.</summary>
    private int RowsInFirstTable()
    {
        var isDate = dated.ConvertAll(field => field.Values.ReadDistinct(cell =>
            !LocalNumeral.IsNumber(cell) && WrittenDate.Read(cell).Form > DateForm.Placeholder));
        var count = Enumerable.Range(0, table.Count).FirstOrDefault(
            row => dated.Where((field, at) => isDate[at][field.Values.Codes[row]]).Count() > 1, table.Count);
        if (count < table.Count)
        {
            source.Warn(
                table.Lines[count],
                "another table starts here, and is left out.",
                $"To read it instead, set `header-line: {table.Lines[count]}`.");
        }

        return count;
    }

    /// <summary>Each row's figures. They are read together, so that all have the same decimal mark.</summary>
    private double?[][] Figures(List<Field> fields, int count)
    {
        var cells = TieredColumns.Interleaved([.. fields.Select(field => field.Values)], count);
        Place PlaceOf(int at) => table.PlaceOf(at / fields.Count, fields[at % fields.Count]);
        var body = new ColumnInFile(table, "the table", cells, PlaceOf);
        return [.. CountCells.Figures(body, Rows.All(cells.Count), source).Chunk(fields.Count)];
    }

    /// <summary>An outer label is written once, beside the first of its rows.</summary>
    private string[] LabelsFilledDown(Field field, int count)
    {
        var labels = CountCells.Labels(field.Values);
        for (var row = 1; row < count && field != side[^1]; row++)
        {
            var outerChanges = side.TakeWhile(outer => outer != field).Any(outer => !outer.Values.IsMissing(row));
            labels[row] = field.Values.IsMissing(row) && !outerChanges ? labels[row - 1] : labels[row];
        }

        // An empty label beside "Total" is no group of its own.
        foreach (var row in Rows.Where(count, field.Values.IsMissing))
        {
            if (side.TakeWhile(outer => outer != field).Any(outer => Totals.IsWhole(outer.Values[row])))
                labels[row] = "Total";
        }

        return labels;
    }

    /// <summary>Rows that do not overlap, and the row that stands for them all, if one does.</summary>
    private (List<OutlineRow> Parts, OutlineRow? Whole) Choose(int[] rows, double?[][] figures, bool apart)
    {
        var labels = side.Count == 0 ? [.. figures.Select(_ => "unknown")] : CountCells.Labels(side[0].Values);
        var roots = Outline.Of([.. rows.Select(row => (row, labels[row], figures[row]))]);
        var all = roots.SelectMany(root => root.Descend(Section(root))).ToList();
        if (options.Row is { } sum && RowChoice.Summands(sum) is [_, _, ..] summands
            && !RowChoice.IsLabel(all.Select(row => row.Path), sum))
        {
            var added = summands.Select(label => RowChoice.Pick(all, label, table, source).Heading).Distinct();
            return (Siblings([.. added]), null);
        }

        var (whole, path) = options.Row is { } typed
            ? RowChoice.Pick(all, typed, table, source)
            : (Headline(roots), []);
        if (whole is null)
            return (Siblings(roots), null);

        var place = $"{Phrase.Quote(string.Join('/', path.DefaultIfEmpty(whole.Label).TakeLast(3)))} "
            + $"(line {table.Lines[whole.Row]})";
        var others = options.Row is null ? roots.FindAll(root => root != whole) : [];
        if (apart && whole.Divisions is [var parts, ..])
        {
            source.Note($"The rows that add up to {place} are read (`--row`).");
            return (parts.DistinctBy(part => part.Label).Count() == parts.Count ? parts : Siblings(parts), whole);
        }

        if (apart && others.Count > 0)
            return (Siblings(others), whole);
        source.Note($"The row {place} is read (`--row`).");
        return apart ? ([whole], null) : (whole.Divisions.FirstOrDefault() ?? others, whole);

        // A label without figures heads the rows below it.
        string[] Section(OutlineRow root) => [.. Enumerable.Range(0, root.Row)
            .Where(row => Array.BinarySearch(rows, row) < 0).TakeLast(1).Select(row => labels[row])];
    }

    /// <summary>The row that stands for the whole table, if one does.</summary>
    private OutlineRow? Headline(List<OutlineRow> roots)
    {
        var wholes = roots.FindAll(root => Totals.IsWhole(root.Label));
        if ((roots.Count == 1 ? roots : wholes) is [var only])
            return only;
        if (!MayOverlap(roots) || !Totals.IsAny(roots[0].Label) || roots.MaxBy(root => root.Figures.Sum()) != roots[0])
            return null;
        source.Warn(
            table.Lines[roots[0].Row],
            $"{Phrase.Quote(roots[0].Label)} is taken for the total, though the rows below do not add up to it.",
            "To choose a row, give its label with `--row`.");
        return roots[0];
    }

    /// <summary>A label comes twice, or a total stands among rows that are not all subtotals with parts.</summary>
    private static bool MayOverlap(List<OutlineRow> rows) =>
        rows.DistinctBy(row => row.Label).Count() < rows.Count
        || (rows.Exists(row => Totals.IsAny(row.Label))
            && !rows.TrueForAll(row => row.Divisions.Count > 0 && Totals.IsSubtotal(row.Label)));

    private static string Names(List<OutlineRow> rows) =>
        Phrase.Some(rows.ConvertAll(row => Phrase.Quote(row.Label)), 8);

    private List<OutlineRow> Siblings(List<OutlineRow> rows) => !MayOverlap(rows) ? rows : throw new InputException(
        table.PlaceOf(rows[0].Row),
        $"these rows may count the same people more than once: {Names(rows)}.",
        $"Pick one by its label, as in `--row {Phrase.Quote(rows[0].Label)}`.");

    private void WarnOfSum(List<OutlineRow> rows) => source.Warn(
        table.Lines[rows[0].Row],
        $"no row is the total of the others, so these are added up: {Names(rows)}.",
        "If they are not parts of one whole, pick one by its label, with `--row`.");
}
