namespace Muster.Simulation;

/// <summary>The groups that have only counts, under some changes to the drivers.</summary>
internal sealed class CountedGroups(Stock prison, IReadOnlyList<LevelGroup> groups, DriverChanges drivers)
{
    private readonly double[][] byCell = [.. groups.SelectMany(group => group.Level.Project(drivers))];

    /// <param name="layout">The categories.</param>
    /// <param name="withNumbers">Whether to add or take the places that a change gives by number.</param>
    public Ledger Count(Layout layout, bool withNumbers)
    {
        int[] cells = [.. groups.SelectMany(group => group.Cells)];
        var people = Array.ConvertAll(byCell, cell => (double[])cell.Clone());
        drivers.Apply(people, layout.Counted.Take(cells), prison.Timeline, withNumbers);
        var ledger = new Ledger(layout, prison.Timeline);
        foreach (var (cell, byPeriod) in cells.Zip(people))
            ledger.AddCounted(cell, byPeriod);
        return ledger;
    }

    /// <summary>For each group whose time on remand moves, the change that moves later admissions' credit.</summary>
    public Change[] Credits() =>
    [
        .. from credit in groups.Select(one => one.Level.Credit(drivers)).OfType<RemandCredit>()
           where credit.Factors.SelectMany(cell => cell).Any(factor => Math.Abs(factor - 1) > 1e-9)
           select new Change(
               "time on remand",
               default,
               new Reach { Where = new Condition(prison.Records, null), From = prison.Timeline.Origin + 1 },
               new CreditLever(
                   record => credit.Factors[credit.KindOf(record)],
                   record => prison.Records.Credit[record] > 0 && prison.HasStays(record)
                       && credit.Reaches(prison.RuleFor(record)))),
    ];
}
