using Muster.Levels;

namespace Muster.Settings;

/// <summary>
/// A way of projecting a group that has only counts. A method is a subclass with a <see cref="MethodAttribute"/>.
/// </summary>
internal abstract class LevelSettings : Section
{
    /// <summary>Whether it carries a season forward by itself.</summary>
    public virtual bool HasSeason => false;

    public abstract ILevel Build(CountedGroup group);
}

[Method("series", "Each cell's count is forecast as a series, by any model of `muster forecast`.")]
internal sealed class SeriesLevelSettings : LevelSettings, ISeriesSettings
{
    [Setting(ISeriesSettings.AboutModel)]
    public Word Model { get; set; } = ISeriesSettings.Auto;

    [Setting(ISeriesSettings.AboutLog)]
    public bool Log { get; set; }

    [Setting("The columns to forecast apart; by default all. The others keep their latest shares.")]
    public ColumnName[] By { get; set; } = [];

    [Setting("The columns of `indicator-file` that the model leans on. `two-stock` names its own.")]
    public Word[] Indicators { get; set; } = [];

    [Setting("Indicators for the past and up to the horizon: date, any of the counts' columns, and a column for each.")]
    public CountsSettings? IndicatorFile { get; set; }

    public override bool HasSeason => Model.Text != "no-change";

    public override void Check(Findings findings) => findings.Try(((ISeriesSettings)this).Parse);

    public override ILevel Build(CountedGroup group) => new SeriesLevel(group, this);
}

[Method("constant", "The count stays as it is.")]
internal sealed class ConstantLevelSettings : LevelSettings
{
    [Setting(
        "The number from the first month on; by default the latest count. With it, no counts are needed.", Min = 0)]
    public double? Count { get; set; }

    [Setting("In place of the latest count, the mean of those in so many months up to it.", Min = 1, Max = 1200)]
    public int Months { get; set; } = 1;

    public override ILevel Build(CountedGroup group)
    {
        var atOrigin = group.AtOrigin();
        var later = Count is { } count
            ? Array.ConvertAll(
                atOrigin, people => count * (atOrigin.Sum() > 0 ? people / atOrigin.Sum() : 1.0 / atOrigin.Length))
            : Array.ConvertAll(group.Counts.Rows, own => own
                .Where(row => Month.Of(row.Date) > Month.Of(own.Last(one => one.Count is not null).Date) - Months)
                .Average(row => row.Count)!.Value);
        return new ConstantLevel(atOrigin, Count is null && Months == 1 ? atOrigin : later, group.Basis.Timeline);
    }
}

[Method("caseload", "Remand rises and falls with the cases that wait in the higher court (Ministry of Justice, 2016).")]
internal sealed class CaseloadLevelSettings : LevelSettings
{
    [Setting("The share of the group who wait for that court. The rest stay as many as they are.", Min = 0, Max = 1)]
    public Share Share { get; set; } = Share.All;

    [Setting("The groups whose credit against their sentences moves with the wait; by default none.")]
    public Word[] CreditedTo { get; set; } = [];

    public override ILevel Build(CountedGroup group)
    {
        if (group.Around.Courts?.Courts is not { Higher.Open: > 0 } courts)
        {
            throw new InputException(
                Place,
                "this level needs `courts` with open cases at the origin.",
                "Add `courts: { caseload: FILE }` at the top level.");
        }

        var (timeline, open) = (group.Basis.Timeline, courts.Run(DriverChanges.None).Open);
        if (Array.FindIndex(open, 0, timeline.Periods + 1, cases => cases < 1e-6 * open[0]) is >= 0 and var period)
        {
            group.Basis.Findings.Warn(
                Place,
                $"the higher court has no open case left in {timeline.MonthOf(period)}, so nobody in "
                + $"\"{group.Name}\" waits for it.",
                "Give `shortest-wait` under `courts`: the time that a case takes even without a queue.");
        }

        return new CaseloadLevel(group.AtOrigin(), Share, timeline)
        {
            CreditedTo = CreditedTo.Length == 0 ? [] : group.Credited(CreditedTo, Place),
            PastPace = group.Around.Courts.PastPace,
        };
    }
}
