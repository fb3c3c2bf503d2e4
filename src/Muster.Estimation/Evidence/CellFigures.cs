using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>A table of figures by cell and date: head counts, prosecutions, defendants and the like.</summary>
/// <param name="Name">The file as the project names it.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Rows">Each cell's rows in order of date, with no date twice and no figure below 0.</param>
internal sealed record CellFigures(string Name, CellTable Cells, CountRow[][] Rows)
{
    /// <summary>The names of the columns of figures.</summary>
    public IReadOnlyList<string> Values { get; private init; } = [];

    /// <summary>The columns whose cells are not parts of one whole.</summary>
    public IReadOnlyList<Mixture> Mixtures { get; private init; } = [];

    public Place Place => new(Name);

    public CellFigures Keep(IEnumerable<int> cells) =>
        this with { Cells = Cells.Take(cells), Rows = Rows.Gather([.. cells]) };

    /// <summary>What was known on a day. Cells that had no figure by then are left out.</summary>
    public CellFigures Until(int day) => Where(row => row.Date.DayNumber <= day);

    /// <summary>Some of the rows, and the cells that have a figure in any of them.</summary>
    public CellFigures Where(Predicate<CountRow> kept)
    {
        var cut = this with { Rows = Array.ConvertAll(Rows, own => Array.FindAll(own, kept)) };
        return cut.Keep(Tables.Rows.Where(
            Cells.Count, cell => cut.Rows[cell].Any(row => row is { Count: not null, IsImplied: false })));
    }

    /// <summary>The cells that belong to a group, as far as the file's columns can say.</summary>
    public CellFigures OfGroup(GroupSettings[] groups, string name)
    {
        var own = groups.First(group => group.Name.Text == name);
        var (meets, taken) = (Cells.MayMeet(own.Where), groups.TakeWhile(group => group != own)
            .Where(group => group.Where is not null && (group.Level is null) == (own.Level is null))
            .Select(group => Cells.Meet(group.Where)).ToList());
        var isByGroup = Cells.Names.Contains(Trait.Group) && own.Where?.Columns.Contains(Trait.Group) != true;
        var kept = Tables.Rows.Where(Cells.Count, cell => meets[cell] && !taken.Exists(holds => holds[cell])
            && (!isByGroup || Cells.ValueOf(cell, Trait.Group).Equals(name, StringComparison.OrdinalIgnoreCase)));
        return kept.Length > 0 ? Keep(kept) : throw new InputException(
            Place, $"no row is for the group \"{name}\".", "Check the groups' `where` against the file's columns.");
    }

    /// <summary>Adds cells up into those of some columns. A date that any part lacks has no figure.</summary>
    public CellFigures By(IEnumerable<ColumnName> columns)
    {
        foreach (var column in columns.Where(column => !Cells.Names.Contains(column.Text)))
        {
            throw new InputException(
                column.Place, $"{Name} has no column \"{column}\". {Spelling.Suggest(column.Text, Cells.Names)}");
        }

        var (wider, of) = Cells.By([.. columns.Select(column => column.Text).Distinct()]);
        var parts = Rows.Index().ToLookup(part => of[part.Index], part => part.Item);
        var sums = Array.ConvertAll(Tables.Rows.All(wider.Count), cell => Sum([.. parts[cell]]));
        return this with { Cells = wider, Rows = sums };
    }

    /// <summary>One column's figures as a series for each cell.</summary>
    public Panel Panel(Findings findings, int column = 0, bool needsAll = false)
    {
        var observed = ObservedPanel.From(Name, [.. Rows.Select((own, cell) => new ObservedRows(
            Cells[cell],
            [.. own.Select(row => new Observation(row.Date, row.Values[column], row.Place.Line)
            {
                IsImplied = row.IsImplied,
            })]))], needsAll: needsAll);
        foreach (var warning in observed.Warnings)
            findings.Warn(warning);
        return observed.Panel;
    }

