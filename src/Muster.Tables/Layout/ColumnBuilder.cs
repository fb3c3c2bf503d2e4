namespace Muster.Tables;

/// <summary>
/// Gathers one column's cells, unless the caller has no use for them. Looking cells up in the pool takes longer than
/// reading them, so one batch is looked up on another core while the next is read.
/// </summary>
internal sealed class ColumnBuilder
{
    private readonly Source source;
    private readonly TextPool pool = new();
    private readonly List<int[]> blocks = [];
    private CellBatch filling = new();
    private CellBatch spare = new();
    private Task encoding = Task.CompletedTask;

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
        filling.Add(text, isNumber);
        if (filling.IsFull)
            HandOver(line);
    }

    /// <summary>The cells, with marks for a missing value made empty.</summary>
    public TextColumn Build()
    {
        encoding.Wait();
        blocks.Add(filling.Encode(pool));
        var (codes, start) = (GC.AllocateUninitializedArray<int>(blocks.Sum(block => block.Length)), 0);
        foreach (var block in blocks)
        {
            block.CopyTo(codes, start);
            start += block.Length;
        }

        blocks.Clear();

        var column = new TextColumn(pool, codes);
        if (Lookalikes.AreIn(pool.All))
            column = column.Rewrite(Lookalikes.Unify);
        if (source.Options.HoldsRules || MissingMarks.In(pool) is not [_, ..] marks)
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

    private void HandOver(int line)
    {
        encoding.Wait();
        if (pool.Characters > Limits.DistinctCharacters)
            throw Limits.Passed(source.At(line, Index + 1), "the column has", Limits.DistinctCharacters, "characters");
        var full = filling;
        (filling, spare) = (spare, full);
        encoding = Task.Run(() => blocks.Add(full.Encode(pool)));
    }
}
