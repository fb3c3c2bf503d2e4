namespace Muster.Reports;

/// <summary>What the report shows of a run.</summary>
internal sealed class ReportView(Results results)
{
    public Results Results => results;

    public TimeChart Chart(Words words)
    {
        List<ChartLine> lines = [.. results.All.Select(one => new ChartLine(one.Name, results.Dates, one.Population()))];
        if (results.History is { } past)
            lines.Insert(0, new(words["Counted", "Observada"], past.Dates, past.Population(0), LineKind.History));
        if (results.All[0].Capacity.TryGetValue(0, out var beds))
            lines.Add(new(words["Capacity", "Capacidad"], results.Dates, beds, LineKind.Capacity));
        return new(words["People in prison", "Personas en prisión"], words["At each month’s end", "A fin de mes"], lines)
        {
            Origin = results.Dates[0],
        };
    }
}
