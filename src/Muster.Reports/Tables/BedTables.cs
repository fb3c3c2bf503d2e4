namespace Muster.Reports;

/// <summary>The tables of beds needed and of units to build.</summary>
internal sealed class BedTables(Published published)
{
    private readonly Results results = published.Results;

    private IEnumerable<(ScenarioResult Scenario, BedPlan Plan)> Plans =>
        results.All.Where(scenario => scenario.Beds is not null).Select(scenario => (scenario, scenario.Beds!));

    public IEnumerable<ResultTable> All()
    {
        var words = Words.In(results.Settings.Language);
        if (Plans.Any())
        {
            yield return new(
                "beds",
                words["Beds needed by financial year"],
                "scenario,year,breakdown,category,peak,beds_needed,capacity,beds_to_add,beds_built,capital_cost",
                Needed);
        }

        if (Plans.Any(one => one.Plan.Builds(0)))
        {
            yield return new(
                "build",
                words["Units to build, and when to order them"],
                "scenario,breakdown,category,units,new_beds,order_by,needed_by,opens,capital_cost",
                Orders);
        }
    }

    private void Needed(IRows rows)
    {
        foreach (var (scenario, plan) in Plans)
        {
            var people = plan.Needed.Keys.ToDictionary(row => row, scenario.Population);
            foreach (var (year, (row, needed)) in results.Years.SelectMany(_ => plan.Needed, ValueTuple.Create))
            {
                var (category, beds) = (results.Layout.Categories[row], scenario.Capacity.GetValueOrDefault(row));
                var (isHidden, hidesPlan) = (published.HidesBeds(scenario, row, year), published.EverHides(row));
                rows.Text(scenario.Name).Number(year.Year).Text(category.Breakdown).Text(category.Name);
                ResultTables.Cells(rows, isHidden, year.Peak(people[row]), year.Peak(needed));
                rows.Number(beds?[year.Last] ?? double.NaN);
                ResultTables.Cells(rows, isHidden, scenario.BedsToAdd(row, year));
                ResultTables.Cells(
                    rows,
                    hidesPlan,
                    plan.Builds(row) ? plan.Built(row, results.Dates[year.Last]) : double.NaN,
                    plan.Builds(row) ? plan.CapitalCostIn(row, year) : double.NaN);
                rows.End();
            }
        }
    }

    /// <summary>The date on which a small category fills its beds would give its count away.</summary>
    private void Orders(IRows rows)
    {
        foreach (var (scenario, order) in results.All.SelectMany(one => one.Beds?.Orders ?? [], ValueTuple.Create))
        {
            var (category, isHidden) = (results.Layout.Categories[order.Row], published.EverHides(order.Row));
            rows.Text(scenario.Name).Text(category.Breakdown).Text(category.Name);
            ResultTables.Cells(rows, isHidden, order.Units, order.Beds);
            foreach (var date in (DateOnly[])[order.OrderBy, order.Needed, order.Opens])
                _ = isHidden ? rows.Hidden() : rows.Date(date);
            ResultTables.Cells(rows, isHidden, order.Cost);
            rows.End();
        }
    }
}
