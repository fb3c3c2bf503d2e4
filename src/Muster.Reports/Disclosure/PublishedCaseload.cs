namespace Muster.Reports;

/// <summary>
/// One caseload's figures as they may be published. They are NaN where <c>suppress-below</c> hides them.
/// </summary>
internal sealed class PublishedCaseload(Published published, int index)
{
    private readonly Lazy<HiddenCells> hidden =
        new(() => new HiddenCells(StockFigures.OfCaseload(published.Results, index), published.Rules));

    /// <summary>The periods in which the whole caseload is small in some scenario.</summary>
    private readonly Lazy<HashSet<int>> small = new(() =>
    [
        .. published.Results.Whole.All.SelectMany(scenario => scenario.Caseloads[index].Population().Index())
            .Where(people => published.IsSmall(people.Item)).Select(people => people.Index),
    ]);

    private readonly int[] groups = published.Results.Layout.RowsOf([Trait.Group]);

    public CaseloadResult In(ScenarioResult scenario) => scenario.Caseloads[index];

    public bool Hides(ScenarioResult scenario, int row, int period) =>
        published.Suppresses && (small.Value.Contains(period) || hidden.Value.Hides(scenario.Name, row, period));

    /// <summary>Whether it is hidden in any scenario.</summary>
    public bool Hides(int row, int period) =>
        published.Suppresses && (small.Value.Contains(period) || hidden.Value.HidesInAny(row, period));

    /// <summary>
    /// Entries are some groups' releases, and revocations are a group's admissions. So a category's flows are never
    /// shown, and the total's are hidden with any group's.
    /// </summary>
    public bool HidesFlows(ScenarioResult scenario, int row, int period) => published.Suppresses
        && (row > 0 || Hides(0, period) || Hides(0, Math.Max(0, period - 1))
            || hidden.Value.HidesFlows(scenario.Name, 0, period)
            || groups.Any(group => published.HidesFlows(scenario, group, period)));

    /// <summary>Whether they are hidden in the scenario that the report is about.</summary>
    public bool HidesFlows(int row, int period) =>
        HidesFlows(ScenarioResult.LeadOf(published.Results.All), row, period);

    /// <summary>Any measure of a row, by period.</summary>
    public double[] Screen(double[] values, int row = 0) =>
        [.. values.Select((value, period) => Hides(row, period) ? double.NaN : value)];
}
