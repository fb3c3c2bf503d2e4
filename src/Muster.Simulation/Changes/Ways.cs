using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>
/// Puts stays through changes without letting them multiply. Each change that reaches only some people doubles the ways
/// in which a stay may go, but most of those ways come to the same number of days, and can be added up again.
/// </summary>
internal static class Ways
{
    /// <summary>A list is merged once it is this many times as long as it began.</summary>
    private const int Growth = 4;

    /// <summary>A list that is still longer than this goes on in two halves.</summary>
    private const int MostAtOnce = 8_192;

    /// <summary>The stays after all the changes, in one or more lists. No person is divided between two.</summary>
    /// <param name="stays">The stays, which are overwritten.</param>
    /// <param name="changes">The changes, in order.</param>
    /// <param name="moves">Is told of each move.</param>
    /// <param name="touches">For each change, what gets the people whom it touches, if anything.</param>
    /// <param name="began">How many stays there were before any change.</param>
    public static IEnumerable<List<Stay>> Through(
        List<Stay> stays, ArraySegment<Change> changes, Moves moves, ArraySegment<Touches?> touches, int began)
    {
        for (var index = 0; index < changes.Count; index++)
        {
            var before = stays.Count;
            moves.Touches = index < touches.Count ? touches[index] : null;
            changes[index].Apply(stays, moves);
            if (stays.Count > before && stays.Count > Growth * began)
                Merge(stays);
            if (stays.Count <= MostAtOnce || Halve(stays, changes[index]) is not { } half)
                continue;
            began = (began + 1) / 2;
            var later = touches.Count == 0 ? touches : touches[(index + 1)..];
            foreach (var done in Through(half, changes[(index + 1)..], moves, later, began))
                yield return done;
        }

        yield return stays;
    }

    /// <summary>Adds up the weights of stays that are alike, keeping the order of each kind's first.</summary>
    public static void Merge(List<Stay> stays)
    {
        var all = CollectionsMarshal.AsSpan(stays);
        var size = 2 * (int)BitOperations.RoundUpToPowerOf2((uint)all.Length);
        var (table, weights) = (ArrayPool<int>.Shared.Rent(size), ArrayPool<double>.Shared.Rent(all.Length));
        table.AsSpan(0, size).Fill(-1);
        var kept = 0;
        foreach (ref readonly var stay in all)
        {
            var length = stay.Length.IsExact ? stay.Length.Shortest : stay.Length.GetHashCode();
            var hash = (stay.Person * 8_191 + length) * 31 + stay.Sentence.Days.GetHashCode();
            var slot = (int)((uint)(hash + (stay.Review?.GetHashCode() ?? 0)) * 2_654_435_761 >> 8) & (size - 1);
            while (table[slot] >= 0 && !all[table[slot]].IsLike(stay))
                slot = (slot + 1) & (size - 1);
            if (table[slot] >= 0)
            {
                weights[table[slot]] += stay.Weight;
                continue;
            }

            weights[table[slot] = kept] = stay.Weight;
            all[kept++] = stay;
        }

        for (var index = 0; index < kept; index++)
        {
            if (weights[index] != all[index].Weight)
                all[index] = all[index] with { Weight = weights[index] };
        }

        ArrayPool<int>.Shared.Return(table);
        ArrayPool<double>.Shared.Return(weights);
        CollectionsMarshal.SetCount(stays, kept);
    }

    /// <summary>Takes the first half of the people out into a list of their own; null if there is only one.</summary>
    private static List<Stay>? Halve(List<Stay> stays, Change change)
    {
        var (first, last) = (int.MaxValue, int.MinValue);
        foreach (ref readonly var stay in CollectionsMarshal.AsSpan(stays))
            (first, last) = (Math.Min(first, stay.Person), Math.Max(last, stay.Person));
        if (first < last)
        {
            var half = stays.FindAll(stay => stay.Person <= first + (last - first) / 2);
            stays.RemoveAll(stay => stay.Person <= first + (last - first) / 2);
            return half;
        }

        // Whole days can be merged, so they are only ever so many. Other ways would go on doubling.
        var lengths = stays.Where(stay => stay.Length.IsExact).DistinctBy(stay => stay.Length).Count();
        return stays.Count <= Growth * lengths
            ? null
            : throw new InputException(
                change.Place,
                $"with this change, one person's stay can go more than {Phrase.Number(MostAtOnce)} different ways, "
                + "which is too many to count.",
                "Join the changes that reach the same people into fewer, or give fewer of them an `uptake`.");
    }
}
