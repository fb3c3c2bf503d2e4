namespace Muster.Settings;

/// <summary>A file of figures by date, and how to read it.</summary>
internal record CountsSettings : FileSettings
{
    [Setting("What to do where a date has different figures: refuse the file, or take the first or the last.")]
    public Repeats Repeats { get; init; }

    [Setting("The label of the rows to read, or a path of labels such as `Females/Remand`.")]
    public string? Row { get; init; }

    [Setting("Columns that each count some of the people, as in `[Men, Women]`. They become the column `series`.")]
    public string[] Value { get; init; } = [];

    /// <summary>The same for any two settings that give the same figures.</summary>
    public object Identity =>
        (Name.Text, Query, Options, Repeats, Row, string.Join('\0', Value),
            string.Join('\0', Renamed.Select(one => (one.Ours, one.Theirs))));

    /// <summary>Takes every group that the file has.</summary>
    public CountsOptions Choice(MonthName yearEnd) =>
        new() { By = null, Parts = Value, Columns = Renamed, Repeats = Repeats, Row = Row, YearEnd = (int)yearEnd };
}

internal enum MonthName
{
    January = 1,
    February,
    March,
    April,
    May,
    June,
    July,
    August,
    September,
    October,
    November,
    December,
}
