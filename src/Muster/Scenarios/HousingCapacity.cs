namespace Muster;

/// <summary>The capacities that levels of housing give for themselves.</summary>
internal static class HousingCapacity
{
    /// <summary>Adds them to the project's, with their sum if that has no total and they leave nobody out.</summary>
    /// <param name="beds">The project's own capacities, by row of the layout.</param>
    /// <param name="project">The settings.</param>
    /// <param name="breakdowns">Reads the files.</param>
    /// <param name="baseline">The baseline's count.</param>
    /// <param name="findings">Gets the warnings.</param>
    public static SortedDictionary<int, double[]> Add(
        SortedDictionary<int, double[]> beds,
        ProjectSettings project,
        Breakdowns breakdowns,
        Ledger baseline,
        Findings findings)
    {
        var (layout, timeline) = (baseline.Layout, baseline.Timeline);
        var levels = Array.FindAll(project.HousingLevels, level => level.Capacity is not null);
        foreach (var level in levels)
        {
            var (file, place) = (breakdowns.Capacity(level.Capacity)!, level.PlaceOf(nameof(level.Capacity)));
            if (file.Columns is [var column, ..])
            {
                throw new InputException(
                    place,
                    $"the capacity of one housing level cannot be divided by `{column}`.",
                    "Put that file under the project's own `capacity`, with a column `housing`.");
            }

            if (layout.RowOf(new Category(HousingRules.Column, level.Name.Text)) is not { } row)
                throw new InputException(place, "nobody can be in this level.", "Remove its `capacity`.");
            if (!file.On(layout, timeline, interpolate: false, _ => true).TryGetValue(0, out var own)
                || !beds.TryAdd(row, own))
            {
                throw new InputException(
                    place,
                    $"{Phrase.Quote(level.Name.Text)} also has beds in the project's `capacity`.",
                    "Keep one of them.");
            }
        }

        var rows = layout.RowsOf([HousingRules.Column]);
        if (levels.Length == 0 || !Covers(beds, rows, baseline))
            return beds;
        var sums = Array.ConvertAll(
            Rows.All(timeline.Ends.Length), period => rows.Where(beds.ContainsKey).Sum(row => beds[row][period]));
        if (!beds.TryAdd(0, sums)
            && Rows.Where(sums.Length, at => Math.Abs(sums[at] - beds[0][at]) >= 0.5) is [var first, ..])
        {
            findings.Warn(
                project.PlaceOf(nameof(project.Capacity)),
                $"on {Day.Text(timeline.Ends[first])} the levels of housing have {Phrase.Number(sums[first])} beds in "
                + $"all, but the project's `capacity` is {Phrase.Number(beds[0][first])}.",
                "The total is set against the project's figure, and each level against its own.");
        }

        return beds;
    }

    /// <summary>Whether every one of some rows that ever holds anyone has a capacity.</summary>
    public static bool Covers(SortedDictionary<int, double[]> beds, int[] rows, Ledger baseline) =>
        Array.TrueForAll(rows, row => beds.ContainsKey(row) || baseline.Population(row).Max() < 1e-6);
}
