using System.Numerics;

namespace Muster.Simulation;

/// <summary>
/// Shares out the effect of several changes that do not simply add: each gets what it adds to those before it,
/// averaged over the orders in which they might be passed (Shapley, 1953).
/// </summary>
internal static class Shapley
{
    /// <summary>Up to this many changes every order counts. Beyond it, orders are sampled.</summary>
    public const int MostExact = 8;

    private const int PairsOfOrders = 16;

    /// <summary>Each change's effect alone and its share, by period.</summary>
    /// <param name="count">The number of changes.</param>
    /// <param name="whole">The effect of them all.</param>
    /// <param name="effectsOf">The effect of each of some sets, whose changes are given by position, rising.</param>
    /// <param name="seed">Picks the sampled orders.</param>
    public static (double[][] Alone, double[][] Shares) Of(
        int count, double[] whole, Func<int[][], double[][]> effectsOf, int seed)
    {
        var everyone = (BigInteger.One << count) - 1;
        var known = new Dictionary<BigInteger, double[]> { [everyone] = whole, [0] = new double[whole.Length] };
        var shares = Array.ConvertAll(Rows.All(count), _ => new double[whole.Length]);
        var steps = (count <= MostExact ? EverySet(count) : SampledSets(count, seed)).ToList();
        var singles = Array.ConvertAll(Rows.All(count), change => BigInteger.One << change);
        BigInteger[] wanted =
            [.. steps.Select(step => step.Before | singles[step.Change]).Union(singles).Except(known.Keys)];
        var members = Array.ConvertAll(wanted, set => Rows.Where(count, change => !(set >> change).IsEven));
        foreach (var (set, effect) in wanted.Zip(wanted.Length == 0 ? [] : effectsOf(members)))
            known[set] = effect;

        foreach (var (change, before, chance) in steps)
        {
            var (without, with) = (known[before], known[before | singles[change]]);
            for (var period = 0; period < whole.Length; period++)
                shares[change][period] += chance * (with[period] - without[period]);
        }

        return (Array.ConvertAll(singles, set => known[set]), shares);
    }

    /// <summary>A given set of k others comes just before a change in 1 / (n × C(n − 1, k)) of the orders.</summary>
    private static IEnumerable<(int Change, BigInteger Before, double Chance)> EverySet(int count) =>
        from change in Enumerable.Range(0, count)
        from set in Enumerable.Range(0, 1 << count)
        where (set >> change & 1) == 0
        let ways = Enumerable.Range(1, int.PopCount(set)).Aggregate(1.0, (product, k) => product * (count - k) / k)
        select (change, (BigInteger)set, 1 / (count * ways));

    /// <summary>Each order is also taken backwards, which makes the share of any overlap between two exact.</summary>
    private static IEnumerable<(int Change, BigInteger Before, double Chance)> SampledSets(int count, int seed)
    {
        var random = new Random(seed);
        var order = Rows.All(count);
        for (var sample = 0; sample < 2 * PairsOfOrders; sample++)
        {
            if (sample % 2 == 0)
                random.Shuffle(order);
            else
                Array.Reverse(order);
            var before = BigInteger.Zero;
            foreach (var change in order)
            {
                yield return (change, before, 0.5 / PairsOfOrders);
                before |= BigInteger.One << change;
            }
        }
    }
}
