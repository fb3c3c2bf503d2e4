namespace Muster;

/// <summary>One scenario's count, held as its difference from the baseline's.</summary>
/// <param name="Scenario">The scenario.</param>
/// <param name="Baseline">The headline's count.</param>
/// <param name="Difference">What the scenario adds to it.</param>
internal sealed record ScenarioResult(Scenario Scenario, Ledger Baseline, Ledger Difference)
{
    public string Name => Scenario.Name;

    public IReadOnlyList<ChangeResult> Changes { get; init; } = [];

    /// <summary>Warnings about its changes, which the reader must not miss.</summary>
    public IReadOnlyList<Problem> Alerts { get; init; } = [];

    /// <summary>The beds on each date, for each row of the layout that has a capacity.</summary>
    public SortedDictionary<int, double[]> Capacity { get; init; } = [];

    /// <summary>The beds that it needs and the units to build; null without a margin or a build plan.</summary>
    public BedPlan? Beds { get; init; }

    public SortedDictionary<int, double[]> Residents { get; init; } = [];

    /// <summary>How far to trust it; null unless intervals were asked for.</summary>
    public Intervals? Intervals { get; init; }

    /// <summary>What goes on outside the prison count: in the courts, on licence and before the parole board.</summary>
    public IReadOnlyList<SystemSeries> System { get; init; } = [];

    /// <summary>The people on each caseload.</summary>
    public IReadOnlyList<CaseloadResult> Caseloads { get; init; } = [];

    /// <summary>What was learned from the data, under its assumptions.</summary>
    public LearnedTables Learned { get; init; } = LearnedTables.None;

    /// <summary>
    /// For each period, whether a few people have been left out of its count. It is empty until it is screened.
    /// </summary>
    public bool[] Withheld { get; init; } = [];

    /// <summary>What seasonal factors, overlays and groups without records add in each period.</summary>
    public double[] Adjustments(int row = 0) =>
    [
        0,
        .. Enumerable.Range(1, Baseline.Timeline.Periods)
        .Select(period => Baseline.Adjustments(row)[period] + Difference.Adjustments(row)[period]),
    ];

    public double[] Population(int row = 0) =>
        [.. Baseline.Population(row).Zip(Difference.Population(row), (before, added) => before + added)];

    /// <summary>A category's flows by period. The origin has none.</summary>
    public Flows[] Flows(int row = 0)
    {
        var flows = Baseline[row].ToArray();
        Simulation.Flows.Add(Difference[row], 1, flows);
        flows[0] = default;
        return flows;
    }

    /// <summary>The first period in which a row is over its capacity; null if it never is.</summary>
    public int? FirstOverCapacity(int row = 0) => OverCapacity(row) is [var first, ..] ? first : null;

    /// <summary>
    /// The period from which a row that has been over its capacity stays within it up to the horizon. Failing that, for
    /// one that starts over it, the first period within it. Null if there is neither.
    /// </summary>
    public (int Period, bool Lasts)? BackWithinCapacity(int row = 0) => OverCapacity(row) switch
    {
        [.., var last] when last < Baseline.Timeline.Periods => (last + 1, true),
        [0, ..] over when over.Length <= Baseline.Timeline.Periods =>
            (over.TakeWhile((period, index) => period == index).Count(), false),
        _ => null,
    };

    /// <summary>The most by which a row's beds needed pass its capacity in a year; NaN if it has none.</summary>
    public double BedsToAdd(int row, FinancialYear year) => Capacity.TryGetValue(row, out var beds)
        ? Math.Max(0, year.Periods.Max(period => Beds!.Needed[row][period] - beds[period]))
        : double.NaN;

    /// <summary>The scenario that a report leads with: the preferred one, or else the baseline.</summary>
    public static ScenarioResult LeadOf(IReadOnlyList<ScenarioResult> all) =>
        all.FirstOrDefault(one => one.Scenario.Preferred) ?? all[0];

    private int[] OverCapacity(int row)
    {
        var (people, beds) = (Population(row), Capacity[row]);
        return Rows.Where(people.Length, period => people[period] > beds[period] + 1e-6);
    }
}

/// <summary>One change's part in a scenario, by period.</summary>
/// <param name="Name">Its name.</param>
/// <param name="People">The people whom it touches.</param>
/// <param name="Days">The days by which their stays change, added up.</param>
/// <param name="Alone">Its effect on the population if it were the only change.</param>
/// <param name="Share">Its Shapley share of the effect of them all.</param>
internal sealed record ChangeResult(string Name, double[] People, double[] Days, double[] Alone, double[] Share)
{
    /// <summary>The groups of records that it may reach.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>The people whom it touches whose date of release is assumed, because they are overdue.</summary>
    public double Overdue { get; init; }
}
