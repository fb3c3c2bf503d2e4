namespace Muster.Workbench;

/// <summary>
/// The scenarios side by side. Here each is set against the baseline, whatever it is usually set against.
/// </summary>
/// <param name="results">The scenarios.</param>
/// <param name="hidden">Those that are left out of the charts.</param>
internal sealed class ScenarioComparison(Results results, IReadOnlySet<string> hidden)
{
    private readonly ReportView view = new(new Published(results));

    public Words Words => view.Words;

    public IEnumerable<Chart> Charts()
    {
        var baseline = results.All[0];
        var drawn = results.All.Skip(1).Where(one => !hidden.Contains(one.Name)).ToList();
        List<ChartLine> lines = [.. drawn.Prepend(baseline).Select(one => Line(one, one.Population()))];
        if (baseline.Capacity.TryGetValue(0, out var beds))
            lines.Add(view.Line(Words["Capacity", "Capacidad"], beds, 0) with { Kind = LineKind.Capacity });
        yield return view.Chart(Words["People in prison", "Personas en prisión"], view.Unit, lines);
        if (drawn.Count > 0)
        {
            yield return view.Differences(
                Words["Impact on the population", "Impacto en la población"],
                baseline.Name,
                [.. drawn.Select(one => Line(one, one.Difference.Population()))]);
        }
    }

    /// <summary>The report's table, in which each is set against its own comparison.</summary>
    public PageTable Table() => new ScenariosSection(view).SideBySide() with { Strong = [] };

    private ChartLine Line(ScenarioResult scenario, double[] values) =>
        view.Line(Words.Scenario(scenario), values, view.StyleOf(scenario));
}
