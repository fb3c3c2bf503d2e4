namespace Muster.Benchmarks;

/// <summary>The budget is 50 ms for one more scenario.</summary>
internal sealed class OneMoreScenario : IBenchmark
{
    private const int Added = 50;

    public string Name => "scenario";

    public string Description => "One more scenario on the Illinois example's prison, with a horizon of 30 years.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        var yaml = IllinoisProject.WritePrisonAlone(scratch).Replace("horizon: 10 years", "horizon: 30 years");
        var projection = Project.Load(scratch.Write(ProjectSettings.FileName, yaml)).Open(default);
        if (projection.Timeline.Periods != 360)
            throw new InvalidOperationException("The example's horizon was not lengthened.");

        yield return "| Scenario | Milliseconds |";
        yield return "|---|---:|";
        foreach (var scenario in projection.Plan.Scenarios.Skip(1))
            yield return $"| `{scenario.Name}`, counted in every breakdown | {Counting(projection, scenario):F1} |";

        var credits = Enumerable.Range(1, Added).Select(days => $$"""
              - name: credit-{{days}}
                changes:
                  - where: group = "court" and class in ("3", "4") and not violent and stay > 60 days
                    from: 2025-07-01
                    uptake: 50%
                    stay: -{{days}} days
            """);
        var each = (Whole(scratch, [yaml, .. credits]) - Whole(scratch, [yaml])) / Added;
        yield return $"| Each of {Added} more credits in `muster run`, with every file written | {1000 * each:F1} |";
    }

    /// <summary>The first runs also compile the code and count the baseline, which happens once in a process.</summary>
    private static double Counting(Projection projection, Scenario scenario) =>
        1000 * Measurement.Median(
            25, () => ScenarioRun.Of(projection, scenario, seed: 1, withParts: true));

    private static double Whole(Scratch scratch, string[] lines) =>
        Measurement.OfTool(3, "run", scratch.Write(ProjectSettings.FileName, lines)).Seconds;
}
