namespace Muster.Reports;

/// <summary>A table for reading, with its cells already in words. Each row's first cell is its heading.</summary>
internal sealed record PageTable(string Title, IReadOnlyList<string> Headings, IReadOnlyList<string[]> Rows)
{
    /// <summary>What its numbers count.</summary>
    public string? Unit { get; init; }

    public string? Note { get; init; }

    /// <summary>How many columns, from the left, hold text. The others hold numbers and are set to the right.</summary>
    public int TextColumns { get; init; } = 1;

    /// <summary>The rows in bold, such as a total.</summary>
    public IReadOnlyCollection<int> Strong { get; init; } = [];

    /// <summary>A row for each item, from each column's heading and its way of making a cell.</summary>
    public static PageTable Of<T>(
        string title, IEnumerable<T> items, IReadOnlyList<(string Heading, Func<T, string> Cell)> columns) => new(
        title,
        [.. columns.Select(column => column.Heading)],
        [.. items.Select(item => columns.Select(column => column.Cell(item)).ToArray())]);
}
