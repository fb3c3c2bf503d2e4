namespace Muster;

/// <summary>Sizes the drift in a project's arrivals and stays, for the whole and for its parts.</summary>
internal sealed class Drifts
{
    private static readonly Drift None = Drift.Given(default);

    private readonly Projection projection;
    private readonly SimulatedSettings settings;
    private readonly (Drift Arrivals, Drift Stays) whole;
    private readonly Records? beside;

    public Drifts(Projection projection, SimulatedSettings settings)
    {
        (this.projection, this.settings) = (projection, settings);
        beside = FlowsBesideRoster();
        var (largest, members) = projection.Plan.Settings.Groups.Zip(projection.Evidence.Members)
            .MaxBy(group => group.First.Stay is null ? 0 : group.Second.Length);
        (OfArrivals, OfStays) = (ArrivalsPeriod(largest.Arrivals, members), StaysPeriod(largest.Stay, members));

        whole = Prison.Groups.Count == 0 ? (None, None) : Learn(_ => true);
        if (Prison.Groups.Count > 0)
            projection.Learn(new DriftSizes(whole.Arrivals.Yearly(), whole.Stays.Yearly()));
        if (settings is { Skip: [var skipped, ..], ArrivalsDrift: not null, StayDrift: not null }
            && projection.Plan.Settings.Groups.All(group => group.Level is null))
        {
            projection.Findings.Warn(
                skipped.Place, "`skip` has no effect, because both drifts are stated.", "Remove `skip`, or a drift.");
        }
    }

    /// <summary>The past from which the largest group takes its arrivals.</summary>
    public LearningPeriod OfArrivals { get; }

    /// <summary>The past from which it takes its stays.</summary>
    public LearningPeriod OfStays { get; }

    /// <summary>The years of admissions whose own luck is carried into the future's.</summary>
    public double YearsOfLuck => OfArrivals.RepeatsMonths
        ? OfArrivals.Months / 12.0
        : Math.Clamp(OfArrivals.Months / 12.0, 1, AutoArrivalsFit.MostYearsOfMix);

    private Stock Prison => projection.Baseline.Prison;

    private bool Admits => Prison.Cohorts.Any(cohort => cohort.Year > 0);

    public (Drift Arrivals, Drift Stays) Of(int row)
    {
        var layout = Prison.Layout;
        var holds = Array.ConvertAll(Rows.All(layout.CellCount), cell => layout.SteadyRows(cell).Contains(row));
        if (row == 0 || Prison.Groups.Count == 0 || !holds.Contains(true))
            return whole;
        var (arrivals, stays) = Learn(record => holds[layout.CellOf(record)]);
        return (Wider(arrivals, whole.Arrivals) ?? whole.Arrivals, Wider(stays, whole.Stays) ?? whole.Stays);
    }

    /// <summary>A caseload's own, where its data is long enough and none is stated; otherwise the prison's.</summary>
    public (Drift Arrivals, Drift Stays) Of(CaseloadSettings caseload)
    {
        if (projection.Evidence.Caseloads.GetValueOrDefault(caseload.Name.Text)?.Own?.Records is not { } own)
            return whole;
        var flows = new PastFlows(own, _ => true, settings.Years, settings.Skip);
        return (
            settings.ArrivalsDrift is null && flows.AdmissionMonths >= Drift.FewestMonths
                ? flows.ArrivalsDrift()
                : whole.Arrivals,
            settings.StayDrift is null && flows.ReleaseMonths >= Drift.FewestMonths ? flows.StayDrift() : whole.Stays);
    }

    /// <summary>
    /// The drift in the arrivals of those whom a scenario may reach, if that is wider than everyone's.
    /// </summary>
    public Drift? OfThoseReachedBy(Scenario scenario)
    {
        if (settings.ArrivalsDrift is not null || !Admits)
            return null;
        Condition[] conditions =
        [
            .. from change in scenario.Changes
               where change.Settings.ActsOnRecords
               select projection.Baseline.Changes.ConditionOf(change.Settings.Where),
        ];
        return conditions.Length == 0 ? null : Wider(
            Flows(record => conditions.Any(condition => condition.MayHold(record))).ArrivalsDrift(), whole.Arrivals);
    }

