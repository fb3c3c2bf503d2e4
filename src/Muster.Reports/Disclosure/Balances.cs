namespace Muster.Reports;

/// <summary>
/// The sums that a reader can use to work out a hidden number. Wherever some rows of one breakdown hold the same people
/// as some rows of another, the two sets balance: the sexes against the total, the women's ages against the women, and
/// a derived category against those that it was made from.
/// </summary>
internal static class Balances
{
    /// <summary>For each row of the layout, its side (1 or -1) in each balance that it is part of.</summary>
    /// <param name="layout">The layout.</param>
    /// <param name="breakdowns">The rows of each published breakdown.</param>
    public static Dictionary<int, double>[] Of(Layout layout, IReadOnlyList<int[]> breakdowns)
    {
        var sides = layout.Categories.Select(_ => new Dictionary<int, double>()).ToArray();
        var kinds = Kinds(layout, breakdowns);
        var balances = 0;
        foreach (var (one, rows) in breakdowns.Index())
        {
            Add(rows, []);
            for (var other = 0; other < one; other++)
            {
                foreach (var same in Linked(kinds.Select(kind => (kind[one], kind[other]))))
                    Add(same.Intersect(rows), same.Except(rows));
            }
        }

        return sides;

        void Add(IEnumerable<int> left, IEnumerable<int> right)
        {
            foreach (var (row, side) in left.Select(row => (row, 1)).Concat(right.Select(row => (row, -1))))
                sides[row][balances] = side;
            balances++;
        }
    }

    /// <summary>Each kind of person that there can be, as their row in each breakdown.</summary>
    private static List<int[]> Kinds(Layout layout, IReadOnlyList<int[]> breakdowns)
    {
        var breakdownOf = breakdowns.SelectMany((rows, index) => rows.Select(row => (row, index))).ToDictionary();
        var kinds = new List<int[]>();
        for (var cell = 0; cell < layout.CellCount; cell++)
        {
            for (var band = 0; band < (layout.Ages(cell) ? layout.Bands.Count : 1); band++)
            {
                var kind = new int[breakdowns.Count];
                var ageing = layout.AgeingRows(cell).ToArray().Where((_, at) => at % layout.Bands.Count == band);
                foreach (var row in layout.SteadyRows(cell).ToArray().Concat(ageing).Where(breakdownOf.ContainsKey))
                    kind[breakdownOf[row]] = row;
                kinds.Add(kind);
            }
        }

        return kinds;
    }

    /// <summary>The sets of rows that are joined by sharing people, directly or through others.</summary>
    private static IEnumerable<int[]> Linked(IEnumerable<(int One, int Other)> pairs)
    {
        var neighbours = pairs.Distinct().SelectMany(pair => new[] { pair, (One: pair.Other, Other: pair.One) })
            .ToLookup(pair => pair.One, pair => pair.Other);
        var seen = new HashSet<int>();
        foreach (var start in neighbours.Select(rows => rows.Key).Where(seen.Add))
        {
            List<int> linked = [start];
            for (var at = 0; at < linked.Count; at++)
                linked.AddRange(neighbours[linked[at]].Where(seen.Add));
            yield return [.. linked];
        }
    }
}
