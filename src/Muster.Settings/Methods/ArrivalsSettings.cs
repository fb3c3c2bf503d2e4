namespace Muster.Settings;

/// <summary>
/// A way of saying who will be admitted. A method is a subclass with a <see cref="MethodAttribute"/>.
/// </summary>
internal abstract record ArrivalsSettings : Section
{
    [Setting("Other settings for the records that meet a `where`; the first match holds.")]
    public Variant[] Except { get; init; } = [];

    /// <summary>Whether the admissions rise and fall with the season.</summary>
    public virtual bool HasSeason => true;
}

[Method("none", "Nobody is admitted, so the group only drains.")]
internal sealed record NoArrivalsSettings : ArrivalsSettings
{
    public override bool HasSeason => false;
}

/// <summary>A method whose future admissions are modelled on recent ones.</summary>
internal abstract record RecentArrivalsSettings : ArrivalsSettings, IWindowSettings
{
    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; init; } = 1;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; init; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];
}

[Method("replay", "Every future year has the admissions of the recent past (Illinois SPAC, 2018).")]
internal sealed record ReplaySettings : RecentArrivalsSettings
{
    public const string AboutGrowth = "The yearly change: the k-th projected year is multiplied by (1 + growth)^k.";

    [Setting(AboutGrowth, Min = -1, Max = 1)]
    public Share Growth { get; init; }
}
