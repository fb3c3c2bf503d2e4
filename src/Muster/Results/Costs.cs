using Muster.Modelling;
using Muster.Settings;

namespace Muster;

/// <summary>
/// What a scenario's impact costs. The rate follows the size of the whole change in each year, so the costs of the
/// categories add up to the total's. Beds with a cost of their own are sized on their own.
/// </summary>
internal sealed class Costs
{
    private readonly Results results;
    private readonly ScenarioResult scenario;
    private readonly CostSettings? settings;

    public Costs(Results results, ScenarioResult scenario) =>
        (this.results, this.scenario, settings) = (results, scenario, scenario.Scenario.Settings.Cost);

    /// <summary>The cost of a row of the layout in each financial year; NaN if the project gives no cost.</summary>
    public double[] ByYear(int row)
    {
        var costs = new double[results.Years.Count];
        if (settings is null)
            Array.Fill(costs, double.NaN);
        foreach (var (rate, whole, part) in settings is null ? [] : Kinds(settings, row))
        {
            var (all, own) = (results.Impact(scenario, whole), results.Impact(scenario, part));
            foreach (var (index, year) in results.Years.Index())
            {
                costs[index] +=
                    year.BedYears(own) * rate.RateFor(year.Average(all)) * Math.Pow(1 + rate.Inflation.Value, index);
            }
        }

        return costs;
    }

    /// <summary>
    /// For each kind of bed: its cost, its row in the whole population, and its row within this category.
    /// </summary>
    private IEnumerable<(CostSettings Rate, int Whole, int Part)> Kinds(CostSettings cost, int row)
    {
        if (cost.Except.Length == 0)
            return [(cost, 0, row)];

        var (layout, column) = (results.Layout, Breakdowns.CostColumn(cost));
        var parts = layout.RowsOf(row == 0 ? [column] : [layout.Categories[row].Breakdown, column]);
        return from whole in layout.RowsOf([column])
               let kind = layout.ValuesOf(whole)[0]
               let rate = cost.Except.Where((_, index) => $"{index}" == kind).FirstOrDefault()?.Settings ?? cost
               from part in parts
               where layout.ValuesOf(part).SequenceEqual([.. layout.ValuesOf(row), kind])
               select ((CostSettings)rate, whole, part);
    }
}
