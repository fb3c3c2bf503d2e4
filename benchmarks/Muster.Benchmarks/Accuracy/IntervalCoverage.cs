namespace Muster.Benchmarks;

/// <summary>The 90% intervals should hold the truth 85–95% of the time.</summary>
internal sealed class IntervalCoverage : IBenchmark
{
    private const int Systems = 200;

    public string Name => "coverage";

    public string Description => $"How often 90% intervals hold the truth, in {Systems} invented systems that drift.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        var trials = Enumerable.Range(1, Systems)
            .SelectMany(seed => new DriftingSystem(seed, mostAYear: 20_000).Run(scratch.Folder)).ToList();
        yield return "| Held, % | Population, 12 months | 36 months | Impact, 12 months | 36 months |";
        yield return "|---|--:|--:|--:|--:|";
        foreach (var same in trials.GroupBy(_ => "All").Concat(trials.GroupBy(trial => $"{trial.Kind}")))
        {
            var cells = same.GroupBy(trial => (trial.OfImpact, trial.Months))
                .Select(cell => $"{cell.Average(trial => trial.Held ? 100 : 0):F1}");
            yield return $"| {same.Key} | {string.Join(" | ", cells)} |";
        }
    }
}
