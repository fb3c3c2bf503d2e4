namespace Muster;

/// <summary>Takes a snapshot of what a scenario's estimates hold, as tables.</summary>
internal static class Lessons
{
    /// <summary>For the baseline, every table. For another scenario, those of its drivers and shares served.</summary>
    /// <param name="projection">The loaded project.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="before">Its status quo.</param>
    /// <param name="outcome">Its changes as they were made.</param>
    public static LearnedTables Of(Projection projection, Scenario scenario, StatusQuo before, Outcome outcome)
    {
        var isBaseline = scenario.Name == ScenarioSettings.Baseline;
        var (prison, yearEnd) = (before.Prison, projection.Plan.Settings.YearEnd);
        if (!isBaseline && before == projection.Baseline && !outcome.Proposed.Any(one => one.Lever is DriverLever))
            return LearnedTables.None;

        var sameStays = prison.Groups.Select(group => group.Rules)
            .SequenceEqual(projection.Baseline.Prison.Groups.Select(group => group.Rules));
        var groups = isBaseline || !sameStays ? GroupLessons.Of(prison) : [];
        var drivers = new DriverChanges([.. outcome.Law, .. outcome.Proposed]);
        var years = FinancialYear.Of(prison.Timeline, yearEnd);
        var tables = new LearnedTables
        {
            Shares = [.. groups.SelectMany(group => group.Shares())],
            Prosecutions = [.. Prosecutions(prison, drivers, years)],
            Disposals = before.Estimates.Courts is { } fit ? [.. Disposals(fit.Courts, drivers, years)] : [],
        };
        return !isBaseline ? tables : tables with
        {
            Stays = [.. groups.SelectMany(group => group.Stays())],
            Adjustments = [.. groups.SelectMany(group => group.Adjustments())],
            PastAdmissions = [.. new AdmissionsOnFile(before.Estimates.Evidence, yearEnd).Of(prison.Groups)],
        };
    }

    /// <summary>A year that the projection covers in part is given at its yearly pace.</summary>
    private static IEnumerable<ProsecutionYear> Prosecutions(Stock prison, DriverChanges drivers, FinancialYear[] years)
    {
        foreach (var group in prison.Groups)
        {
            foreach (var arrivals in group.Arrivals.OfType<DriverArrivals>())
            {
                string[] by = [.. arrivals.Cells.Names.Where(name => name != Trait.Group)];
                foreach (var index in Rows.All(arrivals.Cells.Count))
                {
                    var cell = new LearnedCell(group.Name, by, arrivals.Cells.ValuesOf(index, by));
                    foreach (var (year, prosecuted, sent) in arrivals.Past[index])
                        yield return new ProsecutionYear(cell, year, IsProjected: false, prosecuted, sent);
                    var (cases, rate) = arrivals.DriversOf(index, prison.Timeline, drivers);
                    double[] imprisoned = [.. cases.Zip(rate, (people, share) => people * share)];
                    foreach (var year in years)
                    {
                        yield return new ProsecutionYear(
                            cell, year.Year, IsProjected: true, year.Average(cases), year.Average(imprisoned));
                    }
                }
            }
        }
    }

    /// <summary>All the defendants first, and then each cell's if there are several.</summary>
    private static IEnumerable<DisposalYear> Disposals(Courts courts, DriverChanges drivers, FinancialYear[] years)
    {
        var (sentences, all) = (courts.Run(drivers).Sentences, Rows.All(courts.Cells.Count));
        var cells = all.Where(_ => all.Length > 1)
            .Select(cell => (Cell: new LearnedCell("", courts.Cells.Names, courts.Cells[cell]), Of: (int[])[cell]))
            .Prepend((Cell: new LearnedCell("", [], []), Of: all));
        return from cell in cells
               from year in years
               from disposal in courts.Disposals.Index()
               select new DisposalYear(
                   cell.Cell, year.Year, disposal.Item, cell.Of.Sum(one => year.Sum(sentences[one][disposal.Index])));
    }
}