    /// <summary>The same for a driver, in which every cell needs a figure on every date.</summary>
    public Panel WholePanel(Findings findings, int column = 0)
    {
        // A series keeps each month's last figure, which for a flow would lose the rest.
        foreach (var cell in Tables.Rows.All(Cells.Count))
        {
            if (Rows[cell].GroupBy(row => Month.Of(row.Date)).FirstOrDefault(rows => rows.Count() > 1) is { } month)
            {
                throw new InputException(
                    month.Last().Place, $"{month.Key} has several rows{Cells.For(cell)}.", "Add them up by month.");
            }
        }

        var panel = Panel(findings, column, needsAll: true);
        foreach (var (cell, own) in Rows.Index())
        {
            var known = own.Where(row => row.Values[column] is not null).Select(row => Month.Of(row.Date)).ToHashSet();
            for (var month = Month.Of(own[0].Date); month <= panel.Last; month += panel.Frequency.Months)
            {
                if (!known.Contains(month))
                    throw Missing(cell, $"{month}", column);
            }
        }

        return panel;
    }

    public InputException Missing(int cell, string when, int column = 0) => new(
        Place,
        $"there is no figure for `{Values[column]}` in {when}{Cells.For(cell)}.",
        "Add it, with 0 if there were none.");

    public static CellFigures Of(CountsTable table, Records records, Findings findings)
    {
        string[] names = [.. table.Groups];
        var spellings = Array.ConvertAll(names, name => Speller(name, records));
        var (cells, of) = new CellTable(
            names, [.. table.Rows.Select(row => row.Key.Zip(spellings, (value, spell) => spell(value)).ToArray())])
            .By(names);
        var rows = table.Rows.Index().ToLookup(row => of[row.Index], row => row.Item);
        var errors = new Findings();
        foreach (var row in table.Rows.Where(row => row.Values.Any(value => value < 0)).Take(20))
            errors.Error(row.Place, "a figure is negative.", "Correct it, or leave the cell empty if it is not known.");

        var repeats = new List<Problem>();
        var dated = Array.ConvertAll(
            Tables.Rows.All(cells.Count),
            cell => rows[cell].GroupBy(row => row.Date).OrderBy(date => date.Key).Select(date => One([.. date], cell))
                .ToArray());
        errors.StopOnErrors();
        if (repeats is [var first, .. var rest])
            findings.Warn(first.Place, first.Message + Phrase.Likewise(rest.ConvertAll(other => other.Place.Line)));
        return new CellFigures(table.File, cells, dated) { Values = table.Values, Mixtures = table.Mixtures };

        CountRow One(CountRow[] same, int cell)
        {
            // Two spellings of one category have each been given a 0 where the other has the count.
            same = Array.FindAll(same, row => !row.IsImplied) is [_, ..] given ? given : [same[0]];
            if (same.Length == 1)
                return same[0];
            var what = $"{Day.Text(same[0].Date)} is repeated{cells.For(cell)}";
            var lines = Phrase.Lines(Array.ConvertAll(same, row => row.Place.Line));
            if (same.All(row => row.Values.SequenceEqual(same[0].Values)))
            {
                repeats.Add(new Problem(same[0].Place, $"{what} with the same figures ({lines}), and is used once."));
            }
            else
            {
                errors.Error(
                    same[0].Place,
                    $"{what} with different figures ({lines}).",
                    "Remove the wrong one, add the column that tells them apart, or choose with `repeats: first` or "
                        + "`repeats: last`.");
            }

            return same[0];
        }
    }

    /// <summary>A category is spelt as the records spell it.</summary>
    private static Func<string, string> Speller(string name, Records records)
    {
        const int MostCategories = 20_000;
        var known = records.Attributes.GetValueOrDefault(name) is TextColumn { Pool.Count: < MostCategories } text
            ? text.ReadDistinct(value => value.ToString()).ToHashSet(StringComparer.OrdinalIgnoreCase)
            : [];
        return value => (name == "sex" ? Sex.Standard(value) : null)
            ?? (known.TryGetValue(value, out var spelt) ? spelt : value);
    }

    private static CountRow[] Sum(CountRow[][] parts) =>
    [
        .. from row in parts.SelectMany(own => own)
           group row by row.Date into date
           orderby date.Key
           select date.First() with
           {
               IsImplied = date.All(one => one.IsImplied),
               Values = [.. date.First().Values.Select((_, column) =>
                   date.Count(one => one.Values[column] is not null) == parts.Length
                       ? date.Sum(one => one.Values[column])
                       : null)],
           },
    ];
}
