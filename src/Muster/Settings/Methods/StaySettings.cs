using Muster.Modelling;
using Muster.Yaml;

namespace Muster.Settings;

/// <summary>
/// A way of saying how long people stay. A method is a subclass with a <see cref="MethodAttribute"/>.
/// </summary>
internal abstract class StaySettings : Section
{
    [Setting("Whether people inside leave on their `scheduled_release`, where it lies after the origin.")]
    public bool Scheduled { get; set; }

    [Setting("What becomes of people inside who have outlasted every possible length.")]
    public OverdueSetting Overdue { get; set; } = new(null, Release: false);

    [Setting("Other settings, or another method, for the records that meet a `where`; the first match holds.")]
    public Variant[] Except { get; set; } = [];

    /// <summary>Whether it, or any exception to it, is the method <c>parole</c>.</summary>
    public bool HasParole => this is ParoleSettings || Except.Any(other => other.Settings is ParoleSettings);

    public abstract IStayMethod Build(Part part);
}

/// <summary>What becomes of the overdue.</summary>
internal sealed record OverdueSetting(Duration? Further, bool Release) : ICustomSetting
{
    public const string Form = "observed, release, or the mean of a further stay";

    public object Shown => Further?.ToString() ?? (Release ? "release" : "observed");

    public static OverdueSetting? Read(Node node, Binder binder, string key) => (node as Scalar)?.Text.Trim() switch
    {
        "observed" => new OverdueSetting(null, Release: false),
        "release" => new OverdueSetting(null, Release: true),
        [>= '0' and <= '9', ..] =>
            binder.Read<Duration>(node, key, new SettingAttribute("") { Min = 1, Max = 36_525 }) is { Days: > 0 } mean
                ? new OverdueSetting(mean, Release: false)
                : null,
        _ => throw new InputException(node.Place, $"`{key}` needs observed, release, or a duration such as 6 months."),
    };
}

[Method("fixed", "Everyone stays for one length.")]
internal sealed class FixedStaySettings : StaySettings
{
    [Setting("The length of every stay.", Required = true, Min = 0, Max = 200 * Duration.DaysInYear)]
    public Duration Length { get; set; }

    public override IStayMethod Build(Part part) => new FixedStay(Length);
}

[Method("life", "People stay until they die.")]
internal sealed class LifeStaySettings : StaySettings
{
    public override IStayMethod Build(Part part) => new LifeStay();
}

[Method("observed", "People stay as long as others like them recently have, by Kaplan–Meier.")]
internal sealed class ObservedStaySettings : StaySettings, IWindowSettings
{
    [Setting("The columns whose values make a cell. A cell with too few releases drops the last.")]
    public ColumnName[] By { get; set; } = [];

    [Setting("The releases that a cell needs.", Min = 1)]
    public int MinExits { get; set; } = KaplanMeier.EnoughReleases;

    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; set; } = 3;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; set; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; set; } = [];

    public override IStayMethod Build(Part part)
    {
        var window = this.Watched(part.Records, part.Findings);
        part.NeedReleases(window, MinExits, this.PlaceOfWindow());
        return new ObservedStay(part.Records, part.Peers, part.Traits(By), window, MinExits);
    }
}
