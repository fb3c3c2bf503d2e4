namespace Muster.Counts;

/// <summary>A file of head counts, and whatever must be said about it that its content does not show.</summary>
/// <param name="Path">The file: CSV, a workbook or Parquet, perhaps packed.</param>
public sealed record CountsFile(string Path)
{
    /// <summary>The columns that tell one series from another. Any other groups are added up.</summary>
    public IReadOnlyList<string> By { get; init; } = [];

    /// <summary>The columns of counts, a series each; by default <c>count</c>, or the only one of numbers.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>The label of the rows to read, or a path of labels such as <c>Females/Remand</c>.</summary>
    public string? Row { get; init; }

    /// <summary>Columns of figures that the model leans on, which need values for the dates to forecast.</summary>
    public IReadOnlyList<string> Indicators { get; init; } = [];

    /// <summary>The file that holds the indicators, if they do not stand beside the counts.</summary>
    public string? IndicatorFile { get; init; }

    /// <summary>The sheet of <see cref="IndicatorFile"/>.</summary>
    public string? IndicatorSheet { get; init; }

    /// <summary>A sheet of a workbook, or a file in a zip archive.</summary>
    public string? Sheet { get; init; }

    /// <summary>The line of the headers, from 1.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>The column that dates the counts.</summary>
    public string? DateColumn { get; init; }

    /// <summary>Whether 01/02/2024 is in February. Needed only if no date in the file settles it.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>Whether 1.234 is over a thousand. Needed only if no number in the file settles it.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>The month, from 1 to 12, in which a year such as 2016/17 ends.</summary>
    public int? YearEnd { get; init; }

    /// <summary>The text's code page, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>What separates the cells: one character, or a name such as <c>tab</c>.</summary>
    public string? Separator { get; init; }

    /// <summary>What to do where one series has different counts for the same date.</summary>
    public Repeats Repeats { get; init; }

    internal CountsOptions Choice => new()
    {
        Value = Values is [var only] ? only : null,
        By = By,
        Row = Row,
        Repeats = Repeats,
        YearEnd = YearEnd is < 1 or > 12
            ? throw new InputException(default, "`year-end:` is a month, from 1 to 12.")
            : YearEnd,
    };

    internal static InputFile Input(string path)
    {
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal))
            throw new InputException(default, "a file's name is empty, or cannot be one.");
        return Directory.Exists(path)
            ? throw new InputException(new Place(path), "this is a folder.", "Name the file that holds the table.")
            : new InputFile(path, System.IO.Path.GetFullPath(path));
    }

    internal CountsSheet Open(Findings findings)
    {
        var sheet = CountsSheet.Open(Input(Path), Reading(Sheet) with { HeaderLine = HeaderLine }, findings);
        var table = DateColumn is null ? sheet.Table : sheet.Table.Rename([("date", DateColumn, default)]);
        return sheet with { Table = table with { Fields = [.. table.Fields.Select(WithOneSpellingOfEachSex)] } };
    }

    /// <summary>How a sheet is read, in this file or in one that goes with it.</summary>
    internal ReadOptions Reading(string? sheet) => new()
    {
        Sheet = sheet,
        Dates = DayFirst is null ? null : DayFirst.Value ? DateOrder.DayFirst : DateOrder.MonthFirst,
        Decimal = DecimalComma is null ? null : DecimalComma.Value ? DecimalMark.Comma : DecimalMark.Point,
        Encoding = Encoding,
        Separator = Separator,
    };

    /// <summary>M and Male are one series, under the spelling that the file has first.</summary>
    private static Field WithOneSpellingOfEachSex(Field field)
    {
        if (field.Name is not ("sex" or "gender"))
            return field;

        var spellings = new Dictionary<string, string>();
        string First(string cell) =>
            Sex.Standard(cell) is { } sex && !spellings.TryAdd(sex, cell) ? spellings[sex] : cell;
        return field with { Values = field.Values.Rewrite(cell => First(cell.ToString())) };
    }
}
