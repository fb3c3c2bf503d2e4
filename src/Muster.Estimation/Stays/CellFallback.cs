namespace Muster.Estimation;

/// <summary>Something learned from each cell's releases. A cell with too few drops its last column.</summary>
internal sealed class CellFallback<T>
{
    private readonly DayWeights days;
    private readonly IReadOnlyList<Trait> by;
    private readonly Cells cells;
    private readonly (T Learned, int Columns, double Releases)[] lessons;
    private readonly double[] ownReleases;

    /// <param name="records">All the records.</param>
    /// <param name="peers">The records that need an answer.</param>
    /// <param name="teaches">Which of them can be learned from. One must be released in the window.</param>
    /// <param name="by">The columns that make a cell, the first to be kept longest.</param>
    /// <param name="days">The days to learn from.</param>
    /// <param name="enough">The releases that a cell needs.</param>
    /// <param name="learn">Learns from the records that were inside in the window.</param>
    public CellFallback(
        Records records,
        int[] peers,
        Func<int, bool> teaches,
        IReadOnlyList<Trait> by,
        DayWeights days,
        double enough,
        Func<int[], T> learn)
    {
        (this.days, this.by) = (days, by);
        var first = days.Window.First;
        var levels = new List<Cells> { Cells.Single(records.Count) };
        foreach (var trait in by)
            levels.Add(levels[^1].Split(trait.Values));
        cells = levels[^1];

        var watched = Array.FindAll(
            peers, row => records.Released[row] >= first && records.Weight[row] > 0 && teaches(row));
        var rows = levels.ConvertAll(level => level.Partition(watched));
        var releases = rows.ConvertAll(level =>
            Array.ConvertAll(level, cell => cell.Sum(row => records.Weight[row] * days[records.Released[row]])));
        var known = new Dictionary<(int, int), T>();
        ownReleases = releases[^1];

        lessons = new (T, int, double)[cells.Count];
        foreach (var record in peers.DistinctBy(record => cells.Of[record]))
        {
            var columns = by.Count;
            while (columns > 0 && releases[columns][levels[columns].Of[record]] < enough - 1e-9)
                columns--;
            var cell = levels[columns].Of[record];
            if (!known.TryGetValue((columns, cell), out var learned))
                known[(columns, cell)] = learned = learn(rows[columns][cell]);
            lessons[cells.Of[record]] = (learned, columns, releases[columns][cell]);
        }
    }

    public IReadOnlyList<Trait> By => by;

    /// <summary>What was learned for a record, by how many of the columns, and from how many releases.</summary>
    public (T Learned, int Columns, double Releases) this[int record] => lessons[cells.Of[record]];

    public int CellOf(int record) => cells.Of[record];

    public CellSupport SupportOf(int record) =>
        new(this[record].Columns, this[record].Releases, ownReleases[cells.Of[record]], days.Window);

    public IEnumerable<string> Explain(int record, string what)
    {
        var (_, columns, releases) = this[record];
        if (columns < by.Count)
            yield return $"Too few were released with {Trait.Describe(by, record)}, so a wider cell is used.";

        var whom = columns == 0 ? "in the group" : $"with {Trait.Describe(by.Take(columns), record)}";
        yield return $"{what} {whom} were watched from {days.Window}" + (days.Fades
            ? $", with most weight on recent months: worth {Phrase.Count(Math.Round(releases), "release")}."
            : $": {Phrase.Count(releases, "release")}.");
    }
}
