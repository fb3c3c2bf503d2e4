namespace Muster.Settings;

/// <summary>The files of records and counts.</summary>
internal sealed record DataSettings : Section
{
    [Setting("One row for each stay, open or closed.")]
    public FileSettings[] Stays { get; init; } = [];

    [Setting("A log with one row for each entry and exit: id, date and movement. It is read into stays.")]
    public FileSettings? Movements { get; init; }

    [Setting("The people inside on one day.")]
    public FileSettings[] Population { get; init; } = [];

    [Setting("One row for each admission.")]
    public FileSettings[] Admissions { get; init; } = [];

    [Setting("One row for each release or death.")]
    public FileSettings[] Exits { get; init; } = [];

    [Setting("One row for each sentence: id, admitted, length, and optionally share and consecutive.")]
    public FileSettings[] Sentences { get; init; } = [];

    [Setting("Past head counts: date, any grouping columns, count.")]
    public CountsSettings? Counts { get; init; }

    [Setting("Totals by month, quarter or year: date, any grouping columns, population, admissions and releases.")]
    public FlowsSettings? Flows { get; init; }

    /// <summary>Whether the files give whole stays, which need no linking.</summary>
    public bool HasStays => Stays.Length > 0 || Movements is not null;

    public bool HasRecords => HasStays || Population.Length + Admissions.Length + Exits.Length > 0;

    /// <summary>
    /// Whether the flows are all that is known of who is inside. Beside records they give only admissions.
    /// </summary>
    public bool HasOnlyTotals => Flows is not null && !HasRecords;

    /// <summary>Whether the files tell of arrivals and stays, and not of head counts alone.</summary>
    public bool HasRecordsOrTotals => HasRecords || Flows is not null;

    public override void Check(Findings findings)
    {
        if (Movements is not null && Stays.Length + Population.Length + Admissions.Length + Exits.Length > 0)
        {
            findings.Error(
                Place,
                "`movements` cannot be combined with `stays`, `population`, `admissions` or `exits`.",
                "Keep one form or the other.");
        }
        else if (Stays.Length > 0 && Population.Length + Admissions.Length + Exits.Length > 0)
        {
            findings.Error(
                Place,
                "`stays` cannot be combined with `population`, `admissions` or `exits`.",
                "Keep one form or the other.");
        }
        else if (!HasStays && Population.Length == 0
            && (HasRecords ? Admissions.Length * Exits.Length == 0 : (Counts ?? Flows) is null))
        {
            findings.Error(
                Place,
                "these files cannot say who is inside at the origin.",
                "Give `stays`, or `population`, or both `admissions` and `exits`, or `flows`, or `counts`.");
        }
    }
}

internal enum RepeatRule
{
    Merge,
    Keep,
}

/// <summary>One file, and how to read it.</summary>
internal record FileSettings : Section
{
    [Setting("Its path, relative to the project file.", Shorthand = true)]
    public Word? File { get; init; }

    [Setting("In place of `file`: an ODBC data source, or an environment variable that holds a connection string.")]
    public Word? Odbc { get; init; }

    [Setting("With `odbc`: the SQL query that gives the rows.")]
    public string? Query { get; init; }

    [Setting("The sheet of a workbook.")]
    public string? Sheet { get; init; }

    [Setting("Muster's name for a column, with the header that the file gives it.")]
    public Named<Word>[] Columns { get; init; } = [];

    [Setting("The day on which the file was drawn up; the origin by default.")]
    public DateOnly? AsOf { get; init; }

    [Setting("The first day from which no row is missing. Nothing is learned from earlier days.")]
    public DateOnly? CompleteFrom { get; init; }

    [Setting(
        "Whether rows of records that repeat a stay are merged into one, or all kept. By default they are merged where "
        + "an id or a name shows that they are one person's.")]
    public RepeatRule? RepeatedRows { get; init; }

    [Setting("How to read dates such as 01/02/2024, where the column does not settle it.")]
    public DateOrder? Dates { get; init; }

    [Setting("How to read numbers such as 1,234, where the column does not settle it.")]
    public DecimalMark? Decimal { get; init; }

    [Setting("The text encoding, such as windows-1252, where it is not detected.")]
    public string? Encoding { get; init; }

    [Setting("The character between fields, where it is not detected.")]
    public string? Separator { get; init; }

    [Setting("The line that holds the headers, where it is not detected.", Min = 1)]
    public int? HeaderLine { get; init; }

    [Setting("Reads dates that are day numbers: 1960 for SAS and Stata, or 1970 for R.", Min = 1960, Max = 1970)]
    public int? DaysFrom { get; init; }

    /// <summary>The <see cref="Columns"/> as a table takes them.</summary>
    public (string Ours, string Theirs, Place Place)[] Renamed =>
        Array.ConvertAll(Columns, column => (column.Name.Text, column.Value.Text, column.Value.Place));

    public ReadOptions Options => new()
    {
        Sheet = Sheet,
        Dates = Dates,
        Decimal = Decimal,
        Encoding = Encoding,
        Separator = Separator,
        HeaderLine = HeaderLine,
        DaysFrom = DaysFrom,
    };

    /// <summary>The file or the data source, as the project names it.</summary>
    public Word Name => File ?? Odbc!;

    /// <summary>Every file that some settings name, with the key that names it.</summary>
    public static IEnumerable<(string Key, FileSettings File)> In(object? value, string key = "") => value switch
    {
        FileSettings file => [(key, file)],
        Section section =>
            Key.Of(section.GetType()).SelectMany(inner => In(inner.Property.GetValue(section), inner.Name)),
        Variant variant => In(variant.Settings, key),
        ICustomSetting custom => In(custom.Shown, key),
        Array items => items.Cast<object>().SelectMany(item => In(item, key)),
        _ => [],
    };

    public override void Check(Findings findings)
    {
        if (File is null && Odbc is null)
            findings.Error(Place, "`file` is missing.", "Add its path, or give `odbc` and `query` for a database.");
        else if (File is not null && Odbc is not null)
            findings.Error(Odbc.Place, "`file` and `odbc` are both given.", "Keep one of them.");
        else if (Odbc is null != string.IsNullOrWhiteSpace(Query))
            findings.Error(Place, "`odbc` and `query` go together.", "Give both, or neither.");
        if (Odbc is null)
            return;

        // The value is not quoted, since it may hold a password.
        if (Odbc.Text.AsSpan().ContainsAny("=;:@"))
        {
            findings.Error(
                Odbc.Place,
                "`odbc` takes a name and not a connection string, so that no password is kept in a project.",
                "Put the connection string in an environment variable, and give that variable's name.");
        }

        string[] ofFiles = [nameof(Sheet), nameof(Encoding), nameof(Separator), nameof(HeaderLine)];
        foreach (var key in ofFiles.Where(Gives))
            findings.Error(PlaceOf(key), $"`{Key.NameOf(key)}` has no meaning for a query.", "Remove it.");
    }
}
