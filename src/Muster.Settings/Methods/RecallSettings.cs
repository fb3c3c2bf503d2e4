namespace Muster.Settings;

[Method("recall", "People released from other groups go on licence, and return at a rate (Ministry of Justice, 2016).")]
internal sealed record RecallSettings : RecentArrivalsSettings
{
    [Setting("The groups whose releases start a licence.", Required = true)]
    public Word[] From { get; init; } = [];

    [Setting(
        "How long a licence lasts: a duration, `sentence` (to its end) or `life` (the recalled's life expectancy).",
        Required = true)]
    public LicenceSetting Licence { get; init; } = null!;

    [Setting(
        "Recalls for each year spent on licence. By default, the rate that gives the recent recalls.",
        Min = 0,
        Max = 50)]
    public Share? Rate { get; init; }

    [Setting("In place of `rate`: the chance that a release, first or later, ends in a recall.", Min = 0, Max = 1)]
    public Share? Chance { get; init; }

    [Setting("Whether each release after a recall starts a whole licence again. Yes with `chance`, `life` or parole.")]
    public bool? Renews { get; init; }

    [Setting("The number on licence at the origin; by default, what is left of past releases.", Min = 0)]
    public double? OnLicence { get; init; }

    public override bool HasSeason => false;

    public override void Check(Findings findings)
    {
        if (Rate is not null && Chance is not null)
            findings.Error(PlaceOf(nameof(Chance)), "`rate` and `chance` are both given.", "Keep one of them.");
        if (Except.Length > 0)
            findings.Error(PlaceOf(nameof(Except)), "`recall` arrivals take no `except`.", "Use another group.");
        if (Licence is { Length: null } && (Chance is not null || Renews == true))
        {
            findings.Error(
                PlaceOf(nameof(Licence)),
                "a licence that ends with the sentence never starts afresh, so it takes no `chance` or `renews: yes`.",
                "Give a `rate`, or leave it to be calibrated.");
        }
    }
}

/// <summary>How long a licence lasts.</summary>
/// <param name="Length">Null where each runs to the end of its sentence.</param>
internal sealed record LicenceSetting(Duration? Length) : ICustomSetting
{
    public const string Form = "a duration, life or sentence";

    public object Shown => Length?.ToString() ?? "sentence";

    public object? Amount => Length;

    public ICustomSetting With(object amount) => new LicenceSetting((Duration)amount);
}
