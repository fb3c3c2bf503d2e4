namespace Muster.Settings;

/// <summary>
/// A way of projecting a group that has only counts. A method is a subclass with a <see cref="MethodAttribute"/>.
/// </summary>
internal abstract record LevelSettings : Section
{
    /// <summary>Whether it carries a season forward by itself.</summary>
    public virtual bool HasSeason => false;
}

[Method("series", "Each cell's count is forecast as a series, by any model of `muster forecast`.")]
internal sealed record SeriesLevelSettings : LevelSettings, ISeriesSettings
{
    [Setting(ISeriesSettings.AboutModel)]
    public Word Model { get; init; } = ISeriesSettings.Auto;

    [Setting(ISeriesSettings.AboutLog)]
    public bool Log { get; init; }

    [Setting("The columns to forecast apart; by default all. The others keep their latest shares.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("The columns of `indicator-file` that the model leans on. `two-stock` names its own.")]
    public Word[] Indicators { get; init; } = [];

    [Setting("Indicators for the past and up to the horizon: date, any of the counts' columns, and a column for each.")]
    public CountsSettings? IndicatorFile { get; init; }

    public override bool HasSeason => Model.Text != "no-change";

    public override void Check(Findings findings) => findings.Try(((ISeriesSettings)this).Parse);
}

[Method("constant", "The count stays as it is.")]
internal sealed record ConstantLevelSettings : LevelSettings
{
    [Setting(
        "The number from the first month on; by default the latest count. With it, no counts are needed.", Min = 0)]
    public double? Count { get; init; }

    [Setting("In place of the latest count, the mean of those in so many months up to it.", Min = 1, Max = 1200)]
    public int Months { get; init; } = 1;
}

[Method("caseload", "Remand rises and falls with the cases that wait in the higher court (Ministry of Justice, 2016).")]
internal sealed record CaseloadLevelSettings : LevelSettings
{
    [Setting("The share of the group who wait for that court. The rest stay as many as they are.", Min = 0, Max = 1)]
    public Share Share { get; init; } = Share.All;

    [Setting("The groups whose credit against their sentences moves with the wait; by default none.")]
    public Word[] CreditedTo { get; init; } = [];
}
