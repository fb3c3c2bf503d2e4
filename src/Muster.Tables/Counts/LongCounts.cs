namespace Muster.Tables;

/// <summary>Reads a table of counts that has a row for each date and group.</summary>
internal sealed class LongCounts(Table table, CountsOptions options, Source source)
{
    private const int MostGroups = 32;

    public CountsTable Read()
    {
        var dating = DateFields.Find(table);
        var others = dating.Others(table);
        List<Field> values = [ValueField(others), .. options.Also.Concat(options.Indicators).Select(Require)];
        var title = $"the column {Phrase.Quote(dating.Fields[0].Header)}";
        var days = CountCells.Dates(
            new ColumnInFile(table, title, dating.Cells, row => table.PlaceOf(row, dating.Fields[0])), options, source);
        var rows = DatedRows(dating, days, values[0]);
        var dates = string.Join(" and ", dating.Fields.Select(field => field.Name));
        if ((dates, values[0].Name) != ("date", "count"))
            source.Note($"The dates are in {dates}, and the counts in {values[0].Name}.");

        if (Headers.Twins(table, values[0]) is [var twin, ..] && twin.Number > values[0].Number)
        {
            source.Warn(
                table.HeaderLine,
                $"columns {values[0].Number} and {twin.Number} are both headed {Phrase.Quote(twin.Header)}, and only "
                    + "the first is read.",
                "Give each a header of its own.");
        }

        var by = options.By?.Select(Require).Distinct().ToList();
        if (by?.Find(field => values.Contains(field) || dating.Fields.Contains(field)) is { } taken)
        {
            throw new InputException(
                source.At(table.HeaderLine),
                $"{Phrase.Quote(taken.Header)} holds the {(values.Contains(taken) ? "figures" : "dates")}, "
                    + "so it cannot also tell the series apart.",
                "Leave it out of `--by`.");
        }

        var groups = Groups([.. others.Except(values)], by, days.Gather(rows), rows);
        var labels = groups.ConvertAll(field => CountCells.Labels(field.Values.Take(rows)));
        var figures = values.ConvertAll(field => CountCells.Figures(ColumnInFile.Of(table, field), rows, source));
        var tidy = rows.Select((row, at) => new CountRow(
            Day.ToDate(days[row]),
            [.. labels.Select(column => column[at])],
            [.. figures.Select(column => column[at])],
            table.PlaceOf(row, values[0])));

        var (all, picked) = RowChoice.Filter(
            new CountsTable(table.File, Names(groups), Names(values), [.. tidy]), options.Row, source);
        return new Summation(options, source).Reduce(all, Names(by ?? groups), picked);
    }

    private static List<string> Names(List<Field> fields) => fields.ConvertAll(field => field.Name);

    private Field Require(string name) => table.FindHeader(name) ?? throw new InputException(
        source.At(table.HeaderLine),
        $"there is no column {Phrase.Quote(name)}. {Spelling.Suggest(name, table.Fields.Select(field => field.Name))}");

    private Field ValueField(List<Field> others)
    {
        if (options.Value is { } name)
            return Require(name);
        if (others.Find(field => field.Name == "count") is { } count)
            return count;

        var spokenFor = options.Also.Concat(options.Indicators).Concat(options.By ?? []).Select(Require);
        var numbers = others.Except(spokenFor).Where(field => CountCells.AreNumbers(field.Values)).ToList();
        return numbers switch
        {
            [var only] => only,
            [] => throw new InputException(
                source.At(table.HeaderLine), "no column holds counts.", "Add a column of numbers named `count`."),
            _ => throw new InputException(
                source.At(table.HeaderLine),
                $"several columns hold numbers: {Phrase.Some(Names(numbers), 20)}.",
                "Say which are the counts with `--value`, or name that column `count`."),
        };
    }

    /// <summary>All rows but totals over dates, and headings that have neither date nor count.</summary>
    private int[] DatedRows(DateFields dating, int[] days, Field value)
    {
        var undated = Rows.Where(table.Count, row => days[row] < 0)
            .ToLookup(row => value.Values.IsMissing(row) || Totals.IsAny(dating.Cells[row]) || IsClosingTotal(row));
        if (undated[false].ToList() is [var first, ..] wrong)
        {
            throw new InputException(
                table.PlaceOf(first, dating.Fields[0]),
                $"a count has no date that can be read ({Phrase.Lines(wrong.ConvertAll(row => table.Lines[row]))}).",
                "Write it as the other dates are, or as 2024-06-30. If the row is a total, label it Total.");
        }

        if (undated[true].Select(row => table.Lines[row]).ToList() is [_, ..] lines)
            source.Note($"Headings, and totals over several dates, are passed over ({Phrase.Lines(lines)}).");
        return Rows.Where(table.Count, row => days[row] >= 0) is [_, ..] rows
            ? rows
            : throw new InputException(source.At(table.HeaderLine), "no row has a date.", "Give each count its date.");

        bool IsClosingTotal(int row) =>
            days[row] == Day.Missing && table.Fields.Any(field => Totals.IsAny(field.Values[row]));
    }

    /// <summary>
    /// The columns that tell apart the rows of one date. A remark or a file's name does so only for the odd repeated
    /// row, and such rows must not be added together as if they were groups.
    /// </summary>
    private List<Field> Groups(List<Field> others, List<Field>? by, int[] days, int[] rows)
    {
        var numeric = others.FindAll(field => CountCells.AreNumbers(field.Values));
        var cells = others.Union(by ?? [])
            .ToDictionary(field => field, field => field.Values.Take(rows).ToCategories());
        var dates = TextColumn.Of(days.Select(day => $"{day}"));
        Cells Sort(List<Field> fields) => Cells.By(rows.Length, fields.Select(field => cells[field]));

        // Ages and security levels are numbers that recur; a second measure seldom does.
        var groups = others.Where(field => !numeric.Contains(field) || 2 * (cells[field].Pool.Count - 1) <= rows.Length)
            .Take(MostGroups).Union(by ?? []).ToList();
        var all = Sort(groups).Split(dates).Count;
        var spare = groups.Except(by ?? []).Reverse()
            .OrderBy(field => !numeric.Contains(field))
            .ThenBy(field => cells[field].ReadDistinct(Totals.IsAny).Contains(true) || IsPicked(cells[field]))
            .ToList();
        foreach (var field in spare)
        {
            var rest = groups.FindAll(other => other != field);

            // A column that only describes the groups, as region does state, is kept if it may be asked for.
            var describes = !numeric.Contains(field) && (by is null || IsPicked(cells[field]))
                && Sort(groups).Count == Sort(rest).Count;
            if (Sort(rest).Split(dates).Count >= 0.95 * all && !describes)
                groups = rest;
        }

        return groups;
    }

    private bool IsPicked(TextColumn cells) => options.Row is { } typed
        && typed.Split('/', ',').Concat(typed.Split('/')).SelectMany(RowChoice.Summands).Append(typed).Any(label =>
            cells.ReadDistinct(cell => CountCells.Matches(cell.ToString(), label)).Skip(1).Contains(true));
}
