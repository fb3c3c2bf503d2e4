namespace Muster.Benchmarks;

/// <summary>
/// Ten times the records should take at most 11 times the time and memory, ten million stays about 30 seconds and
/// under 3 GB, and 100 scenarios about the memory of 10.
/// </summary>
internal sealed class Scaling : IBenchmark
{
    public string Name => "scaling";

    public string Description => "The state-sized job with the example's rules, with more records and more scenarios.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        yield return "| Stays on file | Scenarios | Seconds | Peak (MB) |";
        yield return "|--:|--:|--:|--:|";
        foreach (var (scale, scenarios) in ((int, int[])[])[(1, [10, 100]), (10, [10]), (32, [10])])
        {
            var job = new StateJob(scratch.Folder, scale);
            var stays = File.ReadLines(job.Stays).Count() - 1;
            foreach (var count in scenarios)
            {
                var run = job.Run(scale == 1 ? 5 : 1, StateJob.FullRules, count);
                yield return $"| {stays:N0} | {count} | {run.Seconds:F2} | {run.Megabytes:N0} |";
            }
        }
    }
}
