namespace Muster;

/// <summary>
/// What a scenario's impact costs. The rate follows the size of the whole change in each month, so the costs of the
/// categories add up to the total's. Beds with a cost of their own are sized on their own.
/// </summary>
internal sealed class Costs
{
    private readonly Results results;
    private readonly ScenarioResult scenario;
    private readonly CostSettings? settings;

    public Costs(Results results, ScenarioResult scenario) =>
        (this.results, this.scenario, settings) = (results, scenario, scenario.Scenario.Settings.Cost);

    /// <summary>The column that says which of a cost's exceptions applies. No user's column has it.</summary>
    public static string ColumnOf(CostSettings cost) => "#" + string.Join('#', cost.Except.Select(one => one.Where));

    /// <summary>The cost of a row of the layout in each financial year; NaN if the project gives no cost.</summary>
    public double[] ByYear(int row) => settings is null
        ? [.. results.Years.Select(_ => double.NaN)]
        : ByYear(
            results.Years,
            Kinds(settings, row).Select(
                kind => (kind.Rate, results.Impact(scenario, kind.Whole), results.Impact(scenario, kind.Part))));

    /// <summary>The cost in each year of some kinds of place, each a part of a change in all places of that kind.</summary>
    public static double[] ByYear(
        IReadOnlyList<FinancialYear> years, IEnumerable<(CostSettings Rate, double[] Whole, double[] Part)> kinds)
    {
        var costs = new double[years.Count];
        foreach (var (rate, all, own) in kinds)
        {
            foreach (var (index, year) in years.Index())
            {
                costs[index] += year.Periods.Sum(period => own[period] * RateFor(rate, all[period])) / 12
                    * Math.Pow(1 + rate.Inflation.Value, index);
            }
        }

        return costs;
    }

    /// <summary>The exception that a value of the column of kinds names, or else the cost itself.</summary>
    public static CostSettings OfKind(CostSettings cost, string kind) =>
        (CostSettings?)cost.Except.Where((_, index) => $"{index}" == kind).FirstOrDefault()?.Settings ?? cost;

    /// <summary>The cost of a person-year in a change of so many beds.</summary>
    public static double RateFor(CostSettings cost, double beds)
    {
        var (low, high) = (cost.Marginal ?? cost.Average!.Value, cost.Average ?? cost.Marginal!.Value);
        var size = Math.Abs(beds);
        return size <= cost.MarginalUpTo ? low
            : size >= cost.AverageFrom ? high
            : low + (high - low) * (size - cost.MarginalUpTo) / (cost.AverageFrom - cost.MarginalUpTo);
    }

    /// <summary>
    /// For each kind of bed: its cost, its row in the whole population, and its row within this category.
    /// </summary>
    private IEnumerable<(CostSettings Rate, int Whole, int Part)> Kinds(CostSettings cost, int row)
    {
        if (cost.Except.Length == 0)
            return [(cost, 0, row)];

        var (layout, column) = (results.Layout, ColumnOf(cost));
        var parts = layout.RowsOf(row == 0 ? [column] : [layout.Categories[row].Breakdown, column]);
        return from whole in layout.RowsOf([column])
               let kind = layout.ValuesOf(whole)[0]
               from part in parts
               where layout.ValuesOf(part).SequenceEqual([.. layout.ValuesOf(row), kind])
               select (OfKind(cost, kind), whole, part);
    }
}
