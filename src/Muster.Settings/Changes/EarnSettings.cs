namespace Muster.Settings;

/// <summary>Credit that is earned by serving time, also called good time.</summary>
internal sealed record EarnSettings : Section
{
    [Setting("The credit for the time served.", Required = true, Shorthand = true)]
    public CreditRate Rate { get; init; } = null!;

    [Setting("The most that anyone earns in one stay.", Min = 0, Max = 100 * Duration.DaysInYear)]
    public Duration? AtMost { get; init; }
}

/// <summary>So much credit for so much time served.</summary>
internal sealed record CreditRate(Duration Credit, Duration Served, Written Written) : ICustomSetting
{
    public const string Form = "a rate, such as `5 days a month` or `1 day for every 6 days`";

    public object Shown => Written;

    public object Amount => Credit;

    /// <summary>The days of credit for each day served.</summary>
    public double ADay => Credit.Days / Served.Days;

    public ICustomSetting With(object amount) => this with { Credit = (Duration)amount };
}
