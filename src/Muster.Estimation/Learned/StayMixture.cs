using System.Runtime.InteropServices;

namespace Muster.Estimation;

/// <summary>Adds stays up into one distribution of lengths. One under review ends as if there were no queue.</summary>
/// <param name="origin">The last day with data.</param>
internal sealed class StayMixture(int origin)
{
    /// <summary>No quantile is looked for beyond 200 years.</summary>
    private const int Longest = 73_050;

    /// <summary>A sum of weights that should be a half may fall short of it by rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly Dictionary<int, double> exact = [];
    private readonly Dictionary<(Length Length, Review? Review, int Admitted), double> uncertain = [];

    public double Weight { get; private set; }

    public void Add(in Stay stay)
    {
        Weight += stay.Weight;
        if (stay.Review is null && stay.Length.IsExact)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(exact, stay.Length.Shortest, out _) += stay.Weight;
            return;
        }

        // The date matters only to the hearings of someone who is already inside.
        var admitted = stay.Review is null ? 0 : Math.Min(stay.Admitted, origin + 1);
        CollectionsMarshal.GetValueRefOrAddDefault(uncertain, (stay.Length, stay.Review, admitted), out _) +=
            stay.Weight;
    }

    public void Add(StayMixture other)
    {
        Weight += other.Weight;
        foreach (var (days, weight) in other.exact)
            exact[days] = exact.GetValueOrDefault(days) + weight;
        foreach (var (way, weight) in other.uncertain)
            uncertain[way] = uncertain.GetValueOrDefault(way) + weight;
    }

    /// <summary>It must hold someone.</summary>
    public StayLengths Summary()
    {
        int[] days = [.. exact.Keys.Order()];
        var from = new double[days.Length + 1];
        for (var index = days.Length - 1; index >= 0; index--)
            from[index] = from[index + 1] + exact[days[index]];
        Stay[] ways =
        [
            .. uncertain.Select(way => new Stay
            {
                Record = 0,
                Admitted = way.Key.Admitted,
                Weight = way.Value,
                Length = way.Key.Length,
                Review = way.Key.Review,
            }),
        ];

        var life = exact.GetValueOrDefault(Day.Never);
        var total = days.Where(length => length < Day.Never).Sum(length => length * exact[length])
            + ways.Sum(way => way.Weight * (way.Review?.MeanDays(way, way.Admitted) ?? way.Length.Mean));
        return new StayLengths(
            life < Weight * (1 - Rounding) ? total / (Weight - life) : double.PositiveInfinity,
            Quantile(0.1),
            Quantile(0.5),
            Quantile(0.9),
            life / Weight,
            Array.ConvertAll(StayLengths.Marks, mark => Math.Clamp(1 - Beyond(mark), 0, 1)));

        // Where exactly a half have left from day 7 until day 14, the median is 10.5, as in R's package survival.
        double Quantile(double share)
        {
            var first = Length.Quantile(share - Rounding, 0, Longest, Beyond);
            var next = Beyond(first) <= 1 - share - Rounding
                ? first
                : Length.Quantile(share + Rounding, first, Longest, Beyond);
            return first == Longest ? double.PositiveInfinity : next == Longest ? first : (first + next) / 2.0;
        }

        double Beyond(int length)
        {
            var staying = from[Array.BinarySearch(days, length) is var at && at >= 0 ? at + 1 : ~at];
            foreach (ref readonly var way in ways.AsSpan())
            {
                staying += way.Weight * way.Length.Beyond(length)
                    * (way.Review?.Outlasting(way, way.Admitted + length + 1) ?? 1);
            }

            return staying / Weight;
        }
    }
}
