namespace Muster.Tables;

/// <summary>One line of a text file, or one row of a sheet.</summary>
internal interface IRow
{
    /// <summary>Where it starts, as an editor or spreadsheet numbers it.</summary>
    int Line { get; }

    /// <summary>The number of cells, empty ones included.</summary>
    int Width { get; }

    /// <summary>A cell as it was written.</summary>
    ReadOnlySpan<char> this[int cell] { get; }

    /// <summary>Whether the file holds the cell as a number, so that its text is in standard form.</summary>
    bool IsNumber(int cell);
}

/// <summary>The rows of a file, one at a time.</summary>
internal interface IRowReader : IRow
{
    /// <summary>Whether cells are placed by counting separators, so that one too many shifts the rest.</summary>
    bool IsDelimited { get; }

    bool Read();
}
