using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>
/// Counts cohorts by housing. The time that a person has left depends on the law of the day, so someone who is inside
/// when a change starts is housed by their old stay until then, and by their new stay from then on.
/// </summary>
internal sealed class HousingCensus(Census census)
{
    private const int StaysInSlice = 20_000;
    private const int MostSlices = 4;

    private readonly StayContext context = census.Stock.Context;

    /// <summary>
    /// Adds cohorts to a ledger as some changes leave them, or only the difference that the changes make. People who
    /// have yet to be reviewed are left for <see cref="AddReviewed"/>.
    /// </summary>
    public void Add(Ledger ledger, IEnumerable<Cohort> cohorts, Change[] changes, bool whole) => Add(
        ledger,
        census.Alike(cohorts.Where(cohort => whole || Active(cohort, changes).Length > 0), changes),
        (cohort, inSlice, tally) =>
        {
            var (reviewed, active) = (cohort.Reviewer is null ? Reviewed(cohort) : [], Active(cohort, changes));
            var (changed, made) = (cohort.After(changes), Active(cohort, cohort.Changes));
            var (reaches, findsNobodyInside) = (whole ? null : Census.ReachedBy(active), Stops(changed).Length == 1);
            using var room = new Batch();
            foreach (var stays in Unchanged(cohort, IsWanted))
            {
                if (!whole && findsNobodyInside)
                {
                    var net = Difference(stays, made, active, room.Stays);
                    tally.Add(net, 1, (in _) => (0, Day.Never), cohort.Reviewer);
                    continue;
                }

                if (!whole)
                {
                    var net = Difference([.. stays], made, active, room.Stays);
                    var altered = net.Select(stay => stay.Person).ToHashSet();
                    stays.RemoveAll(stay => !altered.Contains(stay.Person));
                    Follow(cohort, [.. stays], (part, days) => tally.Add(part, -1, days, cohort.Reviewer));
                }

                Follow(changed, stays, (part, days) => tally.Add(part, 1, days, cohort.Reviewer));
            }

            bool IsWanted(int record) =>
                inSlice(record) && reaches?.Invoke(record) != false && !reviewed.Contains(record);
        });

    /// <summary>Adds those people in some cohorts who are under review, now that the cohorts have a reviewer.</summary>
    public void AddReviewed(Ledger ledger, IEnumerable<Cohort> cohorts) =>
        AddSome(ledger, cohorts, cohort => Reviewed(cohort).Contains);

    /// <summary>Adds the people of some records in each cohort.</summary>
    public void AddSome(Ledger ledger, IEnumerable<Cohort> cohorts, Func<Cohort, Func<int, bool>> wanted) => Add(
        ledger,
        [.. cohorts.Select(cohort => (List<Cohort>)[cohort])],
        (cohort, inSlice, tally) =>
        {
            var isWanted = wanted(cohort);
            foreach (var stays in Unchanged(cohort, record => inSlice(record) && isWanted(record)))
                Follow(cohort, stays, (part, days) => tally.Add(part, 1, days, cohort.Reviewer));
        });

    /// <summary>Adds one cohort, at a scale of one, to the ledger for each person's period of admission.</summary>
    public void AddByAdmission(IReadOnlyDictionary<int, Ledger> ledgers, Cohort cohort)
    {
        var tallies = ledgers.ToDictionary(one => one.Key, one => new HousingTally(one.Value, context.Mortality));
        foreach (var stays in Unchanged(cohort, null))
        {
            Follow(cohort, stays, (part, days) =>
            {
                foreach (var month in part.GroupBy(stay => context.Timeline.PeriodOf(stay.Admitted)))
                    tallies.GetValueOrDefault(month.Key)?.Add([.. month], 1, days, cohort.Reviewer);
            });
        }

        foreach (var tally in tallies.Values)
            tally.Post();
    }

    private static Change[] Active(Cohort cohort, Change[] changes) =>
        Array.FindAll(changes, change => cohort.RegimeOf(change) != Regime.Idle);

    private static HashSet<int> Reviewed(Cohort cohort) =>
        cohort.Pattern.HasReviews ? [.. cohort.Pattern.Records(stay => stay.Review is not null)] : [];

    /// <summary>The first day on which any of some changes can alter a person's stay.</summary>
    private static int FirstDay(ReadOnlySpan<Change> changes, in Stay stay)
    {
        var first = Day.Never;
        foreach (var change in changes)
        {
            if (change.Over(stay.Admitted, stay.Admitted) != Regime.Idle && change.MayReach(stay.Record))
                first = Math.Min(first, change.Lever is AdmissionsLever ? 0 : change.Reach.From);
        }

        return first;
    }

