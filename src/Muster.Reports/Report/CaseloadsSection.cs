using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>Parole, probation and the other stocks beside the prison.</summary>
internal sealed class CaseloadsSection(ReportView view) : ReportSection(view)
{
    private const int MostScenarios = 6;
    private const int MostRows = 30;

    public override string Id => "caseloads";

    public override string Title => Words["Caseloads"];

    /// <summary>Those that have people in some scenario.</summary>
    private IEnumerable<PublishedCaseload> Used => Published.Caseloads.Where(
        shown => Results.All.Any(scenario => shown.In(scenario).Population().Max() >= 0.5));

    public override IEnumerable<string> Findings() => Used.Take(3).Select(Trend).OfType<string>();

    public override IEnumerable<RenderFragment> Parts()
    {
        foreach (var shown in Used)
        {
            var own = shown.In(View.Lead);
            yield return Show.Heading(Words.Capital(own.Name));
            var isEmpty = own.Population().Max() < 0.5;
            if ((isEmpty ? Empty() : Trend(shown)) is { } opening)
                yield return Show.Paragraph(opening);
            yield return Show.Figure(Chart(shown), Words);
            if (isEmpty)
                continue;
            yield return Show.Table(View.Rounded(ByYear(shown, own)));
            if (own.Reported.Length > 1 && own.Reported.Skip(1).Any(row => IsKnown(own, row)))
                yield return Show.Table(View.Rounded(ByCategory(shown, own)));
        }
    }

    /// <summary>Every caseload of a scenario in one table; null if there are none.</summary>
    public PageTable? Overview(ScenarioResult scenario) => Published.Caseloads.Count == 0 ? null : PageTable.Of(
        Title,
        View.SomeYears,
        [
            (Words["Financial year"], year => Words.Year(Results, year)),
            .. Published.Caseloads.Select<PublishedCaseload, (string, Func<FinancialYear, string>)>(shown => (
                Words.Capital(shown.In(scenario).Name),
                year => View.Count(shown.Screen(shown.In(scenario).Population())[year.Last]))),
        ]) with
    {
        Unit = Words["At each year’s end"],
    };

    private static bool IsKnown(CaseloadResult own, int row) =>
        !own.Layout.ValuesOf(row).Contains(Trait.Unknown) && own.Population(row).Max() >= 0.5;

    /// <summary>Null if it has nobody at either end, or an end is hidden.</summary>
    private string? Trend(PublishedCaseload shown)
    {
        var own = shown.In(View.Lead);
        var people = shown.Screen(own.Population());
        if (!(people[0] + people[^1] >= 0.5))
            return null;
        var (name, from, to) = (Words.Quote(own.Name), View.Count(people[0]), View.Count(people[^1]));
        return Words[$"The caseload {name} goes from {from} people to {to}."] + Shortfall(own, people);
    }

    private string Empty()
    {
        var lead = Words.InScenario(View.Lead.Name);
        return Words[$"Nobody is counted on it {lead}. The chart shows the people who join it in other scenarios."];
    }

    private string Shortfall(CaseloadResult own, double[] people) =>
        own.Capacity.TryGetValue(0, out var places)
        && Rows.Where(people.Length, period => people[period] > places[period] + 1e-6) is [var first, ..]
            ? first == 0
                ? Words[" It is already over its capacity."]
                : Words[$" It first exceeds its capacity in {Words.Month(Results.Dates[first])}."]
            : "";

    /// <summary>With a line for each scenario in which it differs.</summary>
    private TimeChart Chart(PublishedCaseload shown)
    {
        var own = shown.In(View.Lead);
        List<ChartLine> lines =
        [
            .. Results.All.Prepend(View.Lead).Distinct()
                .Where(scenario => scenario == View.Lead || shown.In(scenario).Over(own).Max(Math.Abs) >= 1)
                .Take(MostScenarios)
                .Select(
                    one => View.Line(Words.Scenario(one), shown.Screen(shown.In(one).Population()), View.StyleOf(one))),
        ];
        if (own.Capacity.TryGetValue(0, out var places))
            lines.Add(View.Line(Words["Capacity"], places, 0) with { Kind = LineKind.Capacity });
        var name = Words.Quote(own.Name);
        return View.Chart(Words.Sense("on a caseload", $"People on {name}"), View.Unit, lines);
    }

    private PageTable ByYear(PublishedCaseload shown, CaseloadResult own)
    {
        var people = shown.Screen(own.Population());
        List<(string, Func<FinancialYear, string>)> columns =
        [
            (Words["Financial year"], year => Words.Year(Results, year)),
            (Words["Entries"], Flow(own.Entries())),
            (Words["Completions"], Flow(own.Completions())),
            (Words["Revocations"], Flow(own.Revocations())),
            (Words["People"], year => View.Count(people[year.Last])),
        ];
        if (own.Intervals?.Population[0].Select(values => shown.Screen(values)).ToArray().Band(0.9) is { } range)
            columns.Add((range.Name(Words), year => Words.Range(range, year.Last, View.People)));
        if (own.Settings.Revocations is null)
            columns.RemoveAt(3);
        return PageTable.Of(Words["By financial year"], View.SomeYears, columns) with
        {
            Unit = View.OfLead(Words["Flows during the year, and numbers at its end"]),
        };

        Func<FinancialYear, string> Flow(double[] flows) =>
            year => View.Count(year.Periods.Any(period => shown.HidesFlows(0, period)) ? double.NaN : year.Sum(flows));
    }

    private PageTable ByCategory(PublishedCaseload shown, CaseloadResult own)
    {
        var rows = own.Reported[1..].Keeping(row => own.Population(row).Max() >= 0.5);
        return PageTable.Of(
            Words["Who is on it"],
            rows.Take(MostRows),
            [
                (Words["Category"], row => Words.Qualified(own.Layout, row)),
                .. View.Milestones.Select<int, (string, Func<int, string>)>(
                    period => (View.DateOf(period), row => View.Count(shown.Screen(own.Population(row), row)[period]))),
            ]) with
        {
            Unit = View.OfLead(View.Unit),
            Note = rows.Length > MostRows ? View.SeeFile("caseloads") : null,
        };
    }
}
