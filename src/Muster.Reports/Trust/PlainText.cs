namespace Muster.Reports;

/// <summary>A page's table as lines for a terminal.</summary>
internal static class PlainText
{
    /// <summary>After an empty line; nothing for no table.</summary>
    public static IEnumerable<string> Of(PageTable? table) => table is null ? [] :
    [
        "",
        table.Unit is null ? table.Title : $"{table.Title}: {char.ToLowerInvariant(table.Unit[0])}{table.Unit[1..]}",
        .. Summary.Columns([[.. table.Headings], .. table.Rows]),
    ];
}
