namespace Muster.Benchmarks;

/// <summary>New York City's jails, across bail reform and the pandemic. The budget is about 10 seconds.</summary>
internal sealed class JailsBacktest : IBenchmark
{
    private const string Jails = "../shared/projects/nyc-jails";

    public string Name => "jails-backtest";

    public string Description => "`muster backtest` on New York City's jails: its errors, coverage and time.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        DateOnly[] months =
            [.. Enumerable.Range(1, 72).Select(month => new DateOnly(2017, 6, 1).AddMonths(month).AddDays(-1))];
        var junes = Array.FindAll(months, origin => origin.Month == 6);
        var origins = string.Join(',', junes.Select(origin => $"{origin:O}"));
        var run =
            Measurement.OfTool(3, "backtest", Jails, "--origins", origins, "--horizon", "12", "--out", scratch.Folder);
        yield return $"From the six Junes: {run.Seconds:F1} s and {run.Megabytes} MB.";

        var rows = ProjectBacktest.Run(LoadedProject.Load(Jails), months, 12).Rows;
        var (all, june) = (new TrackRecord(rows), new TrackRecord([.. rows.Where(row => junes.Contains(row.Origin))]));
        yield return "";
        yield return "| Error % (coverage %) | All horizons | 1 month | 6 months | 12 months | Every month's end |";
        yield return "|---|--:|--:|--:|--:|--:|";
        foreach (var method in june.MethodNames)
        {
            var cells = ((int?[])[null, 1, 6, 12]).Select(horizon => june.Score(method, horizon))
                .Append(all.Score(method))
                .Select(score => $"{100 * score.Error:F2} ({100 * score.Coverage:F0})");
            yield return $"| `{method}` | {string.Join(" | ", cells)} |";
        }

        var targets = Target.Check(
            new("Error of `known-arrivals`, %", Error(BacktestMethods.KnownArrivals), 0, 9.7),
            new("Error of `blend`, no more than `no-change`'s, %", Error(
                BacktestMethods.Blend), 0, Error(BacktestMethods.NoChange)));
        foreach (var line in targets)
            yield return line;

        double Error(string method) => 100 * june.Score(method).Error;
    }
}
