namespace Muster.Tables;

/// <summary>Headers of two rows, in which "Men" and "Women" each stand over "Remand" and "Sentenced".</summary>
/// <param name="Upper">The upper row, whose labels reach to the right as far as the next.</param>
/// <param name="Lower">The row below it.</param>
internal sealed record HeaderTiers(StoredRow Upper, StoredRow Lower)
{
    /// <summary>One header for each column, on the lower row's line.</summary>
    public StoredRow Joined => new(
        Lower.Line,
        Math.Max(Upper.Width, Lower.Width),
        [.. Enumerable.Range(0, Math.Max(Upper.Extent(), Lower.Extent())).Select(HeaderAt)]);

    /// <summary>Null if the headers are one row, or the lower of two names every column by itself.</summary>
    /// <param name="rows">The file's first rows.</param>
    /// <param name="header">The one that would be taken for the headers, which may be either of the two.</param>
    public static HeaderTiers? Find(List<StoredRow> rows, StoredRow header)
    {
        var at = rows.IndexOf(header);
        return At(at - 1, isLowerChosen: true) ?? At(at, isLowerChosen: false);

        HeaderTiers? At(int upper, bool isLowerChosen) => upper >= 0 && upper + 2 < rows.Count
            && new HeaderTiers(rows[upper], rows[upper + 1]) is var tiers
            && rows.Skip(upper + 2).Take(3).Any(tiers.StandOver)
            && (tiers.NeedsUpper || (!isLowerChosen && tiers.Under(0).Length == 0))
                ? tiers
                : null;
    }

    /// <summary>A column's two labels, if it has two and they do not make one date.</summary>
    public (string Upper, string Lower)? LabelsAt(int cell) =>
        (Over(cell), Under(cell)) is ({ Length: > 0 } upper, { Length: > 0 } lower) && DateAt(cell) is null
        && upper != lower ? (upper, lower) : null;

    /// <summary>The lower row repeats a label, lacks one, or has months whose years are above.</summary>
    private bool NeedsUpper => Enumerable.Range(1, Math.Max(Upper.Extent(), Lower.Extent()) - 1).Any(cell =>
        IsRepeated(cell) || DateAt(cell) is not null || (Under(cell).Length == 0 && !Upper[cell].Tidy().IsEmpty));

    private bool StandOver(StoredRow data)
    {
        bool HoldsFigure(int cell) => data.ShapeAt(cell) is Shape.Number or Shape.Year;
        var labelled = Rows.Where(Lower.Extent(), cell => Lower.ShapeAt(cell) != Shape.Empty);
        var spans = labelled.Count(cell => cell > 0 && Over(cell).Length > 0 && Over(cell) == Over(cell - 1));
        var isOneSpan = Upper.Filled == 1 && !labelled.Any(cell => DateAt(cell) is not null);
        return Lower.Line == Upper.Line + 1 && spans > 0 && !isOneSpan && labelled.Count(HoldsFigure) > 1
            && !Upper.Shapes.Contains(Shape.Number) && !Lower.Shapes.Contains(Shape.Number)
            && labelled.All(cell => Lower.ShapeAt(cell) <= Shape.Text || (cell > 0 && data.ShapeAt(cell) != Shape.Date))
            && !Upper[1].StartsWith(' ') && Upper.Opening() is not ([.., ':'] or ['#', ..])
            && Enumerable.Range(1, Upper.Extent() - 1).All(
                cell => Upper[cell].Tidy().IsEmpty || Under(cell).Length > 0 || data.ShapeAt(cell) != Shape.Empty);
    }

    private string HeaderAt(int cell) => DateAt(cell)
        ?? (Under(cell).Length == 0 ? Upper[cell].Tidy().ToString()
            : LabelsAt(cell) is var (upper, lower) && (IsRepeated(cell) || IsDate(upper)) ? $"{upper} {lower}"
            : Under(cell));

    /// <summary>"Mar" or "Q1" under "2021".</summary>
    private string? DateAt(int cell) =>
        WrittenDate.Read(Over(cell)).Form == DateForm.Year && Under(cell).Length > 0 && !IsDate(Under(cell))
        && $"{Under(cell)} {Over(cell)}" is var joined
        && WrittenDate.Read(joined).Form is DateForm.Month or DateForm.Day
            ? joined
            : null;

    private static bool IsDate(string label) =>
        WrittenDate.Read(Footnotes.WithoutMarks(label)).Form is > DateForm.Placeholder and not DateForm.Digits;

    private bool IsRepeated(int cell) => Under(cell).Length > 0 && Enumerable.Range(0, Lower.Extent())
        .Any(other => other != cell && Lower[other].Tidy().SequenceEqual(Lower[cell].Tidy())
            && Over(other) != Over(cell));

    private string Under(int cell) => Lower[cell].Tidy().ToString();

    /// <summary>A merged cell keeps its text in its first column. One with nothing below it spans nothing.</summary>
    private string Over(int cell)
    {
        var start = cell;
        while (start > 0 && Upper[start].Tidy().IsEmpty)
            start--;
        return start < cell && Lower[start].Tidy().IsEmpty ? "" : Upper[start].Tidy().ToString();
    }
}
