using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>What goes on outside the prison count: the court backlog, parole hearings and people on licence.</summary>
internal sealed class SystemSection(ReportView view) : ReportSection(view)
{
    private const int MostScenarios = 6;

    public override string Id => "system";

    public override string Title => Words["Courts and parole"];

    public override IEnumerable<string> Findings()
    {
        if (View.Total(View.Lead, SystemMeasure.OpenCases) is not { } open || !double.IsFinite(open[0] + open[^1]))
            yield break;
        var (from, to) = (View.Count(open[0]), View.Count(open[^1]));
        yield return Words[$"The court backlog goes from {from} open cases to {to}."];
    }

    public override IEnumerable<RenderFragment> Parts()
    {
        var measures = View.Lead.System.Select(series => series.Measure).Distinct().Order().ToList();
        if (measures.Count == 0)
            yield break;

        yield return Show.Paragraph(string.Join(' ', measures.Where(IsStock).Select(Words.Meaning)));
        var charts = measures.Where(IsStock).Select(Chart).ToList();
        yield return charts is [var only] ? Show.Figure(only, Words) : Show.Multiples(charts, Words);
        List<(string, Func<FinancialYear, string>)> columns =
            [(Words["Financial year"], year => Words.Year(Results, year))];
        foreach (var measure in measures)
        {
            var values = View.Total(View.Lead, measure)!;
            columns.Add(
                (Words.Measure(measure), year => View.Count(IsStock(measure) ? values[year.Last] : year.Sum(values))));
        }

        yield return Show.Table(PageTable.Of(Words["By financial year"], View.SomeYears, columns) with
        {
            Unit = View.OfLead(Words["Flows during the year, and numbers at its end"]),
        });
    }

    private static bool IsStock(SystemMeasure measure) => SystemTotals.Stocks.Contains(measure);

    /// <summary>With a line for each scenario in which the measure differs.</summary>
    private TimeChart Chart(SystemMeasure measure)
    {
        var lead = View.Total(View.Lead, measure)!;
        var lines = from scenario in Results.All.Prepend(View.Lead).Distinct()
                    let values = View.Total(scenario, measure)
                    where values is not null
                    where scenario == View.Lead || values.Zip(lead, (own, other) => Math.Abs(own - other)).Max() >= 1
                    select View.Line(Words.Scenario(scenario), values, View.StyleOf(scenario));
        var unit = Words["At each month’s end"];
        return View.Chart(Words.Measure(measure), unit, [.. lines.Take(MostScenarios)]);
    }
}
