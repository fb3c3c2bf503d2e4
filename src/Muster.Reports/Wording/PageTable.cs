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

    /// <summary>
    /// The style that gives each column room by its cells, so that the gaps are even and it is the headings that wrap.
    /// Long text keeps a readable measure on a phone, where the table scrolls instead.
    /// </summary>
    public string[] Widths()
    {
        var lengths = Headings.Select((heading, column) => Math.Max(heading.Length / 2, Longest(column))).ToList();
        var whole = lengths.Sum(length => length + 6);
        return
        [
            .. lengths.Select((length, column) => $"width:{100 * (length + 6) / whole}%"
                + (column < TextColumns && length > 22 ? ";min-width:10rem" : "")),
        ];

        int Longest(int column) => Math.Min(40, Rows.Max(row => row.ElementAtOrDefault(column)?.Length) ?? 0);
    }

    /// <summary>A row for each item, from each column's heading and its way of making a cell.</summary>
    public static PageTable Of<T>(
        string title, IEnumerable<T> items, IReadOnlyList<(string Heading, Func<T, string> Cell)> columns) => new(
        title,
        [.. columns.Select(column => column.Heading)],
        [.. items.Select(item => columns.Select(column => column.Cell(item)).ToArray())]);
}
