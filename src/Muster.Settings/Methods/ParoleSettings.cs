namespace Muster.Settings;

[Method("parole", "A tariff, then hearings that each may release, before one board (Ministry of Justice, 2016).")]
internal sealed record ParoleSettings : StaySettings, IWindowSettings
{
    [Setting("The time to the first hearing, before credit: a duration, a column or a formula.", Required = true)]
    public Expression Tariff { get; init; } = null!;

    [Setting(
        "The time from one hearing to the next, to the nearest month.",
        Required = true,
        Min = 28,
        Max = 50 * Duration.DaysInYear)]
    public Duration Interval { get; init; }

    [Setting("The share of hearings that release. By default it is calibrated.", Min = 0, Max = 1)]
    public Share? Chance { get; init; }

    [Setting("Past outcomes to calibrate to: date, hearings, released. By default the records' releases.")]
    public CountsSettings? Outcomes { get; init; }

    [Setting("The time, before credit, after which people leave without a hearing, such as `sentence`.")]
    public Expression? Maximum { get; init; }

    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; init; } = 3;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; init; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];

    public int Months => Math.Max(1, (int)Math.Round(Interval.Days / Duration.DaysInMonth));
}

/// <summary>The board that hears every group whose stay is <c>parole</c>.</summary>
internal sealed record ParoleBoardSettings : Section
{
    [Setting("The most hearings that it can hold in a month.", Required = true, Shorthand = true, Min = 0)]
    public double Hearings { get; init; }
}
