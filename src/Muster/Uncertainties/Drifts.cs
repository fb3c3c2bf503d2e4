namespace Muster;

/// <summary>Sizes the drift in a project's arrivals and stays, for the whole and for its parts.</summary>
internal sealed class Drifts
{
    private static readonly Drift None = Drift.Given(default);

    private readonly Projection projection;
    private readonly SimulatedSettings settings;
    private readonly (Drift Arrivals, Drift Stays) whole;

    public Drifts(Projection projection, SimulatedSettings settings)
    {
        (this.projection, this.settings) = (projection, settings);
        var largest = projection.Plan.Settings.Groups.Zip(projection.Evidence.Members)
            .MaxBy(group => group.First.Stay is null ? 0 : group.Second.Length).First;
        YearsOfArrivals = (largest.Arrivals as IWindowSettings)?.Years ?? 1;
        YearsOfStays = (largest.Stay as IWindowSettings ?? (largest.Stay as SentenceStaySettings)?.Adjust)?.Years ?? 1;

        whole = Prison.Groups.Count == 0 ? (None, None) : Learn(_ => true);
        if (Prison.Groups.Count > 0)
            projection.Learn(new DriftSizes(whole.Arrivals.Yearly(), whole.Stays.Yearly()));
    }

    /// <summary>The years from which the largest group takes its arrivals.</summary>
    public int YearsOfArrivals { get; }

    /// <summary>The years from which it takes its stays.</summary>
    public int YearsOfStays { get; }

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

    private PastFlows Flows(Func<int, bool> counts) =>
        new(Prison.Records, record => Prison.HasStays(record) && counts(record), settings.Years);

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
                    + $"and the files hold {months}.",
                    $"Add earlier records, or state the drift: `uncertainty: {{ method: simulated, {key}: 5% }}`.");
            }

            return months >= Drift.FewestMonths;
        }
    }
}
