namespace Muster.Projects;

/// <summary>Reads <c>data.flows</c>, and gives it the counts that the project holds elsewhere.</summary>
internal sealed class FlowsFile(ProjectSettings project, Sources sources, Findings findings)
{
    /// <summary>What each figure's column may be called, the project's own name first.</summary>
    private static readonly string[][] Headers =
        [[FlowTable.Population, "count"], [FlowTable.Admissions], [FlowTable.Releases, "exits"]];

    private readonly FlowsSettings settings = project.Data.Flows!;

    /// <summary>The column that holds one figure for one part of the people, as "admissions_remand" does.</summary>
    public static Field? OfPart(Table table, string figure, string part) =>
        table.Find($"{figure}_{part}") ?? table.Find($"{part}_{figure}")
        ?? (figure == FlowTable.Population ? table.Find(part) : null);

    /// <summary>Every period of the table, with the derived columns that its own can give.</summary>
    /// <param name="records">The records whose spelling of each category is kept.</param>
    public FlowTable Read(Records records)
    {
        var table = FlowTable.Of(Figures(records), settings.CountedAt);
        var hasCounts = table.Figures.Any(own => !own.Population.All(double.IsNaN));
        if (settings.Count is { } count)
            return WithCount(table, count, hasCounts);
        if (project.Data.HasRecords)
            WarnOfOtherPeople(table, records);
        if (hasCounts || project.Data.HasRecords)
            return table;
        if (project.Data.Counts is { } counts && project.Groups.All(group => group.Level is null))
        {
            var file = CellFigures.Of(sources.Headcounts(counts, project.YearEnd, findings), records, findings);
            RefuseWider(file, table.Cells);
            table = table.WithCounts(
                file.By(table.Cells.Names.Select(name => new ColumnName(name, counts.Place))),
                records.Origin);
        }

        return table.Figures.Any(own => !own.Population.All(double.IsNaN)) ? table : throw new InputException(
            settings.Place,
            $"{table.Name} has no `population`, and flows cannot say how many people are inside without one count.",
            "Give the people inside at the origin, as in `count: 20000`. Or add a column `population`, or a table of "
            + "`counts` for the same dates.");
    }

    /// <summary>The rows that cover whole periods, by cell.</summary>
    public CellFigures Figures(Records records) =>
        FlowDates.WholePeriods(CellFigures.Of(Rows(), records, findings), findings);

    /// <summary>The rows as the file has them, with those of the three figures that it gives.</summary>
    public CountsTable Rows() => sources.Flows(settings, project.YearEnd, findings, sheet =>
    {
        var table = sheet.Table.Rename(settings.Renamed);
        if (settings.Value.Length == 0)
        {
            return Read(
                sheet, Array.ConvertAll(Headers, names => names.Select(table.Find).OfType<Field>().FirstOrDefault()));
        }

        var parts = (
            from part in settings.Value.Select(Field.NameFor).Distinct()
            select (Name: part, Table: Read(
                sheet, Array.ConvertAll(Headers, names => OfPart(table, names[0], part)), part)))
            .ToList();
        if (parts.Find(part => !part.Table.Values.SequenceEqual(parts[0].Table.Values)) is { Table: not null } odd)
        {
            throw new InputException(
                settings.PlaceOf(nameof(settings.Value)),
                $"{parts[0].Name} has {string.Join(", ", parts[0].Table.Values)}, but {odd.Name} has "
                + $"{string.Join(", ", odd.Table.Values)}.",
                "Give every part the same figures.");
        }

        return parts[0].Table with
        {
            Groups = [.. parts[0].Table.Groups, CountsSheet.SeriesColumn],
            Rows = [.. parts.SelectMany(
                part => part.Table.Rows.Select(row => row with { Key = [.. row.Key, part.Name] }))],
        };
    });

