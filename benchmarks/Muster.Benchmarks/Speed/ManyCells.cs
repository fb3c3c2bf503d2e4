namespace Muster.Benchmarks;

/// <summary>The target is under 500 MB, or a refusal.</summary>
internal sealed class ManyCells : IBenchmark
{
    private const int Values = 30_000;

    /// <summary>Enough that most values have the 15 releases which earn them a curve of their own.</summary>
    private const int StaysAValue = 20;

    private static readonly DateOnly Origin = new(2024, 6, 30);

    public string Name => "many-cells";

    public string Description => $"Observed stays `by` a column with {Values:N0} values.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        File.WriteAllLines(scratch["stays.csv"], Stays().Prepend("admitted,released,statute"));
        yield return "| Stays on file | Outcome | Seconds | Processor seconds | Peak (MB) |";
        yield return "|--:|---|--:|--:|--:|";
        var project = scratch.Write(
            ProjectSettings.FileName,
            $"origin: {Origin:O}",
            "data: { stays: stays.csv }",
            "groups: [{ name: all, arrivals: replay, stay: { method: observed, by: [statute] } }]");
        var run = Measurement.OfToolOrRefusal("run", project, "--format", "csv");
        yield return $"| {Values * StaysAValue:N0} | {(run.Refusal is null ? "Counted" : "Refused")} | "
            + $"{run.Seconds:F2} | {run.ProcessorSeconds:F2} | {run.Megabytes:N0} |";
        if (run.Refusal is not null)
            yield return $"\n{run.Refusal}";
    }

    /// <summary>All stays last up to ten years, and end in the last three or are still open.</summary>
    private static IEnumerable<string> Stays()
    {
        var random = new Random(1);
        for (var stay = 0; stay < Values * StaysAValue; stay++)
        {
            var ends = Origin.AddDays(random.Next(-1_095, 180));
            var admitted = DateOnly.FromDayNumber(Math.Min(ends.DayNumber, Origin.DayNumber) - random.Next(3_650));
            yield return $"{admitted:O},{(ends <= Origin ? $"{ends:O}" : "")},S{stay % Values}";
        }
    }
}
