namespace Muster.Simulation;

/// <summary>
/// Hearings release people, releases bring recalls, and recalls bring hearings, so the three go forward together one
/// month at a time.
/// </summary>
/// <param name="census">Does the counting.</param>
/// <param name="plain">The count before any change.</param>
/// <param name="hearingsAMonth">The parole board's capacity; null for no limit.</param>
/// <param name="drivers">The changes to the drivers.</param>
internal sealed class Aftermath(Census census, Ledger plain, double? hearingsAMonth, DriverChanges drivers)
{
    private readonly Model model = census.Model;
    private readonly Timeline timeline = census.Model.Timeline;
    private readonly Board board = new(census.Model, hearingsAMonth, drivers);

    /// <summary>Adds the board's releases and the recalls to a reform's difference and its touches.</summary>
    public Reform Follow(Reform reform)
    {
        // A number of admissions to divert is sized before any recall is known, so it is taken from the others.
        var changes = Array.ConvertAll(reform.Changes, change => change.Lever is AdmissionsLever.Fewer
            ? new Change(change.Name, change.Place, change.Reach, new AdmissionsLever.ByShare(default))
            : change);
        var loops = (from own in model.Groups
                     from recalls in own.Arrivals.OfType<Recalls>()
                     select Start(own, recalls, changes, reform.Cohorts)).ToList();
        foreach (var cohort in reform.Cohorts)
            board.Enter(cohort);

        var recalled = new List<Cohort>();
        for (var period = 1; period <= timeline.Periods; period++)
        {
            census.Cancellation.ThrowIfCancellationRequested();
            board.Hear(period);
            foreach (var (own, sources, run, units, ending, terms) in loops)
            {
                var people = run.Next(sources.Sum(Releases), Releases(own), ending, terms(period));
                recalled.Add(units[period - 1] with { Scale = people });
                board.Enter(recalled[^1] with { Changes = changes });
            }

            double Releases(Group group) => board.Released(group, period)
                + (census.Layout.RowOf(group) is { } row
                    ? plain[row][period].Releases + reform.Difference[row][period].Releases
                    : 0);
        }

        var counted = census.Count(recalled, changes, whole: true);
        new Counted(reform.Difference, reform.Touches).Add(counted, 1, 0);
        reform.Difference.Add(board.Count(census));
        return reform with
        {
            Everyone =
            [
                .. reform.Cohorts.Concat(recalled.Select(cohort => cohort with { Changes = changes }))
                    .Select(cohort => cohort.Pattern.AwaitsBoard ? cohort with { Board = board } : cohort),
            ],
            Board = board,
            System =
            [
                .. loops.Select(loop => new SystemSeries(loop.Own.Name, SystemMeasure.OnLicence, loop.Run.OnLicence)),
                .. board.Series,
            ],
        };
    }

    /// <summary>Counts one recall in each period, to see when the changes let it end.</summary>
    private Loop Start(Group own, Recalls recalls, Change[] changes, IReadOnlyList<Cohort> cohorts)
    {
        var units = model.Admit(Enumerable.Range(1, timeline.Periods).Select(period => recalls.Like.Intake(period, 1)));
        var byPeriod = units.Exists(unit => changes.Any(change => change.RegimeOf(unit) != Regime.Idle))
            ? CountEach(units, changes)
            : recalls.Unchanged ??= CountEach(units, []);
        Group[] sources = [.. model.Groups.Where(group => recalls.From.Contains(group.Name))];
        return new Loop(
            own,
            sources,
            new RecallRun(recalls, timeline, drivers),
            units,
            Ending,
            recalls.Licence is { } days ? _ => [new(days, 1)] : LicenceTerms.Of(model, cohorts, sources).In);

        // Those whom a change keeps out of prison stay on licence.
        double Ending(int recall, int release)
        {
            var (ledger, later) = byPeriod[recall - 1];
            var flows = ledger[0][release - later];
            return flows.Releases + (release == recall ? 1 - flows.Admissions : 0);
        }
    }

    /// <summary>Each cohort's count, as another's and the periods by which it comes later.</summary>
    private List<(Ledger Ledger, int Later)> CountEach(List<Cohort> units, Change[] changes)
    {
        var (quick, ends) = (census.InTotal(), new Dictionary<Cohort, (Ledger Ledger, int Later)>());
        Cores.InOrder(
            quick.Alike(units, changes),
            years => quick.CountOne(years[0], changes, whole: true).Ledger,
            (years, first) => years.ForEach(unit => ends[unit] = (first, 12 * (unit.Year - years[0].Year))),
            census.Cancellation);
        return units.ConvertAll(unit => ends[unit]);
    }

    private sealed record Loop(
        Group Own,
        Group[] Sources,
        RecallRun Run,
        List<Cohort> Units,
        Func<int, int, double> Ending,
        Func<int, LicenceTerm[]> Terms);
}
