using System.Runtime.InteropServices;

namespace Muster.Tables;

/// <summary>Rows sorted into cells: two rows share a cell when they agree in every one of some columns.</summary>
internal sealed class Cells
{
    private Cells(int[] of, int[] examples) => (Of, Examples) = (of, examples);

    /// <summary>The cell of each row.</summary>
    public int[] Of { get; }

    /// <summary>One row of each cell, from which its values can be read.</summary>
    public int[] Examples { get; }

    public int Count => Examples.Length;

    /// <summary>All the rows in one cell.</summary>
    public static Cells Single(int rows) => new(new int[rows], rows == 0 ? [] : [0]);

    public static Cells By(int rows, IEnumerable<TextColumn> columns) =>
        columns.Aggregate(Single(rows), (cells, column) => cells.Split(column));

    /// <summary>Divides each cell by one more column.</summary>
    public Cells Split(TextColumn column)
    {
        const long MostInArray = 1 << 20;
        var (codes, width) = (column.Codes, (long)column.Pool.Count);
        var dense = Count * width <= MostInArray ? new int[Count * width] : null;
        var sparse = new Dictionary<long, int>();
        var of = new int[Of.Length];
        var examples = new List<int>();
        for (var row = 0; row < of.Length; row++)
        {
            var pair = Of[row] * width + codes[row];
            ref var number = ref dense is null
                ? ref CollectionsMarshal.GetValueRefOrAddDefault(sparse, pair, out _)
                : ref dense[pair];
            if (number == 0)
            {
                examples.Add(row);
                number = examples.Count;
            }

            of[row] = number - 1;
        }

        return new Cells(of, [.. examples]);
    }

    /// <summary>The given rows, cell by cell, each cell's in the order given.</summary>
    public int[][] Partition(int[] rows)
    {
        var sizes = new int[Count];
        foreach (var row in rows)
            sizes[Of[row]]++;
        var parts = Array.ConvertAll(sizes, size => size == 0 ? [] : new int[size]);
        foreach (var row in rows)
            parts[Of[row]][^sizes[Of[row]]--] = row;
        return parts;
    }
}
