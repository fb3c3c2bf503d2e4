namespace Muster.Benchmarks;

/// <summary>The target is under 5 seconds and 500 MB.</summary>
internal sealed class ManyChanges : IBenchmark
{
    public string Name => "many-changes";

    public string Description => "Twenty changes that each shorten half of the stays, on 60 records.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        yield return "| Seconds | Processor seconds | Peak (MB) |";
        yield return "|--:|--:|--:|";
        var run = Measurement.OfTool(
            3, "run", "tests/faults/numbers/many-changes", "--format", "csv", "--out", scratch["results"]);
        yield return $"| {run.Seconds:F2} | {run.ProcessorSeconds:F2} | {run.Megabytes:N0} |";
    }
}
