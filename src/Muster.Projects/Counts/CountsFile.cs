namespace Muster.Projects;

/// <summary>A file of head counts, and whatever must be said about it that its content does not show.</summary>
/// <param name="Path">The file: CSV, a workbook or Parquet, perhaps packed.</param>
internal sealed record CountsFile(string Path)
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

    /// <summary>Its sheet, its order of dates, and so on.</summary>
    public ReadOptions Options { get; init; } = new();

    /// <summary>The column that dates the counts.</summary>
    public string? DateColumn { get; init; }

    /// <summary>The month, from 1 to 12, in which a year such as 2016/17 ends.</summary>
    public int? YearEnd { get; init; }

    /// <summary>What to do where one series has different counts for the same date.</summary>
    public Repeats Repeats { get; init; }

    /// <summary>Whether the total of the series is wanted too.</summary>
    public bool IsTotalled { get; init; }

    public CountsOptions Choice => new()
    {
        Value = Values is [var only] ? only : null,
        By = By,
        IsTotalled = IsTotalled,
        Row = Row,
        Repeats = Repeats,
        YearEnd = YearEnd,
    };

    public static InputFile Input(string path)
    {
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal))
            throw new InputException(default, "a file's name is empty, or cannot be one.");
        return Directory.Exists(path)
            ? throw new InputException(new Place(path), "this is a folder.", "Name the file that holds the table.")
            : new InputFile(path, System.IO.Path.GetFullPath(path));
    }

    public CountsSheet Open(Findings findings)
    {
        var sheet = CountsSheet.Open(Input(Path), Options, findings, Choice.Names);
        var table = DateColumn is null ? sheet.Table : sheet.Table.Rename([("date", DateColumn, default)]);
        return sheet with { Table = table with { Fields = [.. table.Fields.Select(WithOneSpellingOfEachSex)] } };
    }

    /// <summary>How a sheet is read in a file that goes with this one.</summary>
    public ReadOptions Reading(string? sheet) => Options with { Sheet = sheet, HeaderLine = null };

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
