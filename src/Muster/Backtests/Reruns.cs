using Muster.Data;
using Muster.Scenarios;
using Muster.Settings;
using Muster.Yaml;

namespace Muster.Backtests;

/// <summary>Runs a project's baseline again at past origins.</summary>
internal sealed class Reruns
{
    /// <summary>Keys that only add rows to what is counted.</summary>
    private static readonly string[] Extras = ["scenarios", "cost", "capacity", "residents"];

    private readonly ProjectSettings settings;
    private readonly Sources sources;
    private readonly CancellationToken cancellation;
    private readonly Plan reported;
    private readonly Plan total;

    public Reruns(ProjectSettings settings, Sources sources, CancellationToken cancellation)
    {
        (this.settings, this.sources, this.cancellation) = (settings, sources, cancellation);
        reported = PlanOf(settings.Node.Keeping(key => !Extras.Contains(key)));
        total = PlanOf(reported.Settings.Node.Keeping(key => key != "report-by"));
    }

    public ProjectSettings Settings => settings;

    private Records Admissions => field ??= ReadAsAdmitted();

    /// <summary>
    /// At the project's own origin, where everything is known and checked. Only its past counts are needed, so methods
    /// that cannot be run there, as when the files end earlier, do not stop a backtest.
    /// </summary>
    public Projection Present()
    {
        try
        {
            return new Projection(reported, sources, settings.Origin, 1, cancellation);
        }
        catch (InputException refusal) when (new Findings().Try(CountingOnly) is { } counted)
        {
            var first = refusal.Problems[0];
            counted.Basis.Findings.Warn(
                first.Place,
                $"the project cannot be run from its own origin: {first.Message}",
                "If the files end earlier, the actual counts after that are wrong. Move `origin` to their last day.");
            return counted;
        }
    }

    /// <summary>The project as written, from what was known at the origin.</summary>
    public Projection At(DateOnly origin, int months) => Run(reported, origin, months, new Rerun());

    /// <summary>The same with no breakdown but the groups, which is quicker; null if it cannot be run there.</summary>
    public Projection? TryInTotal(DateOnly origin, int months) =>
        new Findings().Try(() => Run(total, origin, months, new Rerun()));

    /// <summary>The project with the admissions that really followed the origin.</summary>
    public Projection WithKnownArrivals(DateOnly origin, int months)
    {
        var law = settings.Changes.Select(change => NotInAdmissions(change, origin)).OfType<Node>();
        var drift = ((settings.Uncertainty as SimulatedSettings)?.Node ?? new Mapping([], settings.Place))
            .With(Key.Method, "simulated").With("arrivals-drift", "0%");
        var root = reported.Settings.Node.With("changes", new Sequence([.. law], settings.Place))
            .With("uncertainty", drift);
        return Run(PlanOf(root), origin, months, new Rerun(Admissions));
    }

    private static Plan PlanOf(Mapping root) => new(root, new Binder(new Findings()));

    /// <summary>
    /// True admissions already show whom a law diverted, added or brought back, and the sentences that it gave. What
    /// is left of it to apply is returned, or null if nothing is.
    /// </summary>
    private static Mapping? NotInAdmissions(ChangeSettings change, DateOnly origin)
    {
        var kept = change.Node.Keeping(key => key != "feedback");
        var resentences = (change.Sentence is not null || change.Reclassify is not null) && change.InRecords != false;
        return change.Admissions is not null ? null
            : !resentences || change.From <= origin ? kept
            : change.AppliesTo == Audience.New ? null
            : kept.Keeping(key => key is not ("phase-in" or "until")).With("applies-to", "current");
    }

    private Projection CountingOnly()
    {
        var groups = settings.Groups.Select(group =>
            group.Arrivals is null ? group.Node : group.Node.With("arrivals", "none"));
        var root = reported.Settings.Node.Keeping(key => key != "changes")
            .With("groups", new Sequence([.. groups], settings.Place));
        return new Projection(PlanOf(root), sources, settings.Origin, 1, cancellation);
    }

    private Projection Run(Plan plan, DateOnly origin, int months, Rerun rerun)
    {
        cancellation.ThrowIfCancellationRequested();
        var projection = new Projection(plan, sources, origin, months, cancellation, rerun);
        var (records, next) = (projection.Basis.Records, origin.DayNumber + 1);
        var isComplete = records.Releases == default
            ? records.ReleasesFrom < next
            : records.Releases.Covers(Window.Between(next, next));
        return isComplete || records.Count == 0 || origin == settings.Origin
            ? projection
            : throw new InputException(
                settings.Data.Place, "the files' releases start later, so the count then would be too low.");
    }

    private Records ReadAsAdmitted()
    {
        var findings = new Findings();
        var bad = new BadRows(settings.BadRows, findings);
        return new RecordReader(settings, sources, settings.Origin.DayNumber, bad, findings) { AsAdmitted = true }
            .Read();
    }
}
