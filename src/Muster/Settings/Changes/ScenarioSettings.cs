using Muster.Yaml;

namespace Muster.Settings;

/// <summary>An alternative to the baseline.</summary>
internal sealed class ScenarioSettings : Section
{
    public const string Baseline = "baseline";

    [Setting("Its name in the results.", Required = true)]
    public Word Name { get; set; } = null!;

    [Setting("What it is, in words, for the report.")]
    public string? Title { get; set; }

    [Setting("Other scenarios whose changes and assumptions come first, in this order.")]
    public Word[] Include { get; set; } = [];

    [Setting("Other beliefs about the baseline: each a path such as `court.arrivals.years`, with its new value.")]
    public Named<Node>[] Assume { get; set; } = [];

    [Setting("Changes in law or practice, applied in the order written.")]
    public ChangeSettings[] Changes { get; set; } = [];

    [Setting("The scenario that its impact is measured against; the baseline by default.")]
    public Word? CompareTo { get; set; }

    [Setting("The share of its changes' effect that is lost to institutional inertia.", Min = 0, Max = 1)]
    public Share? Discount { get; set; }

    [Setting("Marks it as the projection to plan on.")]
    public bool Preferred { get; set; }

    public override void Check(Findings findings)
    {
        if (Name.Text.Equals(Baseline, StringComparison.OrdinalIgnoreCase))
            findings.Error(Name.Place, "\"baseline\" is the name of the project as written.", "Choose another.");
        ProjectSettings.RefuseRepeats(Changes.Select(change => change.Name).OfType<Word>(), "changes", findings);
    }
}
