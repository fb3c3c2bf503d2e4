namespace Muster.Reports;

/// <summary>
/// One caseload's figures as they may be published. They are NaN where <c>suppress-below</c> hides them.
/// </summary>
internal sealed class PublishedCaseload(Published published, int index)
{
    private readonly Lazy<HashSet<int>[]> hidden = new(() => Pattern(published, index));

    public CaseloadResult In(ScenarioResult scenario) => scenario.Caseloads[index];

    public bool Hides(int row, int period) => published.Suppresses && hidden.Value[period].Contains(row);

    /// <summary>
    /// Revocations are admissions, so a category's flows could give away one that the prison's tables hide.
    /// </summary>
    public bool HidesFlows(int row, int period) =>
        published.Suppresses && (row > 0 || Hides(0, period) || Hides(0, Math.Max(0, period - 1)));

    /// <summary>Any measure of a row, by period.</summary>
    public double[] Screen(double[] values, int row = 0) =>
        [.. values.Select((value, period) => Hides(row, period) ? double.NaN : value)];

    private static HashSet<int>[] Pattern(Published published, int index)
    {
        List<CaseloadResult> all = [.. published.Results.All.Select(scenario => scenario.Caseloads[index])];
        var (layout, rows) = (all[0].Layout, all[0].Reported);
        var people = rows.ToDictionary(row => row, row => all.ConvertAll(caseload => caseload.Population(row)));
        var suppression = new Suppression(
            layout,
            [.. rows.Skip(1).GroupBy(row => layout.Categories[row].Breakdown, (_, own) => own.ToArray())],
            published.Threshold,
            row => Numeral.Round(people[row][0].Sum()));
        return Array.ConvertAll(
            Rows.All(published.Results.Dates.Count),
            date => people[0].Exists(own => published.IsSmall(own[date]))
                ? [.. rows]
                : suppression.Hide(row => people[row].Select(own => own[date])));
    }
}
