namespace Muster;

/// <summary>Runs a project's baseline again at past origins.</summary>
internal sealed class Reruns(Plan plan, Sources sources, CancellationToken cancellation)
{
    /// <summary>
    /// Without what only adds rows to the count. A backtest is judged against counts at each month's end, whatever the
    /// project reports.
    /// </summary>
    private readonly Plan baseline = plan.Changed(settings => settings.WithoutBeds() with
    {
        Scenarios = [],
        Measure = MonthlyMeasure.End,
    });

    public ProjectSettings Settings => plan.Settings;

    private Records Admissions => field ??= new EvidenceReader(Settings, sources, new Findings()).AsAdmitted();

    /// <summary>
    /// At the project's own origin, where everything is known and checked. Only its past counts are needed, so methods
    /// that cannot be run there, as when the files end earlier, do not stop a backtest.
    /// </summary>
    public ActualCounts Present()
    {
        try
        {
            var projection = Projection.Open(Ahead(baseline, 1), sources, cancellation);
            return new ActualCounts(projection.Evidence, projection.Breakdowns, projection.Findings);
        }
        catch (InputException refusal) when (new Findings().Try(WithoutModel) is { } counted)
        {
            var first = refusal.Problems[0];
            counted.Findings.Warn(
                first.Place,
                $"the project cannot be run from its own origin: {first.Message}",
                "If the files end earlier, the actual counts after that are wrong. Move `origin` to their last day.");
            return counted;
        }

        ActualCounts WithoutModel()
        {
            var findings = new Findings();
            var evidence = new EvidenceReader(Settings, sources, findings).Present();
            return ActualCounts.Of(evidence, baseline.Settings, findings);
        }
    }

    /// <summary>The project as written, from what was known at the origin.</summary>
    public Projection At(DateOnly origin, int months) => Run(Then(origin, months), reader => reader.At(origin));

    /// <summary>The same with no breakdown but the groups, which is quicker; null if it cannot be run there.</summary>
    public Projection? TryInTotal(DateOnly origin, int months) => new Findings().Try(() => Run(
        Then(origin, months).Changed(settings => settings with { ReportBy = [] }), reader => reader.At(origin)));

    /// <summary>The project with the admissions that really followed the origin.</summary>
    public Projection WithKnownArrivals(DateOnly origin, int months) => Run(
        Ahead(baseline, months).Changed(settings => settings with
        {
            Caseloads = [],
            Changes = [.. settings.Changes.Select(change => NotInAdmissions(change, origin)).OfType<ChangeSettings>()],
            Uncertainty = (settings.Uncertainty as SimulatedSettings ?? new() { Written = new(settings.Place) }) with
            {
                ArrivalsDrift = new Share(0),
            },
        }),
        reader => reader.At(origin, Admissions, new Timeline(origin, months).LastDay));

    private static Plan Ahead(Plan plan, int months) =>
        plan.Changed(settings => settings with { Horizon = new(months * Duration.DaysInMonth) });

    /// <summary>
    /// True admissions already show whom a law diverted, added or brought back, and the sentences that it gave. What
    /// is left of it to apply is returned, or null if nothing is.
    /// </summary>
    private static ChangeSettings? NotInAdmissions(ChangeSettings change, DateOnly origin)
    {
        var kept = change with { Feedback = null, To = null };
        if (change.Grid is { } grid)
            return kept with { Grid = grid with { Rows = Array.ConvertAll(grid.Rows, Left) } };
        var resentences = (change.Sentence is not null || change.Reclassify is not null) && change.InRecords != false;
        return change.Admissions is not null || change.ActsOnCaseload ? null
            : !resentences || change.From <= origin ? kept
            : change.AppliesTo == Audience.New ? null
            : kept with { PhaseIn = null, Until = null, AppliesTo = Audience.Current };

        GridRow Left(GridRow row) => change.For(row) is { } own && NotInAdmissions(own, origin) is { } left
            ? row with { IsForThoseInside = left.AppliesTo != own.AppliesTo }
            : row with { Lever = null };
    }

    /// <summary>
    /// A caseload's stated count is today's, so it gives way to whatever else says who was on it then.
    /// </summary>
    private Plan Then(DateOnly origin, int months) => Ahead(baseline, months).Changed(settings => settings with
    {
        Caseloads = Array.ConvertAll(settings.Caseloads, caseload => caseload with
        {
            Count = origin == Settings.Origin || caseload is { From: [], Entries: null, Data: null }
                ? caseload.Count
                : null,
        }),
    });

    private Projection Run(Plan own, Func<EvidenceReader, Evidence> read)
    {
        cancellation.ThrowIfCancellationRequested();
        var findings = new Findings();
        var evidence = read(new EvidenceReader(own.Settings, sources, findings));
        var projection = new Projection(own, sources, evidence, findings, cancellation);
        var (records, next) = (evidence.Records, evidence.Records.Origin + 1);
        var isComplete = records.Releases == default
            ? records.ReleasesFrom < next
            : records.Releases.Covers(Window.Between(next, next));
        return isComplete || records.Recorded == 0 || records.Origin == Settings.Origin.DayNumber
            ? projection
            : throw new InputException(
                Settings.Data.Place, "the files' releases start later, so the count then would be too low.");
    }
}
