namespace Muster.Projects;

/// <summary>The origin, the starting count and the one group of a first project that has only totals.</summary>
internal sealed class DraftTotals
{
    private const int MostReported = 70;

    /// <summary>Categories whose figures end more periods apart than this are not of one system.</summary>
    private const int MostPeriodsLate = 2;

    private readonly FlowTable table;
    private readonly List<string> advice = [];

    /// <param name="draft">The files.</param>
    /// <param name="data">Is told how to read the flows.</param>
    /// <param name="open">Gives the settings of the project so far, at an origin.</param>
    public DraftTotals(Draft draft, DataSection data, Func<DateOnly, (ProjectSettings, Sources)> open)
    {
        var file = draft.Files.First(one => one.Kind == FileKind.Flows);
        // The table's own figures do not depend on the origin, so any will do until they have been read.
        var (settings, sources) = open(new DateOnly(2000, 1, 1));
        CellFigures Figures(MonthName yearEnd) =>
            new FlowsFile(settings with { YearEnd = yearEnd }, sources, new Findings()).Figures(Records.None(0));
        var figures = Figures(MonthName.June);
        HasFinancialYears = figures.Rows[0][0].Date != Figures(MonthName.December).Rows[0][0].Date;
        RefuseUneven(FlowTable.Of(figures, PeriodEdge.End), figures);

        var all = FlowTable.Of(figures, PeriodEdge.End);
        if (FlowKinds.CountsAtStart(file) || Gaps(all, PeriodEdge.End).AreCountsShifted())
            data.OfFlows.Add(("counted-at: start", "guess: each population is that of its period's first day"));
        var edge = data.OfFlows.Count > 0 ? PeriodEdge.Start : PeriodEdge.End;
        foreach (var (at, (from, to)) in Gaps(FlowTable.Of(figures, edge), edge).LikelyTransfers().Index())
        {
            if (at == 0)
                data.OfFlows.Add(("transfers:", "guess: some counts lose what others gain, beyond their flows"));
            data.OfFlows.Add(($"  - {{ from: {YamlText.Value(from)}, to: {YamlText.Value(to)} }}", null));
        }

        if (draft.Count is { } count)
            data.OfFlows.Add(($"count: {count}", "the people inside at the origin"));
        else if (file.LacksPopulation && data.RowFile == file)
            throw WithoutCount(file, figures);

        Origin = draft.Origin ?? Day.ToDate(LastWhole(FlowTable.Of(figures, edge)));
        Reason = draft.Origin is null ? $"the end of the last {all.Frequency.Step} with every figure" : null;
        (settings, sources) = open(Origin);
        var findings = new Findings();
        table = new FlowsFile(
            settings with { YearEnd = HasFinancialYears ? MonthName.June : settings.YearEnd }, sources, findings)
            .Read(Records.None(Origin.DayNumber)).Until(Origin.DayNumber);
        Inside = new BalancedFlows(table, settings.Data.Flows!, Origin.DayNumber, default, findings)
            .Figures.Sum(cell => cell.Population[^1]);
        advice.AddRange(findings.Warnings.Select(warning =>
            $"In {Path.GetFileName(warning.Place.File)}, {warning.Message} {warning.Remedy}".TrimEnd()));
        advice.Add(
            "Totals do not say how long each person stays, so stays are taken to be exponential. A bill can change "
            + "admissions or stays: give it the `typical-stay` of the people whom it reaches. For a bill on sentences, "
            + "add a file with a row for each person.");
    }

    public DateOnly Origin { get; }

    /// <summary>Why that is the origin; null if the user gave it.</summary>
    public string? Reason { get; }

    /// <summary>The people inside at the origin.</summary>
    public double Inside { get; }

    public IReadOnlyList<string> Advice => advice;

    private bool HasFinancialYears { get; }

    public void Write(YamlText text)
    {
        if (HasFinancialYears)
            text.Guess("year-end: June", "when a year such as 2016/17 ends");
        text.Add();
        var few = table.Cells.Names.Where(name =>
            name != Trait.Group && table.Cells.By([name]).Wider.Count is > 1 and <= MostReported).ToList();
        if (few.Count > 0)
            text.Add($"report-by: [{string.Join(", ", few.Select(YamlText.Value))}]");
        text.Add("groups:");
        text.Add("  - name: everyone");
        text.Guess("    arrivals: auto", "admissions go on at their current level");
        text.Guess("    stay: { method: turnover, years: auto }", "people leave at the current pace");
    }

    private static FlowGaps Gaps(FlowTable table, PeriodEdge edge) =>
        new(table, 0, Array.ConvertAll(table.Figures, own => own.Gaps), new FlowsSettings { CountedAt = edge });

    private static InputException WithoutCount(DraftFile file, CellFigures figures) => new(
        new Place(file.File.Name, file.Table.HeaderLine),
        $"this table has {string.Join(" and ", figures.Values)} but no population, so it cannot say how many people "
        + "are inside.",
        $"Give the count on {Day.Text(figures.Rows.Max(own => own[^1].Date))}, as in `--count 20000`. Or name a table "
        + "of head counts, or a roster, beside this file.");

    /// <summary>The end of the last period for which every cell has two of its three figures, or has closed.</summary>
    private static int LastWhole(FlowTable table)
    {
        int Known(FlowFigures own, int at) =>
            ((double[])[own.Population[at], own.Admissions[at], own.Releases[at]])
                .Count(figure => !double.IsNaN(figure));
        var needed = Math.Min(2, table.Figures.Max(own => Rows.All(table.Ends.Length).Max(at => Known(own, at))));
        return table.Ends[Rows.All(table.Ends.Length).LastOrDefault(
            at => table.Figures.All(own => Known(own, at) >= needed || HasClosed(own, at)),
            table.Periods)];
    }

    private static bool HasClosed(FlowFigures own, int period) =>
        own.Population[..(period + 1)].LastOrDefault(people => !double.IsNaN(people), double.NaN) < FlowTable.Rounding;

    /// <summary>A file of several states, each with years of its own, has no day on which to start them all.</summary>
    private static void RefuseUneven(FlowTable table, CellFigures figures)
    {
        var open = Rows.Where(table.Cells.Count, cell => !HasClosed(table.Figures[cell], table.Periods));
        Month Last(int cell) => Month.Of(figures.Rows[cell][^1].Date);
        if (open.Length == 0 || open.Max(Last) - open.Min(Last) <= MostPeriodsLate * table.Frequency.Months)
            return;
        var (early, late) = (open.MinBy(Last), open.MaxBy(Last));
        throw new InputException(
            figures.Rows[early][^1].Place,
            $"the figures{table.Cells.For(early)} end in {Last(early)}, and those{table.Cells.For(late)} in "
            + $"{Last(late)}.",
            $"If they are of different systems, pick one, as in `--row {table.Cells[late][0]}`. If a category has "
            + "closed, give it a last row with a population of 0.");
    }
}
