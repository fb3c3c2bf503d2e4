namespace Muster.Benchmarks;

/// <summary>The targets are two thirds of SQLite's time, and a twentieth of DuckDB's.</summary>
internal sealed class AgainstPeers : IBenchmark
{
    public string Name => "peers";

    public string Description => "The state-sized job, beside the published cross join in SQLite and in DuckDB.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        var job = new StateJob(scratch.Folder);
        var results = Project.Load(job.Write(StateJob.PlainRules, scenarios: 0)).Run();
        var (dates, population) = (results.Dates.Skip(1).ToArray(), results.Population().Skip(1).ToArray());
        var junes = Rows.Where(dates.Length, period => dates[period].Month == 6);

        var sqlite = Measurement.Median(3, () =>
        {
            using var peer = new SqliteJoin();
            peer.Load(job.Stays);
            Agree(junes.Select(june => population[june]), peer.Project(junes.Select(june => dates[june])));
        });
        yield return "| Work | Seconds | Against the peer |";
        yield return "|---|--:|--:|";
        yield return $"| SQLite: load, and one baseline total once a year | {sqlite:F2} | |";
        foreach (var (name, rules) in StateJob.Rules)
        {
            var whole = job.Run(7, rules).Seconds;
            yield return $"| `muster run --format csv`, {name} | {whole:F2} | {whole / sqlite:P0} of its time |";
        }

        using var duck = new DuckDbJoin();
        duck.Load(job.Stays);
        var monthly = Measurement.Median(3, () => Agree(population, duck.Project(dates)));
        yield return $"| DuckDB: one monthly total, data loaded | {monthly:F3} | |";
        foreach (var (name, rules) in StateJob.Rules)
        {
            var baseline = Project.Load(job.Write(rules, scenarios: 0)).Open(default).Baseline;
            var loaded = Measurement.Median(25, () => baseline.Census.Count(baseline.Prison.Cohorts).Population());
            yield return $"| Muster: every breakdown, {name} | {loaded:F3} | {monthly / loaded:F0} times faster |";
        }
    }

    private static void Agree(IEnumerable<double> ours, double[] theirs)
    {
        if (ours.Count() != theirs.Length || ours.Zip(theirs).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-6))
            throw new InvalidOperationException($"The answers differ:\n{string.Join(' ', ours.Zip(theirs).Take(30))}");
    }
}
