using System.Runtime.CompilerServices;

namespace Muster.Tables;

/// <summary>Some cells of one column, copied out of the file and waiting for their codes.</summary>
internal sealed class CellBatch
{
    private const int MostCells = 1 << 13;
    private const int MostCharacters = 1 << 18;
    private const int Ahead = 64;

    private char[] characters = new char[64];
    private (int End, bool IsNumber)[] cells = new (int, bool)[16];
    private int length;
    private int count;

    public bool IsFull => count == MostCells || length >= MostCharacters;

    public void Add(ReadOnlySpan<char> text, bool isNumber)
    {
        if (length + text.Length > characters.Length)
            Array.Resize(ref characters, 2 * (length + text.Length));
        if (count == cells.Length)
            Array.Resize(ref cells, 2 * count);
        text.CopyTo(characters.AsSpan(length));
        cells[count++] = (length += text.Length, isNumber);
    }

    /// <summary>Empties the batch into a pool, and returns the cells' codes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Encode(TextPool pool)
    {
        var (codes, start) = (new int[count], 0);
        for (var at = 0; at < codes.Length; at++)
        {
            if (at % Ahead == 0 && pool.IsLarge)
                Expect(pool, at, start);
            var text = characters.AsSpan(start, cells[at].End - start);
            codes[at] = cells[at].IsNumber ? pool.AddStandard(text) : pool.Add(text);
            start = cells[at].End;
        }

        (length, count) = (0, 0);
        return codes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expect(TextPool pool, int first, int start)
    {
        Span<int> hashes = stackalloc int[Math.Min(Ahead, count - first)];
        for (var at = 0; at < hashes.Length; start = cells[first + at++].End)
            hashes[at] = pool.Hash(characters.AsSpan(start, cells[first + at].End - start));
        pool.Expect(hashes);
    }
}
