namespace Muster.Reports;

/// <summary>What a calibrated rate measures.</summary>
internal enum RateKind
{
    MortalityRatio,
    RecallRate,
    ParoleChance,
    TransferShare,
    AdmissionsPerSentence,
}

/// <summary>A rate that was set so that the model gives the events of the past.</summary>
/// <param name="Kind">What it measures.</param>
/// <param name="Cell">The people whom it is for.</param>
/// <param name="Value">The rate.</param>
internal sealed record CalibratedRate(RateKind Kind, LearnedCell Cell, double Value)
{
    /// <summary>The deaths, recalls or releases that it was calibrated to; NaN for the other kinds.</summary>
    public double Events { get; init; } = double.NaN;

    public Window? Window { get; init; }

    /// <summary>For a transfer, the categories that people leave and join.</summary>
    public (string From, string To)? Passage { get; init; }

    /// <summary>Whether it rests on too few events to publish.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The baseline's. Every scenario keeps them.</summary>
    public static List<CalibratedRate> Of(Published published) =>
    [
        .. (from fact in published.Results.Facts
            where fact.Scenarios.Count == 0
            let rate = Of(fact)
            where rate is not null
            select rate with { IsHidden = fact.Counts.Any(count => published.IsSmall(Math.Round(count))) })
        .DistinctBy(rate => rate with { Window = null }).OrderBy(rate => rate.Kind),
    ];

    private static CalibratedRate? Of(Fact fact) => fact switch
    {
        MortalityRatio(var ratio, var deaths, var window) { Where: var where, OfTheRest: var rest } =>
            new(RateKind.MortalityRatio, All("") with { Where = where, OfTheRest = rest && where is null }, ratio)
            {
                Events = deaths,
                Window = window,
            },
        RecallRate(var group, var aYear, var recalls, var window) =>
            new(RateKind.RecallRate, All(group), aYear) { Events = recalls, Window = window },
        ParoleChance(var group, var released, var hearings, var window) =>
            new(RateKind.ParoleChance, All(group), Math.Min(1, released / hearings))
            {
                Events = released,
                Window = window,
            },
        TransferShare(var from, var to, var share) =>
            new(RateKind.TransferShare, All(""), share.Value) { Passage = (from, to) },
        AdmissionsPerSentence(var group, var ratio) => new(RateKind.AdmissionsPerSentence, All(group), ratio),
        _ => null,
    };

    private static LearnedCell All(string group) => new(group, [], []);
}
