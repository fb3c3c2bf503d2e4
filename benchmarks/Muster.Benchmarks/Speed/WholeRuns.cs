using Muster.Examples;

namespace Muster.Benchmarks;

/// <summary>
/// The budgets are about 3 seconds and 500 MB for a real project, 5 seconds for an example, and 10 seconds and 1 GB for
/// 1,000 runs of intervals.
/// </summary>
internal sealed class WholeRuns : IBenchmark
{
    public string Name => "runs";

    public string Description => "`muster run`, with every format, on the real projects in ../shared and the examples.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        yield return "| Project | Seconds | Peak (MB) |";
        yield return "|---|--:|--:|";
        foreach (var name in (string[])["illinois-run-off", "nyc-jails"])
            yield return Row($"Real: `{name}`", $"../shared/projects/{name}");
        foreach (var example in Example.All)
        {
            Measurement.OfTool(1, "example", example.Name, scratch[example.Name]);
            yield return Row($"Example: `{example.Name}`", scratch[example.Name]);
        }

        yield return Row("Example: `illinois`, with `--intervals`", scratch["illinois"], "--intervals");

        string Row(string name, params string[] arguments)
        {
            var run = Measurement.OfTool(5, ["run", .. arguments, "--out", scratch["results"]]);
            return $"| {name} | {run.Seconds:F2} | {run.Megabytes} |";
        }
    }
}
