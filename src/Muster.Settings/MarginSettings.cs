namespace Muster.Settings;

/// <summary>The beds that must stand empty on an ordinary day, as a share of the people held.</summary>
internal sealed record MarginSettings : Section
{
    [Setting("The share for days on which the count is above its month's figure.", Min = 0, Max = 1, Shorthand = true)]
    public Share Peak { get; init; }

    [Setting("Learns `peak` from the daily counts of these days, which the records give unless `daily-counts` does.")]
    public CalibrationSettings? Calibrate { get; init; }

    [Setting("A table of the count on each past day, to learn `peak` from.")]
    public CountsSettings? DailyCounts { get; init; }

    [Setting("The share for keeping apart people who cannot be housed together. It is added.", Min = 0, Max = 1)]
    public Share Classification { get; init; }

    public bool IsLearned => Calibrate is not null || DailyCounts is not null;

    public override void Check(Findings findings)
    {
        if (IsLearned && Gives(nameof(Peak)))
        {
            findings.Error(
                PlaceOf(nameof(Peak)),
                "`peak` is given, and is also to be learned.",
                "Keep either `peak`, or `calibrate` and `daily-counts`.");
        }
    }
}
