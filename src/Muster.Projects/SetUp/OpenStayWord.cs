namespace Muster.Projects;

/// <summary>Guesses a file's own word for a stay that has not ended.</summary>
internal static class OpenStayWord
{
    /// <summary>The only word in a column of release dates that has no empty cell, unless Muster knows it.</summary>
    public static string? In(DraftFile file) => file.Kind == FileKind.Stays && file["released"] is { } column
        && column.Filled == file.Table.Count
        && column.Field.Values.Merged().ReadDistinct(cell => DateCells.HasDigit(cell) ? "" : cell.ToString())
            .Where(cell => PlainWords.Of(cell) != "").ToList() is [var word]
        && !CustodyWords.IsKnown(word)
        && column.Field.Values.Tally()[column.Field.Values.Pool.Find(word)] >= 5
            ? word
            : null;
}
