using System.Numerics;

namespace Muster.Tables;

/// <summary>Picks rows out of columns.</summary>
internal static class Rows
{
    /// <summary>The rows that are worth a core of their own.</summary>
    private const int Stretch = 1 << 19;

    public static int[] All(int count) => [.. Enumerable.Range(0, count)];

    /// <summary>The rows are marked first, a bit each, so that the answer is made once and at its own size.</summary>
    public static int[] Where(int count, Func<int, bool> keep)
    {
        var (marks, kept) = (new ulong[(count + 63) / 64], 0);
        for (var row = 0; row < count; row++)
        {
            if (keep(row))
                (marks[row / 64], kept) = (marks[row / 64] | 1UL << row, kept + 1);
        }

        var (rows, at) = (GC.AllocateUninitializedArray<int>(kept), 0);
        for (var word = 0; at < kept; word++)
        {
            for (var bits = marks[word]; bits != 0; bits &= bits - 1)
                rows[at++] = 64 * word + BitOperations.TrailingZeroCount(bits);
        }

        return rows;
    }

    /// <summary>Some of the given rows, in their order.</summary>
    public static int[] Keeping(this int[] rows, Func<int, bool> keep)
    {
        var kept = Where(rows.Length, at => keep(rows[at]));
        for (var at = 0; at < kept.Length; at++)
            kept[at] = rows[kept[at]];
        return kept;
    }

    /// <summary>The values at the given rows.</summary>
    public static T[] Gather<T>(this T[] values, int[] rows)
    {
        var picked = GC.AllocateUninitializedArray<T>(rows.Length);
        if (rows.Length <= Stretch)
            Pick(values, rows, picked, 0);
        else
            PickOnEveryCore(values, rows, picked);
        return picked;
    }

    public static double SumAt(this double[] values, int[] rows)
    {
        var sum = 0.0;
        foreach (var row in rows)
            sum += values[row];
        return sum;
    }

    private static void PickOnEveryCore<T>(T[] values, int[] rows, T[] picked) =>
        Parallel.For(0, (rows.Length - 1) / Stretch + 1, part => Pick(values, rows, picked, part * Stretch));

    private static void Pick<T>(T[] values, int[] rows, T[] picked, int first)
    {
        for (var at = first; at < Math.Min(rows.Length, first + Stretch); at++)
            picked[at] = values[rows[at]];
    }
}
