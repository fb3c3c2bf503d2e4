using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>All that a committee needs on one scenario, which can be printed alone.</summary>
internal sealed class ImpactStatement(ReportView view, ScenarioResult scenario)
{
    private const int MostRows = 30;

    private readonly Results results = view.Results;
    private readonly Words words = view.Words;
    private readonly double[] impact = view.Published.Impact(scenario);
    private readonly double[] costs = new Costs(view.Results, scenario).ByYear(0);
    private readonly ScenarioResult comparison = view.Results.Find(scenario.Scenario.CompareTo);
    private readonly BedPlanPart? building = scenario.Beds is null ? null : new(view, scenario);
    private readonly FanBand? range = scenario.ImpactRange();

    private int Last => results.Timeline.Periods;

    private bool InMillions => costs.Max(Math.Abs) >= 2e6;

    public RenderFragment Article() => Show.Statement(
        words["Impact statement"] + (scenario.Scenario.Title is null ? "" : $": {scenario.Name}"),
        scenario.Scenario.Title ?? scenario.Name,
        scenario.Scenario.Preferred ? words["Preferred"] : null,
        [.. Parts()],
        words);

    /// <summary>A term with its paragraphs, or nothing if it has none.</summary>
    private static (string, string[])[] Term(string name, IEnumerable<string> paragraphs) =>
        paragraphs.ToArray() is [_, ..] some ? [(name, some)] : [];

    private IEnumerable<RenderFragment> Parts()
    {
        yield return Show.Paragraph(ScenarioAnswer.Sentence(results, scenario, words), "lead");
        if (scenario.Alerts.Count > 0)
        {
            yield return Show.Bullets(
                scenario.Alerts.Select(alert => Words.Capital(words.Message(alert.Message))), "alert");
        }

        var basis = new StatementBasis(view.Published, scenario, words);
        yield return Show.Terms(
        [
            .. new ScenarioWords(words).Of(scenario.Scenario, results.Settings),
            .. Reach(),
            .. Queues(),
            .. building?.Terms() ?? [],
            .. Term(words["Prices"], basis.Prices()),
        ]);
        foreach (var figure in Figures())
            yield return figure;
        if (Term(words["It rests on"], basis.Paragraphs()) is [_] assumptions)
            yield return Show.Terms(assumptions);
    }

    private IEnumerable<RenderFragment> Figures()
    {
        foreach (var table in building?.Moved() ?? [])
            yield return table;
        var places = new PlaceWords(view.Published, scenario, words);
        RenderFragment[] byPlace = places.MovesCaseloads ? [Show.Table(view.Noted(places.Table(view.SomeYears)))] : [];
        if (impact.All(people => Math.Abs(people) < 0.005))
        {
            foreach (var table in byPlace)
                yield return table;
            yield break;
        }

        var title = words["Impact on the population"];
        yield return Show.Figure(view.Impact(title, scenario), words);
        yield return Show.Table(view.Rounded(ByYear()));
        foreach (var table in byPlace)
            yield return table;
        if (scenario.Changes.Count > 1)
            yield return Show.Table(view.Noted(ByChange()));
        if (results.Affected.Length > 0)
            yield return Show.Aside(Show.Table(view.Noted(WhoIsAffected())));
    }

    /// <summary>Whom a lone change reaches. Several have a table.</summary>
    private IEnumerable<(string, string[])> Reach()
    {
        if (scenario.Changes is not [var change] || !(Reached(change) >= 0.5))
            yield break;
        var (people, days) = (words.Number(Reached(change)), MeanDays(change));
        yield return (
            words["Its reach"],
            [
                words[$"People reached up to {view.End}: {people}. Mean change in their stay: {days} days."],
            ]);
    }

    /// <summary>What it does to the courts' backlog, and to the numbers on licence and waiting for a hearing.</summary>
    private IEnumerable<(string, string[])> Queues()
    {
        var moved =
            from measure in SystemTotals.Stocks
            let with = view.Total(scenario, measure)?[^1]
            let without = view.Total(comparison, measure)?[^1]
            where Math.Abs(with - without ?? 0) >= Math.Max(view.People.Nearest, 0.01 * without ?? 0)
            let name = words.Measure(measure)
            select words[$"{name}: {view.Count(with.Value)} in place of {view.Count(without.Value)}."];
        return string.Join(' ', moved) is { Length: > 0 } text ? [(words[$"In {view.End}"], [text])] : [];
    }

