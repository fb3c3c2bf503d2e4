namespace Muster.Reports;

/// <summary>
/// Decides which categories to hide on a date: the small ones, and enough others that no hidden number can be worked
/// out. A number is safe when some trade among hidden numbers changes it and keeps every one of the
/// <see cref="Balances"/>, for then the published figures are just as true of another population.
/// </summary>
internal sealed class Suppression
{
    /// <summary>Anything less is written as 0.</summary>
    private const double Nobody = 0.00005;

    private const double Noise = 1e-9;

    private readonly int threshold;
    private readonly int[] rows;
    private readonly Dictionary<int, double>[] sides;

    /// <param name="layout">The layout.</param>
    /// <param name="breakdowns">The rows of each published breakdown. The total is never hidden.</param>
    /// <param name="threshold">The fewest people that may be shown.</param>
    /// <param name="worth">What hiding a row loses. It is the same on every date, so the same rows stay hidden.</param>
    public Suppression(Layout layout, IReadOnlyList<int[]> breakdowns, int threshold, Func<int, double> worth)
    {
        this.threshold = threshold;
        rows = [.. breakdowns.SelectMany(breakdown => breakdown).OrderBy(worth)];
        sides = Balances.Of(layout, breakdowns);
    }

    /// <summary>The rows to hide in every scenario alike, since one scenario would give another away.</summary>
    /// <param name="people">A row's population in each scenario.</param>
    public HashSet<int> Hide(Func<int, IEnumerable<double>> people)
    {
        var small = Array.FindAll(rows, row => people(row).Any(IsSmall));
        if (small.Length == 0)
            return [];

        // Large rows come first, so a small one trades with them, which have people to spare. Two rows of one person
        // each could only trade with each other by emptying one, and a reader knows that hidden rows are not empty.
        var large = rows.Except(small).Where(row => people(row).All(count => count >= Nobody));
        var basis = new Dictionary<int, Trade>();
        foreach (var row in large)
            Settle(row, basis);
        var hidden = small.Reverse().SelectMany(row => Settle(row, basis)).ToHashSet();
        return hidden.IsSupersetOf(small) && !people(0).Any(IsSmall) ? hidden : [.. rows];
    }

    private static void AddTo(Dictionary<int, double> sum, Dictionary<int, double> terms, double scale)
    {
        foreach (var (key, term) in terms)
        {
            if (Math.Abs(sum[key] = sum.GetValueOrDefault(key) + scale * term) < Noise)
                sum.Remove(key);
        }
    }

    private bool IsSmall(double people) => people >= Nobody && people < threshold - Nobody;

    /// <summary>
    /// One step of Gaussian elimination: adds a person to a row, and restores the balances with earlier rows.
    /// </summary>
    /// <returns>The rows in that trade. None if it cannot be done, and then the row joins the basis.</returns>
    private IEnumerable<int> Settle(int row, Dictionary<int, Trade> basis)
    {
        var trade = new Trade(new() { [row] = 1 }, new(sides[row]));
        while (trade.Upsets.Count > 0)
        {
            var balance = trade.Upsets.Keys.Max();
            if (basis.TryAdd(balance, trade))
                return [];
            var (known, scale) = (basis[balance], -trade.Upsets[balance] / basis[balance].Upsets[balance]);
            AddTo(trade.Moves, known.Moves, scale);
            AddTo(trade.Upsets, known.Upsets, scale);
        }

        return trade.Moves.Keys;
    }

    /// <summary>People added to some rows, and how far that upsets each balance.</summary>
    private sealed record Trade(Dictionary<int, double> Moves, Dictionary<int, double> Upsets);
}