    private CountsTable Read(CountsSheet sheet, Field?[] fields, string? part = null)
    {
        // The fullest column leads, since totals and repeated rows are told by it.
        var found = Tables.Rows.Where(fields.Length, at => fields[at] is not null)
            .OrderBy(at => fields[at]!.Values.Tally()[0]).ToList();
        if (found.Count < 2 && (fields[1] is null || !(project.Data.HasRecords || project.Data.Counts is not null)))
        {
            throw new InputException(
                new Place(sheet.Table.File, sheet.Table.HeaderLine),
                "flows need two of the columns `population`, `admissions` and `releases`"
                + $"{(part is null ? "" : $" for {part}, as in `admissions_{part}`")}, and the table has "
                + $"{(found is [var only] ? $"only `{Headers[only][0]}`" : "none of them")}.",
                "If they have other headers, name them, as in `columns: { admissions: Receptions }`.");
        }

        var options = settings.Choice(project.YearEnd) with
        {
            Value = fields[found[0]]!.Header,
            Also = [.. found.Skip(1).Select(at => fields[at]!.Header)],
            Parts = [],
        };

        // Categories that overlap, such as women beside remand, would count people twice.
        foreach (var mixture in new Findings().Try(() => sheet.Peek(options with { Also = [] }).Mixtures) ?? [])
            mixture.Refuse(mixture.Kinds.Keys);
        var read = sheet.Read(options with { AreHeadcounts = false });
        int[] order = [.. found.Order().Select(figure => found.IndexOf(figure))];
        return read with
        {
            Values = [.. found.Order().Select(at => Headers[at][0])],
            Rows = [.. read.Rows.Select(row => row with { Values = row.Values.Gather(order) })],
        };
    }

    private FlowTable WithCount(FlowTable table, double count, bool hasCounts)
    {
        var day = (settings.AsOf ?? project.Origin).DayNumber;
        var (fault, remedy) =
            hasCounts ? ("the table has a population of its own", "Remove `count`.")
            : table.Cells.Count > 1 ? (
                $"one number cannot be divided among the table's {table.Cells.Count} categories",
                "Add a column `population`, with a figure for each category on at least one date.")
            : !table.Ends.Contains(day) ? (
                $"no period of the table ends on {Day.Text(day)}",
                "Give the day of the count as `as-of`. It must be a period's last day.")
            : default;
        if (fault is not null)
            throw new InputException(settings.PlaceOf(nameof(settings.Count)), $"{fault}.", remedy);
        var people = Array.ConvertAll(table.Ends, end => end == day ? count : double.NaN);
        return table with { Figures = [table.Figures[0] with { Population = people }] };
    }

    /// <summary>Flows of another system, or of more of this one, would give a roster the wrong admissions.</summary>
    private void WarnOfOtherPeople(FlowTable table, Records records)
    {
        const double Doubtful = 0.1;
        var period = Array.FindLastIndex(table.Ends, end => end <= records.Origin && end > records.Origin - 92);
        var inside = records.Weight.SumAt(Tables.Rows.Where(records.Count, records.IsInside));
        if (period >= 0 && table.Figures.Sum(own => own.Population[period]) is var counted
            && Math.Abs(counted - inside) > Doubtful * inside + 10)
        {
            findings.Warn(
                table.Figures[0].Places[period],
                $"the flows count {Phrase.People(counted)} on {Day.Text(table.Ends[period])}, but the records have "
                + $"{Phrase.Number(inside)} inside at the origin.",
                "Check that both are of the same people.");
        }
    }

    /// <summary>Counts of several states, added up, would not be the population of one state's flows.</summary>
    private void RefuseWider(CellFigures counts, CellTable cells)
    {
        foreach (var mixture in counts.Mixtures)
            mixture.Refuse(mixture.Kinds.Keys);
        if (counts.Cells.Names.Except(cells.Names).FirstOrDefault(name => counts.Cells.By([name]).Wider.Count > 1)
            is { } extra)
        {
            findings.Warn(
                counts.Place,
                $"the counts are added up over {extra}, and taken for the population that the flows are of.",
                "If the flows are of only some of them, pick those with `row`.");
        }
    }
}
