using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>A scenario's beds needed and units to build, and what it does to another's.</summary>
internal sealed class BedPlanPart(ReportView view, ScenarioResult scenario)
{
    private const int MostRows = 30;
    private const int MostLevels = 8;

    private readonly Results results = view.Results;
    private readonly Words words = view.Words;
    private readonly BedPlan plan = scenario.Beds!;
    private readonly BedWords said = new(view.Results, scenario, view.Words);

    private BedPlan? Other => results.Find(scenario.Scenario.CompareTo).Beds;

    private string Hidden => words.Number(double.NaN);

    public string Finding()
    {
        var need = results.Years.Any(year => view.Published.HidesBeds(0, year)) ? "" : said.Need();
        return $"{need} {said.Build(view.Published.EverHides)}".Trim();
    }

    /// <summary>For the section on capacity.</summary>
    public IEnumerable<RenderFragment> Parts()
    {
        yield return Show.Heading(words["Beds needed"]);
        yield return Show.Paragraph($"{Finding()} {Learned()}".Trim());
        yield return Show.Table(view.Noted(ByYear()));
        if (plan.Orders.Length > 0)
            yield return Show.Table(view.Noted(Orders()));
    }

    /// <summary>For a scenario's statement.</summary>
    public IEnumerable<(string, string[])> Terms() => plan.Builds(0) ? [(words["Building"], [said.Effect(Other)])] : [];

    /// <summary>The orders that a scenario moves, if there are any.</summary>
    public IEnumerable<RenderFragment> Moved()
    {
        var moved = plan.Against(Other).ToList();
        if (moved.Count == 0)
            yield break;
        var table = Table(
            words["Orders that it moves"],
            moved,
            one => one.Row,
            [
                (words["Units"], one => words.Number(one.Units)),
                (words["Order by, without"], one => When(one.Without)),
                (words["Order by, with"], one => When(one.With)),
                (words["Capital cost"], one => said.Money(one.Cost)),
            ]);
        var note = words["A unit that is not needed before the horizon may be needed after it."];
        yield return Show.Table(view.Noted(table with { Note = $"{note} {table.Note}".Trim() }));

        string When(BuildOrder? order) => order is null ? words["not needed"] : OrderBy(order);
    }

    /// <summary>What it adds to the capital cost in each financial year; null if that is always nothing.</summary>
    public double[]? CapitalCosts() =>
        results.Years.Select(year => plan.CapitalCostIn(0, year) - (Other?.CapitalCostIn(0, year) ?? 0)).ToArray()
            is var costs && Array.Exists(costs, cost => Math.Abs(cost) >= 0.5)
            ? costs
            : null;

    private string OrderBy(BuildOrder order)
    {
        var date = words.ShortDate(order.OrderBy);
        return order.IsLate ? words[$"{date} (passed)"] : date;
    }

    private string Learned()
    {
        if (results.Facts.OfType<PeakMargin>().FirstOrDefault() is not var (peak, _, from, to))
            return "";
        var (share, first, last) = (words.Percent(peak.Value, 1), words.Month(from), words.Month(to));
        return words[
            $"From {first} to {last}, the fullest day of a year was on average {share} above its month’s mean."];
    }

    private PageTable ByYear()
    {
        var levels = plan.Needed.Keys.Where(row => row > 0).GroupBy(row => results.Layout.Categories[row].Breakdown)
            .OrderByDescending(rows => rows.Any(plan.Builds)).Take(1).SelectMany(rows => rows).ToList();
        List<(string, Func<FinancialYear, string>)> columns =
        [
            (words["Financial year"], year => words.Year(results, year)),
            .. levels.Take(MostLevels).Append(0).Select<int, (string, Func<FinancialYear, string>)>(row => (
                words.Category(results.Layout, row),
                year => view.Published.HidesBeds(row, year) ? Hidden : Beds(year.Peak(plan.Needed[row])))),
        ];
        if (scenario.Capacity.TryGetValue(0, out var capacity))
            columns.Add((words["Capacity"], year => words.Number(capacity[year.Last])));
        if (plan.Orders.Length > 0)
        {
            columns.Add((words["Built"], year => words.Number(plan.Built(0, results.Dates[year.Last]))));
            columns.Add((words["Capital cost"], year => said.Money(plan.CapitalCostIn(0, year))));
        }

        return PageTable.Of(words["Beds needed by year"], view.SomeYears, columns) with
        {
            Unit = view.OfLead(words["People in each column’s fullest month, with the margin"]),
            Note = levels.Count > MostLevels || view.SomeYears.Count < results.Years.Count
                ? view.SeeFile("beds")
                : null,
        };

        string Beds(double beds) => words.Number(Shortfall.WholeBeds(beds));
    }

    private PageTable Orders() => Table(
        words["Units to build"],
        [.. plan.Orders.OrderBy(order => order.OrderBy)],
        order => order.Row,
        [
            (words["Units"], order => words.Number(order.Units)),
            (words["Beds"], order => words.Number(order.Beds)),
            (words["Order by"], OrderBy),
            (words["Needed by"], order => words.ShortDate(order.Needed)),
            (words["Opens"], order => words.ShortDate(order.Opens)),
            (words["Capital cost"], order => said.Money(order.Cost)),
        ]);

    private PageTable Table<T>(
        string title, List<T> items, Func<T, int> rowOf, (string Heading, Func<T, string> Cell)[] columns) =>
        PageTable.Of(
            title,
            items.Take(MostRows),
            [
                (words["For"], item => words.Qualified(results.Layout, rowOf(item))),
                .. columns.Select<(string Heading, Func<T, string> Cell), (string, Func<T, string>)>(column =>
                    (column.Heading, item => view.Published.EverHides(rowOf(item)) ? Hidden : column.Cell(item))),
            ]) with
        {
            Note = items.Count > MostRows ? view.SeeFile("build") : null,
        };
}
