namespace Muster.Simulation;

/// <summary>
/// Counts cohorts, or the difference that changes make to them. Cohorts that differ only in their year and scale are
/// counted once, and the result is shifted along.
/// </summary>
internal sealed class Census(Stock stock, Layout layout, CancellationToken cancellation = default)
{
    public Stock Stock => stock;

    public Layout Layout => layout;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Fills the rows that are by housing; null if the layout has none.</summary>
    public HousingCensus? Housing => layout.Housing is null ? null : new HousingCensus(this);

    /// <summary>A census of the total alone, which is quicker.</summary>
    public Census InTotal() => new(stock, stock.TotalLayout, cancellation);

    /// <summary>Counts everyone in the cohorts.</summary>
    public Ledger Count(IEnumerable<Cohort> cohorts) => Count(cohorts, [[]], whole: true, _ => false)[0].Ledger;

    /// <summary>Counts the cohorts under each of several sets of changes.</summary>
    /// <param name="cohorts">The cohorts.</param>
    /// <param name="sets">The changes to put them through, each set in order.</param>
    /// <param name="whole">Whether to count the cohorts themselves too, and not only the difference.</param>
    /// <param name="watched">The changes for which the people touched are wanted.</param>
    public Counted[] Count(
        IEnumerable<Cohort> cohorts, IReadOnlyList<Change[]> sets, bool whole, Func<Change, bool> watched)
    {
        Change[] all = [.. sets.SelectMany(set => set).Distinct()];
        List<Cohort> wanted =
            [.. cohorts.Where(cohort => whole || all.Any(change => cohort.RegimeOf(change) != Regime.Idle))];
        var counts = Count(Alike(wanted, all), sets, all, whole, watched);
        foreach (var (set, count) in sets.Zip(counts))
            Housing?.Add(count.Ledger, wanted, set, whole);
        return counts;
    }

    private Counted[] Count(
        List<List<Cohort>> alike, IReadOnlyList<Change[]> sets, Change[] all, bool whole, Func<Change, bool> watched)
    {
        if (sets.Count == 1)
            return Count(alike, ChangeTree.Of(sets), whole ? null : ReachedBy(all), whole, watched);

        // Most people are out of the reach of most changes, so many sets are the same set to them.
        Counted[] totals = [.. sets.Select(set => Empty(set, watched))];
        var (kindOf, examples) = KindsOfRecord(all);
        var kindsIn = alike.Select(years => years[0].Pattern).Distinct().ToDictionary(
            pattern => pattern, pattern => pattern.Records(_ => true).Select(record => kindOf[record]).ToHashSet());
        foreach (var (kind, example) in examples.Index())
        {
            var (own, reaching) = (alike.FindAll(years => kindsIn[years[0].Pattern].Contains(kind)), Reaching(example));
            if (own.Count == 0 || (reaching.Count == 0 && !whole))
                continue;
            var tree = ChangeTree.Of([.. sets.Select(set => Array.FindAll(set, reaching.Contains))]);
            var counts = Count(own, tree, record => kindOf[record] == kind, whole, watched);
            Gather(tree, counts, [], totals);
        }

        return totals;

        HashSet<Change> Reaching(int record) => [.. all.Where(change => change.MayReach(record))];
    }

    /// <summary>Counts one cohort under some changes, at a scale of one.</summary>
    public Ledger CountOne(Cohort cohort, Change[] changes) =>
        CountOne(cohort, ChangeTree.Of([changes]), null, whole: true, _ => false)[0].Ledger;

    /// <summary>The cohorts in sets whose counts differ only by a shift, each set's earliest year first.</summary>
    public List<List<Cohort>> Alike(IEnumerable<Cohort> cohorts, Change[] changes)
    {
        var sets = new List<List<Cohort>>();
        foreach (var samePattern in cohorts.GroupBy(cohort => cohort.Pattern))
        {
            var steady = new List<(Regime[] Regimes, List<Cohort> Years)>();
            foreach (var cohort in samePattern.OrderBy(cohort => cohort.Year))
            {
                Regime[] regimes = [.. cohort.Changes.Concat(changes).Select(cohort.RegimeOf)];
                var set = steady.Find(other => other.Regimes.SequenceEqual(regimes)
                    && other.Years[0].Changes.SequenceEqual(cohort.Changes)
                    && stock.Timeline.SameCalendar(other.Years[0].Year, cohort.Year)).Years;
                if (set is null)
                {
                    sets.Add(set = []);
                    if (!regimes.Contains(Regime.Passing) && CanStandForLaterYears(cohort))
                        steady.Add((regimes, set));
                }

                set.Add(cohort);
            }
        }

        return sets;
    }

    /// <summary>Whether any of some changes may reach a record.</summary>
    public static Func<int, bool> ReachedBy(Change[] changes) => record =>
    {
        foreach (var change in changes)
        {
            if (change.MayReach(record))
                return true;
        }

        return false;
    };

