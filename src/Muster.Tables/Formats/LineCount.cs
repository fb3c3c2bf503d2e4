namespace Muster.Tables;

/// <summary>Refuses text with too many lines before its rows fill the memory.</summary>
internal static class LineCount
{
    /// <summary>Counting takes a pass of its own, so only text that may be near the limit is counted.</summary>
    /// <param name="sample">The start of the text.</param>
    /// <param name="size">About how many bytes the text has.</param>
    /// <param name="open">Opens the text.</param>
    /// <param name="source">The file.</param>
    public static void Check(string sample, long size, Func<TextReader> open, Source source)
    {
        var sampled = Math.Max(sample.AsSpan().Count('\n'), sample.AsSpan().Count('\r'));
        if ((double)size * sampled <= Limits.Lines / 2.0 * sample.Length)
            return;

        using var text = open();
        var (block, feeds, returns) = (new char[1 << 16], 0L, 0L);
        while (text.Read(block) is > 0 and var count)
        {
            feeds += block.AsSpan(0, count).Count('\n');
            returns += block.AsSpan(0, count).Count('\r');

            // Some exports end each line with two returns and a feed.
            Limits.CheckSize(source.At(Limits.Lines + 1), feeds > 0 ? feeds : returns, 0, 0);
        }
    }
}
