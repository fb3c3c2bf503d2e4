namespace Muster.Tables;

/// <summary>Finds the headers among a file's first rows, below any titles.</summary>
internal static class HeaderRow
{
    public static StoredRow Find(List<StoredRow> rows, bool delimited, Source source)
    {
        var full = FullRows(rows);
        var data = Enumerable.Range(0, full.Count).FirstOrDefault(at => IsData(full, at), -1);
        if (data == 0)
        {
            // Taken as headers, a person's name and dates would be lost as a row and repeated in messages.
            throw new InputException(
                source.At(full[0].Line),
                "this line looks like a row of data, and no line of headers stands above it.",
                $"Add one. If these are the headers, say so with `header-line: {full[0].Line}`.");
        }

        var width = UsualWidth(rows.FindAll(row => row.Line >= full[Math.Max(0, data)].Line));
        bool Fits(StoredRow row) => !delimited || (row.Extent() <= width && row.Width >= width - 1);
        if (data < 0)
            return full.Take(5).FirstOrDefault(row => Fits(row) && !IsRemark(row)) ?? full[0];

        var best = full[0];
        foreach (var row in full.Take(data).Skip(1).Where(row => Heads(row, full[data])))
        {
            var order = Merit(row).CompareTo(Merit(best));
            if (order > 0 || (order == 0 && FollowsGap(rows, row) && !FollowsGap(rows, rows[rows.IndexOf(row) + 1])))
                best = row;
        }

        if (full.Find(row => row.Line < best.Line && row.Filled >= best.Filled && !IsRemark(row) && !IsSentence(row))
            is { } rival)
        {
            source.Warn(
                rival.Line,
                $"this line is as full as the headers on line {best.Line}, but is passed over as a title.",
                "Say where the headers are with `header-line:`.");
        }

        return best;

        (bool, bool, int, bool) Merit(StoredRow row) => (Fits(row), !IsRemark(row), row.Filled, !IsSentence(row));
    }

    /// <summary>The number of fields that most of the rows have, leaving aside those with only one.</summary>
    public static int UsualWidth(IEnumerable<StoredRow> rows) =>
        rows.CountBy(row => row.Width).OrderByDescending(width => width.Key > 1 ? width.Value : 0).First().Key;

    /// <summary>The rows with at least half as many cells as is usual. Titles have fewer.</summary>
    private static List<StoredRow> FullRows(List<StoredRow> rows)
    {
        var wide = rows.FindAll(row => row.Filled > 1);
        var single = rows.Count(row => row.Filled == 1 && row.HasValues);
        if (wide.Count == 0 || (single > wide.Count && !wide.Exists(row => !row.HasValues && !IsSentence(row))))
        {
            var first = rows.FindIndex(row => row.HasValues);
            return first > 0 ? rows[(first - 1)..] : rows;
        }

        var usual = wide.Select(row => row.Filled).Order().ElementAt(wide.Count / 2);
        return wide.FindAll(row => 2 * row.Filled >= usual);
    }

    /// <summary>A row of data has a date above a date, or a number above a number. Dates may head numbers.</summary>
    private static bool IsData(List<StoredRow> rows, int at)
    {
        var row = rows[at];
        if (IsRemark(row))
            return false;
        if (at + 1 == rows.Count)
            return at > 0 && row.HasValues;
        if (at > 0 && row.Shapes.Count(shape => shape == Shape.Number) > 1 && Heads(rows[at - 1], row))
            return true;
        return row.Shapes.Where((shape, cell) => (shape, rows[at + 1].ShapeAt(cell)) switch
        {
            (Shape.Date, Shape.Date) or (Shape.Number, Shape.Number or Shape.Year) => true,
            (Shape.Year, Shape.Year) => cell == 0,
            _ => false,
        }).Any();
    }

    /// <summary>Whether a row has a name, or a date, above every value of a row of data.</summary>
    private static bool Heads(StoredRow row, StoredRow data) =>
        data.Shapes.Select((shape, cell) => (shape, row.ShapeAt(cell)) switch
        {
            (Shape.Empty or Shape.Text, _) or (_, Shape.Text) => true,
            (Shape.Number or Shape.Year, Shape.Date) => true,
            (Shape.Number or Shape.Year, Shape.Year) => row.Shapes.Count(other => other == Shape.Year) > 1,
            (_, Shape.Empty) => cell == 0 || data.Filled > 4,
            _ => false,
        }).All(heads => heads)
        && data.Shapes.Where((shape, cell) => shape > Shape.Text && row.ShapeAt(cell) != Shape.Empty).Any();

    private static bool FollowsGap(List<StoredRow> rows, StoredRow row) =>
        row.Line > rows[rows.IndexOf(row) - 1].Line + 1;

    /// <summary>"Run on: | 30 June", or a comment after <c>#</c>.</summary>
    private static bool IsRemark(StoredRow row) =>
        row.Opening() is [.., ':'] or ['#', ' ', ..] || Footnotes.IsLabelled(row.Opening());

    /// <summary>A title that was cut at its commas has a space after each.</summary>
    private static bool IsSentence(StoredRow row) => row[1].StartsWith(' ');
}