    /// <summary>Adds to each set's total what was counted at the nodes on the way to its end.</summary>
    private static void Gather(ChangeTree node, Counted[] counts, Counted[] above, Counted[] totals)
    {
        var own = counts[node.Number];
        if (above is [.., var parent])
            own.Ledger.Add(parent.Ledger);
        Counted[] path = [.. above, own];
        foreach (var total in node.Ends.Select(set => totals[set]))
        {
            total.Ledger.Add(own.Ledger);
            foreach (var (change, touches) in path.SelectMany(one => one.Touches))
                total.Touches[change].Add(touches, 1);
        }

        foreach (var branch in node.Branches)
            Gather(branch, counts, path, totals);
    }

    /// <summary>Sorts the records into kinds that the same changes may reach.</summary>
    private (int[] KindOf, List<int> Examples) KindsOfRecord(Change[] changes)
    {
        var (kindOf, examples) = (new int[stock.Records.Count], new List<int> { 0 });
        foreach (var change in changes.DistinctBy(change => (change.Reach, change.Name)))
        {
            var divided = new int[2 * examples.Count];
            examples = [];
            for (var record = 0; record < kindOf.Length; record++)
            {
                ref var kind = ref divided[2 * kindOf[record] + (change.MayReach(record) ? 1 : 0)];
                if (kind == 0)
                {
                    examples.Add(record);
                    kind = examples.Count;
                }

                kindOf[record] = kind - 1;
            }
        }

        return (kindOf, examples);
    }

    /// <summary>After an origin in mid-month, the first average is of fewer days than in later years.</summary>
    private bool CanStandForLaterYears(Cohort cohort) => cohort.Reviewer is null && layout.Housing?.UsesDates != true
        && !(cohort.Year == 1 && stock.Timeline.Averages && stock.Timeline.ShareOfMonth(1) < 1);

    private Counted Empty(Change[] changes, Func<Change, bool> watched) => new(
        new Ledger(layout, stock.Timeline),
        changes.Where(watched).ToDictionary(change => change, _ => new Touches(stock.Context)));

    /// <summary>What each node of a tree adds to the count of the nodes above it.</summary>
    private Counted[] Count(
        List<List<Cohort>> alike, ChangeTree tree, Func<int, bool>? wanted, bool whole, Func<Change, bool> watched)
    {
        Counted[] totals = [.. tree.Nodes.Select(node => Empty(node.Changes, watched))];
        // A few cohorts under many sets would leave cores idle, so each is then counted in slices of its records.
        var slices = tree.Branches.Length > 0 && alike.Count < 4 ? 8 : 1;
        Cores.InOrder(
            [.. from years in alike from slice in Rows.All(slices) select (Years: years, Slice: slice)],
            work => CountOne(
                work.Years[0],
                tree,
                slices == 1 ? wanted : record => record % slices == work.Slice && wanted!(record),
                whole,
                watched),
            (work, first) =>
            {
                var years = work.Years;
                foreach (var (total, own) in totals.Zip(first))
                    years.ForEach(cohort => total.Add(own, cohort.Scale, 12 * (cohort.Year - years[0].Year)));
            },
            cancellation);
        return totals;
    }

    private Counted[] CountOne(
        Cohort cohort, ChangeTree tree, Func<int, bool>? wanted, bool whole, Func<Change, bool> watched)
    {
        var context = stock.Context;
        (Change[] Changes, Touches?[] Touches, Moves Moves)[] work =
        [
            .. from node in tree.Nodes
               let active = Array.FindAll(node.Changes, change => cohort.RegimeOf(change) != Regime.Idle)
               select (
                   active,
                   Array.ConvertAll(active, change => watched(change) ? new Touches(context) : null),
                   new Moves(context) { Tally = new Tally(layout, context.Timeline, context.Mortality) }),
        ];
        foreach (var batch in cohort.Batches(context, wanted))
        {
            for (var index = 0; whole && index < batch.Count; index++)
                work[0].Moves.Tally!.Add(batch[index]);
            Walk(tree, batch, batch.Count);
        }

        return Array.ConvertAll(work, node => new Counted(
            node.Moves.Tally!.Close(),
            node.Changes.Zip(node.Touches).Where(one => one.Second is not null)
                .ToDictionary(one => one.First, one => one.Second!)));

        void Walk(ChangeTree node, List<Stay> stays, int began)
        {
            cancellation.ThrowIfCancellationRequested();
            var (changes, touches, moves) = work[node.Number];
            foreach (var changed in Ways.Through(stays, changes, moves, touches, began))
            {
                foreach (var branch in node.Branches)
                {
                    using var copy = new Batch();
                    copy.Stays.AddRange(changed);
                    Walk(branch, copy.Stays, began);
                }
            }
        }
    }
}

/// <summary>A count, with the people whom each watched change touched.</summary>
internal sealed record Counted(Ledger Ledger, Dictionary<Change, Touches> Touches)
{
    public void Add(Counted other, double scale = 1, int later = 0)
    {
        Ledger.Add(other.Ledger, scale, later);
        foreach (var (change, touches) in other.Touches)
            Touches[change].Add(touches, scale, later);
    }
}
