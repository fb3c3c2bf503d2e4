namespace Muster.Benchmarks;

/// <summary>The budget for the Illinois example's caseloads and housing is as long again as the prison alone.</summary>
internal sealed class BesidePrison : IBenchmark
{
    public string Name => "caseloads";

    public string Description => "The Illinois example with and without its caseloads and housing.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        Measurement.OfTool(1, "example", "illinois", scratch.Folder);
        var whole = File.ReadAllText(scratch[ProjectSettings.FileName]);
        var (unhoused, alone) = (IllinoisProject.Unhoused(whole), IllinoisProject.PrisonAlone(whole));
        yield return "| Project | Seconds | Processor seconds | Peak (MB) | `reform-bill` counted again (ms) |";
        yield return "|---|--:|--:|--:|--:|";
        foreach (var (name, yaml) in (IEnumerable<(string, string)>)
            [("The prison alone", alone), ("With parole and probation", unhoused), ("With housing too", whole)])
        {
            var file = scratch.Write(ProjectSettings.FileName, yaml);
            var (run, projection) = (Measurement.OfTool(3, "run", file), Project.Load(file).Open(default));
            var again = Measurement.Median(
                15, () => ScenarioRun.Of(projection, projection.Plan.Find("reform-bill"), seed: 1, withParts: false));
            yield return $"| {name} | {run.Seconds:F1} | {run.ProcessorSeconds:F1} | {run.Megabytes} "
                + $"| {1000 * again:F0} |";
        }
    }
}
