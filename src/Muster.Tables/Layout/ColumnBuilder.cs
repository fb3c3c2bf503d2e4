namespace Muster.Tables;

/// <summary>Gathers one column's cells, unless the caller has no use for them.</summary>
internal sealed class ColumnBuilder
{
    private const int BlockSize = 1 << 16;

    private readonly Source source;
    private readonly TextPool pool = new();

    // Blocks, so that a long column is copied once rather than at every doubling.
    private readonly List<int[]> blocks = [];
    private int[] block = new int[16];
    private int used;

    public ColumnBuilder(string header, int index, Source source)
    {
        (Header, Index, this.source) = (header, index, source);

        // Which name it will have is known only when the footnotes have been read.
        IsKept = source.Options.Keep is not { } keep || Headers.PossibleNames(header, index).Any(keep);
    }

    public string Header { get; }

    /// <summary>Its position in the file, from 0.</summary>
    public int Index { get; }

    public bool IsKept { get; }

    public void Add(ReadOnlySpan<char> text, bool isNumber, int line)
    {
        if (text.Length > Limits.CellLength)
            throw Limits.LongCell(source.At(line, Index + 1));
        if (pool.Characters > Limits.DistinctCharacters)
            throw Limits.Passed(source.At(line, Index + 1), "the column has", Limits.DistinctCharacters, "characters");
        if (used == block.Length)
            Grow();
        block[used++] = isNumber ? pool.AddStandard(text) : pool.Add(text);
    }

    /// <summary>The cells, with marks for a missing value made empty.</summary>
    public TextColumn Build()
    {
        var codes = GC.AllocateUninitializedArray<int>(blocks.Count * BlockSize + used);
        for (var at = 0; at < blocks.Count; at++)
            blocks[at].CopyTo(codes, at * BlockSize);
        block.AsSpan(0, used).CopyTo(codes.AsSpan(blocks.Count * BlockSize));
        blocks.Clear();

        var column = new TextColumn(pool, codes);
        if (MissingMarks.In(pool) is not [_, ..] marks)
            return column;
        if (!source.HoldsCounts)
        {
            var quoted = string.Join(" or ", marks.Select(Phrase.Quote));
            source.Note($"In the column {Phrase.Quote(Header)}, {quoted} is read as missing.");
        }

        if (MissingMarks.MayBeCode(pool))
        {
            source.Warn(
                0,
                $"in the column {Phrase.Quote(Header)}, NA is read as missing, but looks like the codes around it.",
                "If it is a code, spell it another way.");
        }

        return column.Rewrite(cell => MissingMarks.Includes(cell) ? "" : cell);
    }

    private void Grow()
    {
        if (block.Length < BlockSize)
        {
            Array.Resize(ref block, 2 * block.Length);
            return;
        }

        blocks.Add(block);
        (block, used) = (new int[BlockSize], 0);
    }
}
