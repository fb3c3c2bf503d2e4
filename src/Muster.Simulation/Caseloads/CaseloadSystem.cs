namespace Muster.Simulation;

/// <summary>
/// The caseloads round a prison. Releases and diversions fill them, their revocations return to prison, and those
/// people's releases fill them again, month by month.
/// </summary>
internal sealed class CaseloadSystem
{
    /// <summary>
    /// A month's revoked are divided among about so many admissions, each sort by its size. Stays of one length are
    /// quick to count, and get ten times as many.
    /// </summary>
    private const int AdmissionsAMonth = 200;

    private readonly Stock prison;
    private readonly Returners returners;
    private readonly Sorts sorts;
    private readonly int[] days;

    public CaseloadSystem(Stock prison, Returners returners, IReadOnlyList<Caseload> caseloads)
    {
        (this.prison, this.returners, All) = (prison, returners, caseloads);
        sorts = Sorts.In(prison, returners, caseloads);
        var (sizes, records) = (new double[sorts.Count], prison.Records);
        for (var record = 0; record < records.Recorded; record++)
            sizes[sorts.Of[returners.KindOf[record]]] += records.Weight[record];
        foreach (var joiners in caseloads.SelectMany(caseload => caseload.Start.Concat(caseload.Arrivals)))
            sizes[sorts.Of[returners.KindOf[joiners.Record]]] += joiners.People;
        var isFixed = returners.FirstOf.Keys.All(
            name => prison.Groups.First(group => group.Name == name).Rules.All(rule => rule.Method is FixedStay));
        var (everyone, most) = (Math.Max(1, sizes.Sum()), AdmissionsAMonth * (isFixed ? 10.0 : 1));
        days = Array.ConvertAll(
            sizes, size => (int)Math.Clamp(most * Math.Max(size / everyone, 0.5 / sizes.Length), 1, 31));
    }

    public IReadOnlyList<Caseload> All { get; }

    /// <summary>
    /// Each caseload's count, which is finished only if it is wanted, and the admissions of the revoked before any
    /// change has met them.
    /// </summary>
    /// <param name="census">The prison's count.</param>
    /// <param name="everyone">Everyone else in prison, as they turn out.</param>
    /// <param name="changes">The changes that the caseloads and the revoked will meet.</param>
    public (Lazy<CaseloadCount[]> Counts, List<Cohort> Revoked) Follow(
        Census census, IEnumerable<Cohort> everyone, Change[] changes)
    {
        var (own, joined) = (sorts.Under(changes, All), new double[returners.Kinds]);
        CaseloadRun[] runs =
            [.. All.Select(one => new CaseloadRun(one, record => own.Of[returners.KindOf[record]], changes))];
        foreach (var joiners in All.SelectMany(caseload => caseload.Start.Concat(caseload.Arrivals)))
            joined[returners.KindOf[joiners.Record]] += joiners.People;

        (int Years, double Scale)[] years = [];
        var leavers = new Leavers(prison.Context, All, (caseload, in stay, term, people) =>
        {
            runs[caseload].Join(stay, term, people, years);
            joined[returners.KindOf[stay.Record]] += stay.Weight * term.Share;
        });
        foreach (var alike in All.Any(caseload => caseload.Where.UsesDates)
            ? [.. everyone.Select(cohort => new List<Cohort> { cohort })]
            : census.Alike(everyone, []))
        {
            census.Cancellation.ThrowIfCancellationRequested();
            years = [.. alike.Select(cohort => (cohort.Year - alike[0].Year, cohort.Scale))];
            leavers.Follow(alike[0]);
        }

        years = [(0, 1)];
        var revoked = GoRound(census, runs, leavers, changes, Targets(census, own, joined));
        return (new(() => Array.ConvertAll(runs, run => run.Count())), revoked);
    }

    private static Cohort Admitting(List<Stay> stays) =>
        new(new Pattern(stays, [.. stays.Select(stay => Anniversary.Of(stay.Admitted))]), 1, 1);

    private Dictionary<string, Revoked> Targets(Census census, Sorts own, double[] joined)
    {
        return returners.FirstOf.ToDictionary(
            target => target.Key,
            target => new Revoked(
                census, target.Value, own.Kinds, joined, kind => (days[sorts.Of[kind]], sorts.Of[kind])));
    }

    private List<Cohort> GoRound(
        Census census, CaseloadRun[] runs, Leavers leavers, Change[] changes, Dictionary<string, Revoked> targets)
    {
        var (cohorts, year) = (new List<Cohort>(), new List<Stay>());
        for (var period = 1; period <= prison.Timeline.Periods; period++)
        {
            census.Cancellation.ThrowIfCancellationRequested();
            foreach (var run in runs)
                run.Pass(period, run.Caseload.RevokesTo is { } group ? targets[group] : null);
            var before = year.Count;
            foreach (var target in targets.Values)
                target.Admit(period, year);
            if (year.Count > before)
                leavers.Follow(Admitting(year[before..]).After(changes));
            if (year.Count > 0 && (period % 12 == 0 || period == prison.Timeline.Periods))
            {
                cohorts.Add(Admitting([.. year.OrderBy(stay => census.Layout.CellOf(stay.Record))]));
                year.Clear();
            }
        }

        return cohorts;
    }
}
