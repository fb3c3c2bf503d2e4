namespace Muster.Tables;

/// <summary>What a column's dates are, which settles the century of a two-digit year.</summary>
internal enum DateRole
{
    /// <summary>Something that has happened, such as an admission.</summary>
    Event,

    /// <summary>A birth, which is never in the future.</summary>
    Birth,

    /// <summary>Something that is yet to happen, such as a scheduled release.</summary>
    Due,
}

/// <summary>Reads a whole column as dates.</summary>
internal static class DateColumn
{
    public static int[] ReadDates(this Table table, Field field, DateRole role, int? latest = null) =>
        table.CellsOf(field).Read(cell => cell.IsEmpty ? Day.Missing
            : Day.TryParse(cell, out var day) && !(role == DateRole.Birth && day > latest) ? day : Day.Unreadable);
}
