namespace Muster.Benchmarks;

/// <summary>The budget is about 3 seconds and 500 MB for each real project.</summary>
internal sealed class RealProjects : IBenchmark
{
    public string Name => "real-projects";

    public string Description => "`muster run` on the real projects in ../shared, and on the Illinois example.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        Measurement.OfTool(1, "example", "illinois", scratch["illinois"]);
        yield return "| Project | Seconds | Peak (MB) |";
        yield return "|---|---:|---:|";
        foreach (var project
            in (string[])["../shared/projects/illinois-run-off", "../shared/projects/nyc-jails", scratch["illinois"]])
        {
            var run = Measurement.OfTool(5, "run", project, "--out", scratch["results"]);
            yield return $"| {Path.GetFileName(project)} | {run.Seconds:F2} | {run.Megabytes} |";
        }
    }
}
