namespace Muster.Simulation;

/// <summary>
/// People stay as long as others like them recently have: a Kaplan–Meier curve for each cell. Illinois SPAC (2018)
/// uses this for technical violators.
/// </summary>
internal sealed class ObservedStay : IStayMethod
{
    private readonly Window window;
    private readonly IReadOnlyList<Trait> by;
    private readonly Cells cells;
    private readonly (KaplanMeier Curve, int Columns)[] learned;

    /// <param name="records">All the records.</param>
    /// <param name="peers">
    /// The records to learn from, and to give lengths to. One must be released in the window.
    /// </param>
    /// <param name="by">The columns that make a cell, the first to be kept longest.</param>
    /// <param name="window">The days to learn from.</param>
    /// <param name="enough">A cell with fewer releases drops its last column.</param>
    public ObservedStay(Records records, int[] peers, IReadOnlyList<Trait> by, Window window, double enough)
    {
        (this.window, this.by) = (window, by);
        var levels = new List<Cells> { Cells.Single(records.Count) };
        foreach (var trait in by)
            levels.Add(levels[^1].Split(trait.Values));
        cells = levels[^1];

        int[] watched = [.. peers.Where(row => records.Released[row] >= window.First && records.Weight[row] > 0)];
        var rows = levels.ConvertAll(level => level.Partition(watched));
        var releases = rows.ConvertAll(level => Array.ConvertAll(level, cell => Releases(records, cell, window)));
        var curves = new Dictionary<(int, int), KaplanMeier>();

        learned = new (KaplanMeier, int)[cells.Count];
        foreach (var record in peers.DistinctBy(record => cells.Of[record]))
        {
            var columns = by.Count;
            while (columns > 0 && releases[columns][levels[columns].Of[record]] < enough - 1e-9)
                columns--;
            var cell = levels[columns].Of[record];
            if (!curves.TryGetValue((columns, cell), out var curve))
                curves[(columns, cell)] = curve = new KaplanMeier(Array.ConvertAll(rows[columns][cell], Watch), window);
            learned[cells.Of[record]] = (curve, columns);
        }

        Spell Watch(int row) => new(
            records.Admitted[row],
            Math.Min(records.Released[row], records.Origin),
            records.HasEnded(row),
            records.Weight[row]);
    }

    /// <summary>The people among <paramref name="rows"/> who left in the window.</summary>
    public static double Releases(Records records, int[] rows, Window window) =>
        rows.Where(row => window.Contains(records.Released[row])).Sum(row => records.Weight[row]);

    public KaplanMeier CurveOf(int record) => learned[cells.Of[record]].Curve;

    public void Add(in Stay person, List<Stay> stays) =>
        stays.Add(person with { Length = CurveOf(person.Record).After(-1), Observed = true });

    public IEnumerable<string> Explain(int record)
    {
        var (curve, columns) = learned[cells.Of[record]];
        if (columns < by.Count)
            yield return $"Too few were released with {Trait.Describe(by, record)}, so a wider cell is used.";

        var whom = columns == 0 ? "in the group" : $"with {Trait.Describe(by.Take(columns), record)}";
        yield return $"Stays {whom} were watched from {window}: {Phrase.Count(curve.Releases, "release")}.";
        var length = curve.After(-1);
        yield return $"Half of them end within {Phrase.Count(length.Quantile(0.5), "day")}, "
            + $"and nine in ten within {Phrase.Count(length.Quantile(0.9), "day")}.";
    }
}
