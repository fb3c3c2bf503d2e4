namespace Muster.Tables;

/// <summary>Picks rows out of columns.</summary>
internal static class Rows
{
    public static int[] All(int count) => [.. Enumerable.Range(0, count)];

    public static int[] Where(int count, Func<int, bool> keep)
    {
        var rows = new List<int>();
        for (var row = 0; row < count; row++)
        {
            if (keep(row))
                rows.Add(row);
        }

        return [.. rows];
    }

    /// <summary>The values at the given rows.</summary>
    public static T[] Gather<T>(this T[] values, int[] rows)
    {
        var picked = GC.AllocateUninitializedArray<T>(rows.Length);
        for (var i = 0; i < rows.Length; i++)
            picked[i] = values[rows[i]];
        return picked;
    }

    public static double SumAt(this double[] values, int[] rows)
    {
        var sum = 0.0;
        foreach (var row in rows)
            sum += values[row];
        return sum;
    }
}
