namespace Muster.Benchmarks;

/// <summary>The target is at most 5 times the processor seconds of the example as it is shipped.</summary>
internal sealed class EightClauses : IBenchmark
{
    private const string Bill = "tests/faults/numbers/eight-clauses/scenarios.yaml";

    public string Name => "clauses";

    public string Description => "A bill of eight clauses in place of the Illinois example's scenarios.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        IllinoisProject.WritePrisonAlone(scratch);
        yield return "| Scenarios | Seconds | Processor seconds | Against the example | Peak (MB) |";
        yield return "|---|--:|--:|--:|--:|";
        var shipped = Measure();
        yield return Row("As shipped", shipped);

        // The scenarios are the last key of the example's project file.
        var settings = File.ReadAllLines(scratch[ProjectSettings.FileName]).TakeWhile(line => line != "scenarios:");
        scratch.Write(ProjectSettings.FileName, [.. settings, .. File.ReadLines(Bill)]);
        yield return Row("The bill", Measure());

        Measurement Measure() => Measurement.OfTool(3, "run", scratch.Folder, "--format", "csv");

        string Row(string name, Measurement run) => $"| {name} | {run.Seconds:F2} | {run.ProcessorSeconds:F2} | "
            + $"{run.ProcessorSeconds / shipped.ProcessorSeconds:F1} times | {run.Megabytes:N0} |";
    }
}
