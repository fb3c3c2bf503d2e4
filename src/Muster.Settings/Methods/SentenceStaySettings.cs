namespace Muster.Settings;

[Method("sentence", "Share served × sentence − credit, with an adjustment (Illinois SPAC, 2018).")]
internal sealed record SentenceStaySettings : StaySettings
{
    [Setting("How much of a sentence is served, where the `sentences` table does not say.")]
    public ServeSetting? Serve { get; init; }

    [Setting("Adds the mean by which recent stays differed from this arithmetic.")]
    public AdjustSettings? Adjust { get; init; }
}

/// <summary>A share, a column of shares, or a mixture of shares.</summary>
internal sealed record ServeSetting(MixtureSettings[] Mixture, ColumnName? Column = null) : ICustomSetting
{
    public const string Form = "a share, a column, or a list of `{ share, people }`";

    public object Shown => Column ?? (Mixture is [var only] ? only.Share : (object)Mixture);

    public object? Amount => Column is null ? Shown : null;

    /// <summary>Whether the parts hold everyone, give or take the rounding of published shares.</summary>
    public static bool IsWhole(MixtureSettings[] parts) => Math.Abs(parts.Sum(one => one.People.Value) - 1) <= 0.0011;

    public ICustomSetting? With(object amount) =>
        (amount as MixtureSettings[] ?? [Mixture[0] with { Share = (Share)amount }]) is var parts && IsWhole(parts)
            ? new ServeSetting(parts)
            : null;
}

/// <summary>One part of a mixture of shares served.</summary>
internal sealed record MixtureSettings : Section
{
    [Setting("The share of the sentence that they serve.", Required = true, Min = 0, Max = 1)]
    public Share Share { get; init; }

    [Setting("The share of people who serve it.", Required = true, Min = 0, Max = 1)]
    public Share People { get; init; } = Share.All;
}

/// <summary>The adjustment of Illinois SPAC (2018).</summary>
internal sealed record AdjustSettings : Section, IWindowSettings
{
    [Setting("The columns whose values releases must share.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("The releases that a band needs.", Min = 1)]
    public int MinExits { get; init; } = 15;

    [Setting("The widths of the bands of preliminary stay, in the order to try them.")]
    public BandWidth[] Bands { get; init; } = [new(15), new(30), new(60), new(180), new(Duration.DaysInYear)];

    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; init; } = 3;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; init; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];
}

/// <summary>A width in days, with or without a unit.</summary>
internal sealed record BandWidth(double Days) : ICustomSetting
{
    public const string Form = "a number of days, or a duration";

    public object Shown => Days;
}
