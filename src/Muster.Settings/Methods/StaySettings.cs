namespace Muster.Settings;

/// <summary>
/// A way of saying how long people stay. A method is a subclass with a <see cref="MethodAttribute"/>.
/// </summary>
internal abstract record StaySettings : Section
{
    /// <summary>The fewest releases that anything learned from them should rest on.</summary>
    public const int EnoughReleases = 15;

    [Setting("Whether people inside leave on their `scheduled_release`, where it lies after the origin.")]
    public bool Scheduled { get; init; }

    [Setting("What becomes of people inside who have outlasted every possible length.")]
    public OverdueSetting Overdue { get; init; } = new(null, Release: false);

    [Setting("Other settings, or another method, for the records that meet a `where`; the first match holds.")]
    public Variant[] Except { get; init; } = [];

    /// <summary>Whether it, or any exception to it, is the method <c>parole</c>.</summary>
    public bool HasParole => this is ParoleSettings || Except.Any(other => other.Settings is ParoleSettings);
}

/// <summary>What becomes of the overdue.</summary>
internal sealed record OverdueSetting(Duration? Further, bool Release) : ICustomSetting
{
    public const string Form = "observed, release, or the mean of a further stay";

    public object Shown => Further?.ToString() ?? (Release ? "release" : "observed");

    public object? Amount => Further;

    public ICustomSetting With(object amount) => this with { Further = (Duration)amount };
}

[Method("fixed", "Everyone stays for one length.")]
internal sealed record FixedStaySettings : StaySettings
{
    [Setting("The length of every stay.", Required = true, Min = 0, Max = 200 * Duration.DaysInYear)]
    public Duration Length { get; init; }
}

[Method("life", "People stay until they die.")]
internal sealed record LifeStaySettings : StaySettings;

[Method("observed", "People stay as long as others like them recently have, by Kaplan–Meier.")]
internal sealed record ObservedStaySettings : StaySettings, IFadingWindowSettings
{
    [Setting("The columns whose values make a cell. A cell with too few releases drops the last.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("The releases that a cell needs.", Min = 1)]
    public int MinExits { get; init; } = EnoughReleases;

    [Setting(IFadingWindowSettings.AboutYearsOrAuto, Min = 1, Max = 100)]
    public YearsSetting Years { get; init; } = new(3);

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; init; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];
}
