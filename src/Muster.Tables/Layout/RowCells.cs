namespace Muster.Tables;

/// <summary>Looks at a row's cells without their padding.</summary>
internal static class RowCells
{
    /// <summary>Without outer spaces, invisible marks, or the end-of-file mark of old exports.</summary>
    public static ReadOnlySpan<char> Tidy(this ReadOnlySpan<char> cell) =>
        cell is [] or [> ' ' and < '\x7f', .., > ' ' and < '\x7f'] or [> ' ' and < '\x7f']
            ? cell
            : cell.Trim().Trim("\uFEFF\u200B\u200E\u200F\x1A\0").Trim();

    /// <summary>The number of cells up to the last that holds something.</summary>
    public static int Extent(this IRow row)
    {
        var extent = row.Width;
        while (extent > 0 && row[extent - 1].Tidy().IsEmpty)
            extent--;
        return extent;
    }

    /// <summary>The number of cells that hold something, counted no further than <paramref name="most"/>.</summary>
    public static int Filled(this IRow row, int most = int.MaxValue)
    {
        var filled = 0;
        for (var cell = 0; cell < row.Width && filled < most; cell++)
            filled += row[cell].Tidy().IsEmpty ? 0 : 1;
        return filled;
    }

    /// <summary>The first cell that holds something.</summary>
    public static ReadOnlySpan<char> Opening(this IRow row)
    {
        for (var cell = 0; cell < row.Width; cell++)
        {
            if (row[cell].Tidy() is { IsEmpty: false } text)
                return text;
        }

        return [];
    }
}
