namespace Muster;

/// <summary>
/// Disclosure control for a stock's count. Each method gives a new ledger, in which the adjustments take up whatever
/// was changed, so that its flows still lead from each count to the next.
/// </summary>
internal static class ScreenedLedgers
{
    public static Ledger Plus(this Ledger one, Ledger other, double scale = 1)
    {
        var sum = new Ledger(one.Layout, one.Timeline);
        sum.Add(one);
        sum.Add(other, scale);
        return sum;
    }

    /// <summary>A baseline's count, rounded.</summary>
    public static Ledger Rounded(this Ledger count, DisclosureRules rules) => rules.Base == 0
        ? count
        : Build(count, row => (rules.Round(count.Population(row)), Rounded(count[row], rules)));

    /// <summary>
    /// A scenario's count, as the rounded baseline and the rounded impact. Rounding the count itself would make a
    /// steady impact of 2 flicker between 0 and 5.
    /// </summary>
    public static Ledger Rounded(this Ledger count, Ledger baseline, DisclosureRules rules) => rules.Base == 0
        ? count
        : Build(count, row => (
            [.. count.Population(row).Zip(
                baseline.Population(row), (own, usual) => rules.Round(usual) + rules.Round(own - usual))],
            Rounded(count[row], rules)));

    /// <summary>A scenario's count without the few people by whom it differs from another on some dates.</summary>
    /// <param name="count">The count.</param>
    /// <param name="standIns">For each period, the count to show in its place; null to keep its own.</param>
    /// <param name="rules">The rules.</param>
    public static Ledger Withholding(this Ledger count, Ledger?[] standIns, DisclosureRules rules)
    {
        return standIns.All(other => other is null) ? count : Build(count, row =>
        {
            var (people, flows) = (count.Population(row), count[row].ToArray());
            var theirs = standIns.OfType<Ledger>().Distinct().ToDictionary(one => one, one => one.Population(row));
            for (var period = 0; period < people.Length; period++)
            {
                if (standIns[period] is { } other)
                    people[period] = theirs[other][period];
                if ((standIns[period] ?? standIns[Math.Max(0, period - 1)]) is { } near)
                    flows[period] = Each(flows[period], near[row][period], Nearer);
            }

            return (people, flows);
        });

        double Nearer(double own, double other) => rules.IsSmallMove(own - other) ? other : own;
    }

    /// <summary>
    /// Rounds the running sums, so that the flows of any run of months are out by less than the base. Rounding each
    /// month would make 2 releases a month into none in the year.
    /// </summary>
    private static Flows[] Rounded(Span<Flows> flows, DisclosureRules rules)
    {
        var (rounded, sum) = (new Flows[flows.Length], default(Flows));
        for (var period = 1; period < flows.Length; period++)
        {
            rounded[period] =
                Each(sum, flows[period], (before, added) => rules.Round(before + added) - rules.Round(before));
            sum = Each(sum, flows[period], (before, added) => before + added);
        }

        return rounded;
    }

    private static Flows Each(Flows one, Flows other, Func<double, double, double> join) => new()
    {
        Admissions = join(one.Admissions, other.Admissions),
        Releases = join(one.Releases, other.Releases),
        Deaths = join(one.Deaths, other.Deaths),
        Transfers = join(one.Transfers, other.Transfers),
    };

    private static Ledger Build(Ledger like, Func<int, (double[] People, Flows[] Flows)> figures)
    {
        var ledger = new Ledger(like.Layout, like.Timeline);
        for (var row = 0; row < like.Layout.Categories.Count; row++)
        {
            var (people, flows) = figures(row);
            flows.CopyTo(ledger[row]);
            ledger.AddLevel(row, [.. people.Zip(ledger.Population(row), (wanted, reached) => wanted - reached)]);
        }

        return ledger;
    }
}
