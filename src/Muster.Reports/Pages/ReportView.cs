using System.Text.Json;

namespace Muster.Reports;

/// <summary>What the report shows of a run.</summary>
internal sealed class ReportView(Results results)
{
    public Results Results => results;

    /// <summary>The lines of the main chart, as JSON: the history, each scenario, and the capacity.</summary>
    public string Chart()
    {
        var lines = new List<object>();
        if (results.History is { } past)
            lines.Add(Line("History", "history", past.Dates, past.Population(0)));
        lines.AddRange(
            results.All.Select(scenario => Line(scenario.Name, "projection", results.Dates, scenario.Population())));
        if (results.All[0].Capacity.TryGetValue(0, out var beds))
            lines.Add(Line("Capacity", "capacity", results.Dates, beds));
        return JsonSerializer.Serialize(lines);
    }

    private static object Line(string name, string kind, IEnumerable<DateOnly> dates, double[] values) => new
    {
        name,
        kind,
        points = dates.Zip(values).Where(point => !double.IsNaN(point.Second))
            .Select(point => new object[] { Day.Text(point.First), Math.Round(point.Second, 1) }),
    };
}