    /// <summary>Divides spreads of lengths as a change that starts on a day will, so that like meets like.</summary>
    private static void SplitAt(List<Stay> stays, int day)
    {
        for (var (index, count) = (0, stays.Count); index < count; index++)
        {
            if (!stays[index].Length.IsExact
                && stays[index].Split(day - stays[index].Admitted) is ({ Weight: not 0 }, { Weight: not 0 }) parts)
            {
                stays[index] = parts.Shorter;
                stays.Add(parts.Longer);
            }
        }
    }

    /// <summary>A large cohort would keep one core busy alone, so it is counted in slices of its records.</summary>
    private void Add(Ledger ledger, List<List<Cohort>> alike, Action<Cohort, Func<int, bool>, HousingTally> count) =>
        Cores.InOrder(
            [
                .. from years in alike
                   let slices = Math.Min(MostSlices, 1 + years[0].Pattern.Count / StaysInSlice)
                   from slice in Rows.All(slices)
                   select (Years: years, InSlice: (Func<int, bool>)(record => record % slices == slice)),
            ],
            work =>
            {
                var tally = new HousingTally(new Ledger(census.Layout, context.Timeline), context.Mortality)
                {
                    AreTransfers = work.Years[0].AreTransfers,
                };
                count(work.Years[0], work.InSlice, tally);
                return tally.Post();
            },
            (work, first) => work.Years.ForEach(
                cohort => ledger.Add(first, cohort.Scale, 12 * (cohort.Year - work.Years[0].Year))),
            census.Cancellation);

    private IEnumerable<List<Stay>> Unchanged(Cohort cohort, Func<int, bool>? wanted) =>
        (cohort with { Changes = [], Reviewer = null }).Batches(context, wanted);

    /// <summary>The places among its active changes of those that find some of it inside, and then their end.</summary>
    private int[] Stops(Cohort cohort)
    {
        var changes = Active(cohort, cohort.Changes);
        var first = Math.Max(context.Timeline.Origin, cohort.Pattern.Span(cohort.Year).First);
        return
        [
            .. Rows.Where(changes.Length, index => changes[index].Reach.Current && changes[index].Reach.From > first),
            changes.Length,
        ];
    }

    /// <summary>
    /// Puts stays through a cohort's changes. They are handed over before each change that reaches people inside, and
    /// after the last, each time with the days on which they hold. Changes act in the order written, so one that is
    /// written later but starts sooner brings forward, for those whom it reaches, the day of the one before it.
    /// </summary>
    private void Follow(Cohort cohort, List<Stay> stays, Action<List<Stay>, CountedDays> enter)
    {
        census.Cancellation.ThrowIfCancellationRequested();
        var (changes, began, moves) = (Active(cohort, cohort.Changes), stays.Count, new Moves(context));
        var stops = Stops(cohort);
        if (began > 0)
            Go(stays, 0);

        void Go(List<Stay> before, int stage)
        {
            var (done, next) = (stage == 0 ? 0 : stops[stage - 1], stops[stage]);
            foreach (var after in Ways.Through(before, changes[done..next], moves, [], began))
            {
                var isLast = next == changes.Length;
                enter(isLast ? after : [.. after], (in stay) =>
                    (stage == 0 ? 0 : FirstDay(changes.AsSpan(done), stay), FirstDay(changes.AsSpan(next), stay)));
                if (!isLast)
                    Go(after, stage + 1);
            }
        }
    }

    /// <summary>
    /// The stays after some more changes, and the negatives of those before. Most people whom a change might reach come
    /// out of it as they went in, and so cancel.
    /// </summary>
    private List<Stay> Difference(List<Stay> stays, Change[] made, Change[] changes, List<Stay> net)
    {
        var moves = new Moves(context);
        net.Clear();
        foreach (var before in Ways.Through(stays, made, moves, [], stays.Count))
        {
            foreach (var change in changes.Where(change => change.Reach.Current))
                SplitAt(before, change.Reach.From);
            foreach (ref readonly var stay in CollectionsMarshal.AsSpan(before))
                net.Add(stay with { Weight = -stay.Weight });
            foreach (var after in Ways.Through(before, changes, moves, [], before.Count))
                net.AddRange(after);
        }

        // Merging takes no notice of credit, which a rule may read.
        if (net.Count > 0 && !Array.Exists(changes, change => change.Lever is CreditLever))
            Ways.Merge(net);
        net.RemoveAll(stay => stay.Weight == 0);
        return net;
    }
}
