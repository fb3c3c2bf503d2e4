using Muster.Drivers;
using Muster.Modelling;

namespace Muster.Settings;

[Method("recall", "People released from other groups go on licence, and return at a rate (Ministry of Justice, 2016).")]
internal sealed class RecallSettings : RecentArrivalsSettings
{
    [Setting("The groups whose releases start a licence.", Required = true)]
    public Word[] From { get; set; } = [];

    [Setting(
        "How long a licence lasts. `life` is the life expectancy of those recently recalled.",
        Required = true,
        Min = 1)]
    public Duration Licence { get; set; }

    [Setting(
        "Recalls for each year spent on licence. By default, the rate that gives the recent recalls.",
        Min = 0,
        Max = 50)]
    public Share? Rate { get; set; }

    [Setting("In place of `rate`: the chance that a release, first or later, ends in a recall.", Min = 0, Max = 1)]
    public Share? Chance { get; set; }

    [Setting("Whether each release after a recall starts a whole licence again. Yes with `chance`, `life` or parole.")]
    public bool? Renews { get; set; }

    [Setting("The number on licence at the origin; by default, what is left of past releases.", Min = 0)]
    public double? OnLicence { get; set; }

    public override bool HasSeason => false;

    public override void Check(Findings findings)
    {
        if (Rate is not null && Chance is not null)
            findings.Error(PlaceOf(nameof(Chance)), "`rate` and `chance` are both given.", "Keep one of them.");
        if (Except.Length > 0)
            findings.Error(PlaceOf(nameof(Except)), "`recall` arrivals take no `except`.", "Use another group.");
        if (Licence.Days is > 100 * Duration.DaysInYear and < double.MaxValue)
            findings.Error(PlaceOf(nameof(Licence)), "`licence` must be at most 100 years, or `life`.");
    }

    public override IArrivals Build(Part part) => new RecallPlan(part, this, Recent(part)).Recalls();
}
