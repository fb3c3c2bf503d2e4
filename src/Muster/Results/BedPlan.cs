namespace Muster;

/// <summary>The beds that a scenario needs, and the units that must be built to give them.</summary>
/// <param name="Needed">The people and their margin on each date, by row of the layout. The total is row 0.</param>
/// <param name="Planned">The rows for which units are built. Nobody is in two of them.</param>
/// <param name="Orders">The orders, row by row and then by date.</param>
internal sealed record BedPlan(SortedDictionary<int, double[]> Needed, int[] Planned, BuildOrder[] Orders)
{
    /// <summary>The project's share for peaks, as given or learned.</summary>
    public Share Peak { get; init; }

    public double CapitalCost => Orders.Sum(order => order.Cost);

    /// <summary>A row's orders; for the total, them all.</summary>
    public IEnumerable<BuildOrder> OrdersFor(int row) => Orders.Where(order => row == 0 || order.Row == row);

    /// <summary>Whether the plan says what is built for a row.</summary>
    public bool Builds(int row) => row == 0 ? Planned.Length > 0 : Planned.Contains(row);

    /// <summary>A row's new beds that are open on a date.</summary>
    public double Built(int row, DateOnly date) =>
        OrdersFor(row).Where(order => order.Opens <= date).Sum(order => order.Beds);

    /// <summary>The cost of a row's orders that are placed in a financial year.</summary>
    public double CapitalCostIn(int row, FinancialYear year) =>
        OrdersFor(row).Where(order => order.Year == year.Year).Sum(order => order.Cost);

    /// <summary>The units that are ordered on another date than in another plan, or in only one of them.</summary>
    public IEnumerable<MovedUnits> Against(BedPlan? other) =>
        from row in Planned.Union(other?.Planned ?? []).Order()
        let own = EachUnit(row)
        let theirs = other?.EachUnit(row) ?? []
        from unit in Enumerable.Range(0, Math.Max(own.Count, theirs.Count))
        group unit by (Row: row, Without: theirs.ElementAtOrDefault(unit), With: own.ElementAtOrDefault(unit)) into same
        where same.Key.Without?.OrderBy != same.Key.With?.OrderBy
        select new MovedUnits(same.Key.Row, same.Count(), same.Key.Without, same.Key.With);

    private List<BuildOrder> EachUnit(int row) =>
        [.. Orders.Where(order => order.Row == row).SelectMany(order => Enumerable.Repeat(order, order.Units))];
}

/// <summary>Some units that are all needed from one date.</summary>
/// <param name="Row">The row of the layout whose people they hold.</param>
/// <param name="Units">How many.</param>
/// <param name="Beds">The beds in them all.</param>
/// <param name="OrderBy">The last day on which to order them. It may be before the origin.</param>
/// <param name="Needed">The first of the dates on which they are needed.</param>
/// <param name="Opens">When they open, which is later than that if it is too late to order them in time.</param>
/// <param name="Year">The financial year in which they are ordered and paid for.</param>
/// <param name="Cost">Their cost at that year's prices.</param>
internal sealed record BuildOrder(
    int Row, int Units, double Beds, DateOnly OrderBy, DateOnly Needed, DateOnly Opens, int Year, double Cost)
{
    public bool IsLate => Opens > Needed;
}

/// <summary>Units whose order a scenario moves. A null order is one that is not needed within the horizon.</summary>
internal sealed record MovedUnits(int Row, int Units, BuildOrder? Without, BuildOrder? With)
{
    /// <summary>What moving them adds to the capital cost.</summary>
    public double Cost => Units * ((With?.Cost / With?.Units ?? 0) - (Without?.Cost / Without?.Units ?? 0));
}
