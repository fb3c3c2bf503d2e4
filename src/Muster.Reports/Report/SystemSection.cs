using Microsoft.AspNetCore.Components;
using Muster.Simulation;

namespace Muster.Reports;

/// <summary>What goes on outside the prison count: the court backlog, parole hearings and people on licence.</summary>
internal sealed class SystemSection(ReportView view) : ReportSection(view)
{
    private const int MostScenarios = 6;

    public override string Id => "system";

    public override string Title => Words["Courts and parole", "Tribunales y libertad condicional"];

    public override IEnumerable<string> Findings()
    {
        if (Total(View.Lead, SystemMeasure.OpenCases) is not { } open || !double.IsFinite(open[0] + open[^1]))
            yield break;
        var (from, to) = (View.Count(open[0]), View.Count(open[^1]));
        yield return Words[
            $"The court backlog goes from {from} open cases to {to}.",
            $"Los casos pendientes en los tribunales pasan de {from} a {to}."];
    }

    public override IEnumerable<RenderFragment> Parts()
    {
        var measures = View.Lead.System.Select(series => series.Measure).Distinct().Order().ToList();
        if (measures.Count == 0)
            yield break;

        foreach (var stock in measures.Where(IsStock))
            yield return Show.Figure(Chart(stock), Words);
        List<(string, Func<FinancialYear, string>)> columns =
            [(Words["Financial year", "Año fiscal"], year => Words.Year(Results, year))];
        foreach (var measure in measures)
        {
            var values = Total(View.Lead, measure)!;
            columns.Add((Words.Measure(measure), year => View.Count(IsStock(measure) ? values[year.Last] : year.Sum(values))));
        }

        yield return Show.Table(PageTable.Of(Words["By financial year", "Por año fiscal"], View.SomeYears, columns) with
        {
            Unit = View.OfLead(Words[
                "Flows during the year, and numbers at its end", "Flujos durante el año y cifras a su cierre"]),
        });
    }

    private static bool IsStock(SystemMeasure measure) =>
        measure is SystemMeasure.OpenCases or SystemMeasure.OnLicence or SystemMeasure.AwaitingHearing;

    /// <summary>A measure over all groups. It is hidden with any of its parts, which it would give away.</summary>
    private double[]? Total(ScenarioResult scenario, SystemMeasure measure) =>
        scenario.System.Where(series => series.Measure == measure).ToList() is { Count: > 0 } groups
            ? Array.ConvertAll(
                Rows.All(Results.Dates.Count),
                period => groups.Sum(one => Published.IsSmall(one.Values[period]) ? double.NaN : one.Values[period]))
            : null;

    /// <summary>With a line for each scenario in which the measure differs.</summary>
    private TimeChart Chart(SystemMeasure measure)
    {
        var lead = Total(View.Lead, measure)!;
        var lines = from scenario in Results.All.Prepend(View.Lead).Distinct()
                    let values = Total(scenario, measure)
                    where values is not null
                        && (scenario == View.Lead || values.Zip(lead).Any(pair => Math.Abs(pair.First - pair.Second) >= 1))
                    select View.Line(Words.Scenario(scenario), values, View.StyleOf(scenario));
        var unit = Words["At each month’s end", "Al final de cada mes"];
        return View.Chart(Words.Measure(measure), unit, [.. lines.Take(MostScenarios)]) with { FromZero = true };
    }
}
