namespace Muster;

/// <summary>What a scenario changes in one place.</summary>
/// <param name="Name">The prison, a caseload, or all of them.</param>
/// <param name="People">The people more or fewer on each date.</param>
/// <param name="Costs">
/// Their cost in each financial year; NaN if the project gives none for people who are moved.
/// </param>
internal sealed record PlaceEffect(string Name, double[] People, double[] Costs)
{
    /// <summary>Less than this many people is what rounding leaves of nobody.</summary>
    private const double Nobody = 0.005;

    public bool IsMoved => People.Any(people => Math.Abs(people) >= Nobody);
}

/// <summary>What a scenario does and costs in prison and on each caseload, and the net.</summary>
internal static class NetCost
{
    /// <summary>The prison, each caseload, and last their sum.</summary>
    /// <param name="results">The results.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="against">The scenario that it is compared to; by default the one that it names.</param>
    public static List<PlaceEffect> Of(Results results, ScenarioResult scenario, string? against = null)
    {
        scenario =
            scenario with { Scenario = scenario.Scenario with { CompareTo = against ?? scenario.Scenario.CompareTo } };
        List<PlaceEffect> places =
        [
            new(CaseloadSettings.Prison, results.Impact(scenario, 0), new Costs(results, scenario).ByYear(0)),
            .. scenario.Caseloads.Zip(
                results.Find(scenario.Scenario.CompareTo).Caseloads,
                (own, other) => new PlaceEffect(
                    own.Name, own.Over(other), CostsOf(own, other, scenario.Scenario.Settings, results.Years))),
        ];
        var costed = places.FindAll(place => place.IsMoved || !double.IsNaN(place.Costs[0]))
            .DefaultIfEmpty(places[0]).ToList();
        return
        [
            .. places,
            new(
                CaseloadSettings.Everywhere,
                [.. results.Dates.Select((_, period) => places.Sum(place => place.People[period]))],
                [.. places[0].Costs.Select((_, year) => costed.Sum(place => place.Costs[year]))]),
        ];
    }

    private static double[] CostsOf(
        CaseloadResult own, CaseloadResult other, ProjectSettings project, IReadOnlyList<FinancialYear> years) =>
        own.Settings.Cost is not { } cost ? [.. years.Select(_ => double.NaN)] : Costs.ByYear(
            years,
            from row in cost.Except.Length == 0 ? [0] : own.Layout.RowsOf([CaseloadLayouts.CostColumn])
            let exception = cost.Except.Where((_, index) => row > 0 && $"{index}" == own.Layout.ValuesOf(row)[0])
            let rate = (CostSettings?)exception.FirstOrDefault()?.Settings ?? cost
            let people = own.Over(other, row)
            select (project.InItsPrices(rate), people, people));
}
