namespace Muster.Settings;

/// <summary>An alternative to the baseline.</summary>
internal sealed record ScenarioSettings : Section
{
    public const string Baseline = "baseline";

    [Setting("Its name in the results.", Required = true)]
    public Word Name { get; init; } = null!;

    [Setting("What it is, in words, for the report.")]
    public string? Title { get; init; }

    [Setting("Other scenarios whose changes and assumptions come first, in this order.")]
    public Word[] Include { get; init; } = [];

    [Setting("Other beliefs about the baseline: each a path such as `court.arrivals.years`, with its new value.")]
    public Named<Written>[] Assume { get; init; } = [];

    [Setting("Changes in law or practice, applied in the order written.")]
    public ChangeSettings[] Changes { get; init; } = [];

    [Setting("The scenario that its impact is measured against; the baseline by default.")]
    public Word? CompareTo { get; init; }

    [Setting("The share of its changes' effect that is lost to institutional inertia.", Min = 0, Max = 1)]
    public Share? Discount { get; init; }

    [Setting("Marks it as the projection to plan on.")]
    public bool Preferred { get; init; }

    public override void Check(Findings findings)
    {
        if (Name.Text.Equals(Baseline, StringComparison.OrdinalIgnoreCase))
            findings.Error(Name.Place, "\"baseline\" is the name of the project as written.", "Choose another.");
        RefuseRepeats(Changes.Select(change => change.Name).OfType<Word>(), "changes", findings);
    }
}
