namespace Muster.Settings;

/// <summary>Deaths inside, from a life table.</summary>
internal sealed record MortalitySettings : Section
{
    [Setting(
        "`us-2014`, or a file with the columns age, qx, and optionally sex and race.",
        Required = true,
        Shorthand = true)]
    public FileSettings Table { get; init; } = null!;

    [Setting("Deaths inside as a share of those that the table expects.", Min = 0, Max = 20)]
    public Share Ratio { get; init; } = Share.All;

    [Setting("Sets the ratio so that the table expects as many deaths as the records show.")]
    public CalibrationSettings? Calibrate { get; init; }

    [Setting("A chance of dying each day, or death for everyone at their life expectancy, as Illinois has it.")]
    public DeathRule Method { get; init; }

    [Setting("Another `ratio` or `calibrate` for the records that meet a `where`; the first match holds.")]
    public Variant[] Except { get; init; } = [];

    public override void Check(Findings findings)
    {
        if (Calibrate is not null && Gives(nameof(Ratio)))
            findings.Error(Calibrate.Place, "`ratio` and `calibrate` are both given.", "Keep one of them.");
        foreach (var variant
            in Except.Where(variant => (variant.Written["table"] ?? variant.Written["method"]) is not null))
        {
            findings.Error(
                variant.Written.Place, "an exception to `mortality` may change only `ratio` or `calibrate`.");
        }
    }
}

/// <summary>The days whose deaths a ratio is calibrated to.</summary>
internal sealed record CalibrationSettings : Section, IWindowSettings
{
    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100, Shorthand = true)]
    public int Years { get; init; } = 5;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; init; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];
}

internal enum DeathRule
{
    Hazard,
    LifeExpectancy,
}
