namespace Muster.Reports;

/// <summary>The true figures of the prison or of a caseload, from which it is decided what to hide.</summary>
/// <param name="Layout">Its categories.</param>
/// <param name="Breakdowns">The rows of each breakdown that is published.</param>
/// <param name="Years">The financial years of the projection.</param>
/// <param name="Scenarios">Its count in each scenario, the baseline first.</param>
internal sealed record StockFigures(
    Layout Layout,
    IReadOnlyList<int[]> Breakdowns,
    IReadOnlyList<FinancialYear> Years,
    IReadOnlyList<ScenarioFigures> Scenarios)
{
    /// <summary>Each row's counts up to the origin; none where the past is not published.</summary>
    public double[][] Past { get; init; } = [];

    public static StockFigures OfPrison(Results results, IReadOnlyList<int[]> breakdowns)
    {
        var (whole, rows) = (results.Whole, Rows.All(results.Layout.Categories.Count));
        var scenarios = whole.All.Zip(
            results.All, (own, shown) => Of(whole, own, breakdowns, own.Population, own.Flows, shown.Withheld));
        return new StockFigures(whole.Layout, breakdowns, whole.Years, [.. scenarios])
        {
            Past = whole.History is null ? [] : Array.ConvertAll(rows, row => whole.Past(row)!),
        };
    }

    public static StockFigures OfCaseload(Results results, int index)
    {
        var (whole, usual) = (results.Whole, results.All[0].Caseloads[index]);
        List<int[]> breakdowns = [.. usual.Reported.Skip(1)
            .GroupBy(row => usual.Layout.Categories[row].Breakdown, (_, own) => own.ToArray())];
        var scenarios = whole.All.Zip(results.All, (scenario, shown) =>
        {
            var own = scenario.Caseloads[index];
            return Of(whole, scenario, breakdowns, own.Population, Flows, shown.Caseloads[index].Withheld);

            Flows[] Flows(int row) => [.. own.Entries(row).Zip(
                own.Completions(row), (entries, exits) => new Flows { Admissions = entries, Releases = exits })];
        });
        return new StockFigures(usual.Layout, breakdowns, whole.Years, [.. scenarios]);
    }

    private static ScenarioFigures Of(
        Results whole,
        ScenarioResult scenario,
        IReadOnlyList<int[]> breakdowns,
        Func<int, double[]> people,
        Func<int, Flows[]> flows,
        bool[] withheld)
    {
        int[] rows = [0, .. breakdowns.SelectMany(breakdown => breakdown)];
        return new ScenarioFigures(
            scenario.Name,
            whole.ComparisonsOf(scenario).ConvertAll(other => other.Name),
            rows.ToDictionary(row => row, people),
            rows.ToDictionary(row => row, flows),
            withheld);
    }
}

/// <summary>A stock's true figures in one scenario, by row and then by period.</summary>
/// <param name="Name">The scenario.</param>
/// <param name="Comparisons">The scenarios against which a reader will set it.</param>
/// <param name="People">The counts.</param>
/// <param name="Flows">The flows.</param>
/// <param name="Withheld">The periods in which its published total leaves a few people out.</param>
internal sealed record ScenarioFigures(
    string Name,
    List<string> Comparisons,
    Dictionary<int, double[]> People,
    Dictionary<int, Flows[]> Flows,
    bool[] Withheld)
{
    public bool IsWithheld(int period) => Withheld.ElementAtOrDefault(period);
}
