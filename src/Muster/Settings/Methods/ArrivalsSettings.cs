using Muster.Modelling;

namespace Muster.Settings;

/// <summary>
/// A way of saying who will be admitted. A method is a subclass with a <see cref="MethodAttribute"/>.
/// </summary>
internal abstract class ArrivalsSettings : Section
{
    [Setting("Other settings for the records that meet a `where`; the first match holds.")]
    public Variant[] Except { get; set; } = [];

    /// <summary>Whether the admissions rise and fall with the season.</summary>
    public virtual bool HasSeason => true;

    public abstract IArrivals Build(Part part);
}

[Method("none", "Nobody is admitted, so the group only drains.")]
internal sealed class NoArrivalsSettings : ArrivalsSettings
{
    public override bool HasSeason => false;

    public override IArrivals Build(Part part) => new NoArrivals();
}

/// <summary>A method whose future admissions are modelled on recent ones.</summary>
internal abstract class RecentArrivalsSettings : ArrivalsSettings, IWindowSettings
{
    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; set; } = 1;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; set; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; set; } = [];

    /// <summary>The whole group's recent admissions as one year's, from which its cells take their case mix.</summary>
    protected Entrant[] RecentOfGroup(Part part) =>
        Replay.Year(part.Records, part.Everyone, Recent(part), part.Basis.Timeline);

    /// <summary>The days whose admissions stand for the future's. The files must hold them all.</summary>
    protected Window Recent(Part part)
    {
        var (records, place) = (part.Records, this.PlaceOfWindow());
        var window = this.Days(records.Origin);
        if (!Replay.CoversYear(window))
        {
            throw new InputException(
                place,
                $"the admissions of {window} cannot stand for a whole year.",
                "The window, less what is skipped, must hold every day of the year at least once.");
        }

        if (!records.Admissions.Covers(window))
        {
            throw records.Admissions.From > records.Origin
                ? new InputException(
                    place,
                    "there are no past admissions to replay: a `population` file holds only those still inside.",
                    "Add `admissions` or `exits` under `data`, or use `arrivals: { method: none }`.")
                : new InputException(
                    place,
                    $"this window starts on {Day.Text(window.First)}, but admissions are complete only from "
                    + $"{Day.Text(records.Admissions.From)} (`complete-from`).",
                    "Use fewer years or a later origin, or add the earlier admissions.");
        }

        if (!part.Everyone.Any(record => window.Contains(records.Admitted[record])))
        {
            throw new InputException(
                place,
                $"nobody in the group \"{part.Group}\" was admitted from {window}, so there is nothing to replay.",
                "Use more years, check the origin, or use `arrivals: { method: none }`.");
        }

        if (!Coverage.Of(records.Admitted, records.Origin).Covers(window))
        {
            part.Findings.Warn(
                place,
                $"the first admission on file is on {Day.Text(records.Admitted.Min())}, well after this window starts "
                + $"on {Day.Text(window.First)}. If earlier ones are missing, too few are projected.",
                "Use fewer years.");
        }

        return window;
    }
}

[Method("replay", "Every future year has the admissions of the recent past (Illinois SPAC, 2018).")]
internal sealed class ReplaySettings : RecentArrivalsSettings
{
    [Setting("The yearly change: the k-th projected year is multiplied by (1 + growth)^k.", Min = -1, Max = 1)]
    public Share Growth { get; set; }

    public override IArrivals Build(Part part) => new Replay(part.Records, part.Members, Recent(part), Growth);
}
