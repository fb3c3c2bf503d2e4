namespace Muster.Tables;

/// <summary>Which comes first in a date such as 01/02/2024.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>What stands before a number's fraction.</summary>
internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>What the user says about a file. Whatever is left unsaid is worked out from its content.</summary>
internal sealed record ReadOptions
{
    /// <summary><c>sheet:</c> a sheet of a workbook, or a file in a zip archive.</summary>
    public string? Sheet { get; init; }

    /// <summary><c>dates: day-first</c> or <c>month-first</c>.</summary>
    public DateOrder? Dates { get; init; }

    /// <summary><c>decimal: point</c> or <c>comma</c>.</summary>
    public DecimalMark? Decimal { get; init; }

    /// <summary><c>encoding:</c> a name such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary><c>separator:</c> one character, or a name such as <c>tab</c>.</summary>
    public string? Separator { get; init; }

    /// <summary><c>header-line:</c> the line or sheet row of the headers, from 1.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>
    /// Whether the rows are rules, in which a lone cell is no footnote unless it says so, and "n/a" is not empty.
    /// </summary>
    public bool HoldsRules { get; init; }

    /// <summary>Whether to keep a column's cells, given its name. Other columns are listed, but hold nothing.</summary>
    public Func<string, bool>? Keep { get; init; }

    /// <summary>Whether a kept column is one that was asked for. No column has the empty name.</summary>
    public bool PicksColumns => Keep?.Invoke("") == false;

    /// <summary><c>days-from:</c> the year on whose 1 January day numbers are 0, which is 1960 or 1970.</summary>
    public int? DaysFrom { get; init; }

    /// <summary>Whether a kept column is used, and so must not share its name. By default, every one is.</summary>
    public Func<string, bool>? Uses { get; init; }
}
