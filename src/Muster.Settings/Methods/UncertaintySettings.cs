namespace Muster.Settings;

/// <summary>A way of saying how far to trust a projection.</summary>
internal abstract record UncertaintySettings : Section;

[Method("simulated", "Chance, and drift in arrivals and stays sized from the project's own history and backtest.")]
internal sealed record SimulatedSettings : UncertaintySettings
{
    [Setting("How many futures to draw.", Min = 100, Max = 20_000)]
    public int Runs { get; init; } = 1_000;

    [Setting("How many years up to the origin to size the drift from.", Min = 2, Max = 50)]
    public int Years { get; init; } = 10;

    [Setting("Periods that should not size the ranges: each a year, such as 2020, or `{ from, to }`.")]
    public PeriodSettings[] Skip { get; init; } = [];

    [Setting("The standard deviation of a year's drift in arrivals, in place of the history's.", Min = 0, Max = 1)]
    public Share? ArrivalsDrift { get; init; }

    [Setting("The standard deviation of a year's drift in stays, in place of the history's.", Min = 0, Max = 1)]
    public Share? StayDrift { get; init; }
}

[Method("fan", "Normal errors as large as those of past editions (Ministry of Justice, 2016).")]
internal sealed record FanSettings : UncertaintySettings
{
    [Setting("Past editions: origin, date, projected.")]
    public FileSettings? Projections { get; init; }

    [Setting("What happened: date, count. By default `data.counts`.")]
    public CountsSettings? Actuals { get; init; }

    [Setting("The furthest months ahead to fit; by default as far as three editions reach.", Min = 1)]
    public int? FitTo { get; init; }

    [Setting("Whether to fit root-mean-square errors, so that the bands take in the bias.")]
    public bool RootMeanSquare { get; init; }

    [Setting("In place of past editions: the standard deviation one month ahead, in percent, as in 0.66.", Min = 0)]
    public double? A { get; init; }

    [Setting("With `a`: the power of the months ahead by which the standard deviation grows.", Min = 0, Max = 2)]
    public double? B { get; init; }

    public override void Check(Findings findings)
    {
        if (Projections is null ? A is null || B is null : (A ?? B) is not null)
            findings.Error(Place, "a fan needs either `projections`, or both `a` and `b`.");
        if (Written["a"] is { Text: { } text } written && text.Contains('%', StringComparison.Ordinal))
            findings.Error(written.Place, "`a` is already in percent.", "Leave out the % sign.");
    }
}