    private PageTable ByYear()
    {
        var (people, without) = (scenario.Population(), comparison.Population());
        List<(string, Func<FinancialYear, string>)> columns =
        [
            (words["Financial year"], year => words.Year(results, year)),
            (words["Without"], year => view.Count(without[year.Last])),
            (words["With"], year => view.Count(people[year.Last])),
            (words["Beds"], year => words.Signed(impact[year.Last])),
        ];
        if (range is not null)
            columns.Add((range.Name(words), year => words.Range(range, year.Last, Notation.Change)));
        columns.Add((words["Bed-years"], year => words.Signed(year.BedYears(impact))));
        var cost = scenario.Scenario.Settings.AnyCost;
        if (cost is not null)
            columns.Add((CostHeading(cost.Currency), year => Amount(costs[year.Year - results.Years[0].Year])));
        var capital = building?.CapitalCosts();
        if (capital is not null)
        {
            columns.Add((
                words["Capital cost"],
                year => words.Money(capital[year.Year - results.Years[0].Year], cost?.Currency)));
        }

        var table = PageTable.Of(words["Beds by year"], view.SomeYears, columns);
        string[] total =
        [
            words["All years"],
            .. Enumerable.Repeat("", range is null ? 3 : 4),
            words.Signed(results.Years.Sum(year => year.BedYears(impact))),
            .. cost is null ? [] : new[] { Amount(costs.Sum()) },
            .. capital is null ? [] : new[] { words.Money(capital.Sum(), cost?.Currency) },
        ];
        return table with
        {
            Unit = words["People at each year’s end without the scenario and with it, and the difference"],
            Rows = [.. table.Rows, total],
            Strong = [table.Rows.Count],
            Note = words["A bed-year is one bed for one year."]
                + (cost is null ? "" : words[" A negative cost is a saving."])
                + MeanPrice(cost),
        };
    }

    /// <summary>What turns the total of bed-years into the total cost, where no one price does.</summary>
    private string MeanPrice(CostSettings? cost)
    {
        var price = costs.Sum() / results.Years.Sum(year => year.BedYears(impact));
        var isOneWay = impact.All(beds => beds < 0.005) || impact.All(beds => beds > -0.005);
        if (cost is null || !isOneWay || !double.IsFinite(price) || Math.Abs(price - Costs.RateFor(cost, 0)) < 0.5)
            return "";
        var mean = words.Money(price, cost.Currency);
        return words[$" Over all years, the mean price of a bed-year is {mean}."];
    }

    private string CostHeading(string? currency) =>
        $"{currency}\u00a0{(InMillions ? words["million"] : "")}".Trim() is { Length: > 0 } unit
            ? words[$"Cost ({unit})"]
            : words["Cost"];

    private string Amount(double cost) =>
        InMillions ? words.Number(cost / 1e6, Notation.Change with { Decimals = 1 }) : words.Signed(cost);

    private PageTable ByChange()
    {
        var table = PageTable.Of(
            words["Each change’s part"],
            scenario.Changes,
            [
                (words.Sense("in the law", "Change"), change => change.Name),
                (words["People reached"], change => words.Number(Reached(change))),
                (words["Mean change in stay (days)"], MeanDays),
                (words["Beds, alone"], change => words.Signed(change.Alone[Last])),
                (words["Beds, its share"], change => words.Signed(change.Share[Last])),
            ]);
        return table with
        {
            Unit = words[$"People reached up to {view.End}, and beds at that date"],
            Note = words[
                "Two changes that free the same bed do not add up. The shares (Shapley values) divide their joint "
                    + "effect among them."],
        };
    }

    private string MeanDays(ChangeResult change) =>
        Reached(change) is 0 ? "" : words.Signed(results.Years.Sum(year => year.Sum(change.Days)) / Reached(change));

    /// <summary>Hidden with any one year's, which it would give away.</summary>
    private double Reached(ChangeResult change) => results.Years.Select(year => year.Sum(change.People))
        .Sum(people => view.Published.IsSmall(people) ? double.NaN : people);

    private PageTable WhoIsAffected()
    {
        // An effect that has faded by the horizon is shown at the end of the year in which it is largest.
        var height = results.Years.Select(year => year.Last).MaxBy(period => Math.Abs(impact[period]));
        var at = Math.Abs(impact[Last]) < 0.8 * Math.Abs(impact[height]) ? height : Last;
        var rows = results.Affected
            .Select(row => (
                Name: $"{Words.Capital(words.Breakdown(results.Layout.Categories[row].Breakdown))}: "
                    + words.Category(results.Layout, row),
                Without: view.Published.Population(comparison, row)[at],
                Impact: view.Published.Impact(scenario, row)[at]))
            .Where(row => !(row.Without + Math.Abs(row.Impact) < 0.5)).ToList();
        var table = PageTable.Of(
            words["Who is affected"],
            rows.Take(MostRows),
            [
                (words["Category"], row => row.Name),
                (words["Without"], row => view.Count(row.Without)),
                (words["Impact"], row => words.Signed(row.Impact)),
                (words["Impact (%)"], row =>
                    words.Growth(row.Without, row.Without + (Math.Abs(row.Impact) < 0.5 ? 0 : row.Impact))),
            ]);
        var when = words.Month(results.Dates[at]);
        return table with
        {
            Unit = words[$"People in prison in {when}"],
            Note = rows.Count > MostRows ? view.SeeFile("affected") : null,
        };
    }
}
