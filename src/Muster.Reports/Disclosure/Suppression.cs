namespace Muster.Reports;

/// <summary>
/// Finds the categories that must be hidden with some secret ones, so that no hidden number can be worked out. A number
/// is safe when some trade among hidden numbers changes it and keeps every one of the <see cref="Balances"/>, for then
/// the published figures are just as true of another population.
/// </summary>
internal sealed class Suppression
{
    private const double Noise = 1e-9;

    private readonly Dictionary<int, double>[] sides;
    private readonly Dictionary<string, int[]?> known = [];

    /// <param name="layout">The layout.</param>
    /// <param name="breakdowns">The rows of each published breakdown. The total is never hidden.</param>
    /// <param name="worth">What hiding a row loses.</param>
    public Suppression(Layout layout, IReadOnlyList<int[]> breakdowns, Func<int, double> worth)
    {
        All = [.. breakdowns.SelectMany(breakdown => breakdown).OrderBy(worth)];
        sides = Balances.Of(layout, breakdowns);
    }

    /// <summary>The rows that may be hidden, from the least worth to the most.</summary>
    public int[] All { get; }

    /// <summary>The secret rows and their cover; null if some of them cannot be covered.</summary>
    /// <param name="isSecret">Whether a row is to be protected.</param>
    /// <param name="canCover">Whether a row has people to trade, as far as a reader can tell.</param>
    /// <param name="hidden">Rows that are hidden anyway, and so are the first to be tried.</param>
    public int[]? Cover(Func<int, bool> isSecret, Func<int, bool> canCover, IReadOnlySet<int> hidden)
    {
        int[] secret = [.. All.Where(isSecret)];
        if (secret.Length == 0)
            return [];

        // Most dates ask the same question as the one before.
        int[] others = [.. All.Except(secret).Where(canCover).OrderByDescending(hidden.Contains)];
        var question = $"{string.Join(',', secret)};{string.Join(',', others)}";
        if (known.TryGetValue(question, out var answer))
            return answer;

        // The others come first, so a small row trades with them, which have people to spare. Two rows of one person
        // each could only trade with each other by emptying one.
        var basis = new Dictionary<int, Trade>();
        foreach (var row in others)
            Settle(row, basis);
        var traded = secret.Reverse().SelectMany(row => Settle(row, basis)).ToHashSet();
        return known[question] = traded.IsSupersetOf(secret) ? [.. traded] : null;
    }

    /// <summary>Those of some hidden rows that no trade among them can change.</summary>
    public HashSet<int> Exposed(IEnumerable<int> rows)
    {
        var (basis, exposed) = (new Dictionary<int, Trade>(), rows.ToHashSet());
        exposed.ExceptWith([.. All.Where(exposed.Contains).SelectMany(row => Settle(row, basis))]);
        return exposed;
    }

    private static void AddTo(Dictionary<int, double> sum, Dictionary<int, double> terms, double scale)
    {
        foreach (var (key, term) in terms)
        {
            if (Math.Abs(sum[key] = sum.GetValueOrDefault(key) + scale * term) < Noise)
                sum.Remove(key);
        }
    }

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