    /// <summary>A part's own history is noisy, so it is believed only where it clearly shows more drift.</summary>
    private static Drift? Wider(Drift part, Drift whole) => part.Yearly(0.05) > whole.Yearly() ? part : null;

    private static LearningPeriod Whole(IWindowSettings? window) => new(12 * (window?.Years ?? 1), RepeatsMonths: true);

    private static LearningPeriod Faded(DayWeights days) => new((int)Math.Ceiling(days.Months), RepeatsMonths: false);

    private LearningPeriod ArrivalsPeriod(ArrivalsSettings? arrivals, int[] members) =>
        arrivals is not AutoArrivalsSettings auto ? Whole(arrivals as IWindowSettings)
        : members.Length == 0 || AutoArrivalsFit.Complete(auto, Prison.Records) is not { IsEmpty: false } window
            ? Whole(null)
        : Faded(DayWeights.OfAdmissions(MonthlyRate.OfAdmissions(Prison.Records, members, window)));

    private LearningPeriod StaysPeriod(StaySettings? stay, int[] members) =>
        stay is not IWindowSettings { Fades: true } fading
            ? Whole(stay as IWindowSettings ?? (stay as SentenceStaySettings)?.Adjust)
        : fading.Fadable(Prison.Records) is { IsEmpty: false } window
            ? Faded(DayWeights.OfReleases(fading, window, Prison.Records, members))
        : Whole(null);

    private PastFlows Flows(Func<int, bool> counts) => beside is not null
        ? new(beside, _ => true, settings.Years, settings.Skip)
        : new(Prison.Records, record => Prison.HasStays(record) && counts(record), settings.Years, settings.Skip);

    /// <summary>A roster has no past of its own, so it takes that of its flows, where they have both kinds.</summary>
    private Records? FlowsBesideRoster()
    {
        var (records, project) = (Prison.Records, projection.Plan.Settings);
        return !records.IsRoster || projection.Evidence.Flows is not { } flows ? null : new Findings().Try(() =>
        {
            var total = flows.InTotal(records.Weight.SumAt(Rows.Where(records.Count, records.IsInside)));
            var plain = project.Data.Flows! with { Transfers = [] };
            return StandIns.For(new BalancedFlows(total, plain, total.Ends[^1], plain.Place, new Findings()));
        });
    }

    private (Drift Arrivals, Drift Stays) Learn(Func<int, bool> counts)
    {
        var flows = Flows(counts);
        var findings = new Findings();
        var learned = (
            Arrivals: settings.ArrivalsDrift is { } given ? Drift.Given(given)
                : Admits && Enough(flows.AdmissionMonths, "admissions", "arrivals-drift") ? flows.ArrivalsDrift()
                : None,
            Stays: settings.StayDrift is { } stated ? Drift.Given(stated)
                : Enough(flows.ReleaseMonths, "releases", "stay-drift") ? flows.StayDrift()
                : None);
        findings.StopOnErrors();
        return learned;

        bool Enough(int months, string what, string key)
        {
            if (months < Drift.FewestMonths)
            {
                findings.Error(
                    settings.Place == default ? projection.Plan.Settings.Data.Place : settings.Place,
                    $"simulated intervals need {Drift.FewestMonths} whole months of past {what} to size their drift, "
                    + $"and the files hold {months}{(settings.Skip.Length > 0 ? " outside `skip`" : "")}.",
                    (Prison.Records.IsRoster ? "Add `flows` with admissions and releases" : "Add earlier figures")
                    + $"{(settings.Skip.Length > 0 ? ", skip less" : "")}, or state the drift: "
                    + $"`uncertainty: {{ method: simulated, {key}: 5% }}`.");
            }

            return months >= Drift.FewestMonths;
        }
    }
}
