namespace Muster.Benchmarks;

/// <summary>The project that <c>init</c> drafts for New York City's jails, unedited.</summary>
internal sealed class JailsDraft : IBenchmark
{
    private const string Stays = "../shared/data/nyc-jails/stays.csv.gz";

    /// <summary>No projection of the second span reaches March 2020, and the last starts after the rebound.</summary>
    private static readonly (string Name, DateOnly First, DateOnly Last)[] Spans =
    [
        ("June 2017 to May 2023", new(2017, 6, 30), new(2023, 5, 31)),
        ("June 2017 to February 2019", new(2017, 6, 30), new(2019, 2, 28)),
        ("March 2019 to June 2021", new(2019, 3, 31), new(2021, 6, 30)),
        ("July 2021 to May 2023", new(2021, 7, 31), new(2023, 5, 31)),
    ];

    public string Name => "jails-draft";

    public string Description => "The project that `init` drafts for New York City's jails, from every month's end.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        Measurement.OfTool(1, "init", Path.GetFullPath(Stays), "--out", scratch.Folder);
        DateOnly[] months =
            [.. Enumerable.Range(1, 72).Select(month => new DateOnly(2017, 6, 1).AddMonths(month).AddDays(-1))];
        var rows = ProjectBacktest.Run(LoadedProject.Load(scratch.Folder), months, 12).Rows;
        yield return "| Error % (coverage %) | `projection` | `no-change` | 1 month: `projection` | `no-change` |";
        yield return "|---|--:|--:|--:|--:|";
        foreach (var (name, first, last) in Spans)
        {
            var record = new TrackRecord([.. rows.Where(row => first <= row.Origin && row.Origin <= last)]);
            var cells = from horizon in (int?[])[null, 1]
                        from method in (string[])[BacktestMethods.Projection, BacktestMethods.NoChange]
                        let score = record.Score(method, horizon)
                        select $"{100 * score.Error:F2} ({100 * score.Coverage:F0})";
            yield return $"| {name} | {string.Join(" | ", cells)} |";
        }

        var (all, run) = (new TrackRecord(rows), Project.Load(scratch.Folder).Run(new() { Intervals = true }).All[0]);
        var (centre, band) = (run.Population()[60], run.Intervals!.Population[0]);
        var (lower, upper) = (Intervals.Probabilities.IndexOf(0.05), Intervals.Probabilities.IndexOf(0.95));
        var targets = Target.Check(
            new("Error, %", 100 * all.Score(BacktestMethods.Projection).Error, 0, 12.5),
            new(
                "Error at one month, no more than `no-change`'s, %",
                100 * all.Score(BacktestMethods.Projection, 1).Error,
                0,
                100 * all.Score(BacktestMethods.NoChange, 1).Error),
            new("Coverage, %", 100 * all.Score(BacktestMethods.Projection).Coverage, 82, 95),
            new(
                "Factor from the centre to the five-year range's further end",
                Math.Max(band[upper][60] / centre, centre / band[lower][60]),
                1,
                2.5));
        foreach (var line in targets)
            yield return line;
    }
}
