namespace Muster.Simulation;

/// <summary>
/// Counts cohorts, or the difference that changes make to them. Cohorts that differ only in their year and scale are
/// counted once, and the result is shifted along.
/// </summary>
internal sealed class Census(Model model, Layout layout, CancellationToken cancellation = default)
{
    public Model Model => model;

    public Layout Layout => layout;

    public CancellationToken Cancellation => cancellation;

    /// <summary>A census of the total alone, which is quicker.</summary>
    public Census InTotal() => new(model, model.TotalLayout, cancellation);

    /// <summary>Counts everyone in the cohorts.</summary>
    public Ledger Count(IEnumerable<Cohort> cohorts) => Count(cohorts, [], whole: true).Ledger;

    /// <param name="cohorts">The cohorts.</param>
    /// <param name="changes">The changes to put them through, in order.</param>
    /// <param name="whole">Whether to count the cohorts themselves too, and not only the difference.</param>
    public Counted Count(IEnumerable<Cohort> cohorts, Change[] changes, bool whole)
    {
        var total = new Counted(new Ledger(layout, model.Timeline), Array.ConvertAll(changes, _ => new Touches(model)));
        var wanted = cohorts.Where(cohort => whole || changes.Any(change => change.RegimeOf(cohort) != Regime.Idle));
        Cores.InOrder(
            Alike(wanted, changes),
            years => CountOne(years[0], changes, whole),
            (years, first) =>
            {
                foreach (var cohort in years)
                    total.Add(first, cohort.Scale, 12 * (cohort.Year - years[0].Year));
            },
            cancellation);
        return total;
    }

    /// <summary>Counts one cohort at a scale of one.</summary>
    public Counted CountOne(Cohort cohort, Change[] changes, bool whole)
    {
        var tally = new Tally(layout, model.Timeline, model.Mortality);
        var touches = Array.ConvertAll(changes, _ => new Touches(model));
        var moves = new Moves(model) { Tally = tally };
        var active = Rows.Where(changes.Length, index => changes[index].RegimeOf(cohort) != Regime.Idle);
        foreach (var batch in cohort.Batches(model, whole ? null : MayBeReached))
        {
            cancellation.ThrowIfCancellationRequested();
            for (var index = 0; whole && index < batch.Count; index++)
                tally.Add(batch[index]);
            foreach (var index in active)
            {
                moves.Touches = touches[index];
                changes[index].Apply(batch, moves);
            }
        }

        return new Counted(tally.Close(), touches);

        bool MayBeReached(int record)
        {
            foreach (var index in active)
            {
                if (changes[index].Reach.Where.MayHold(record))
                    return true;
            }

            return false;
        }
    }

    /// <summary>The cohorts in sets whose counts differ only by a shift, each set's earliest year first.</summary>
    public List<List<Cohort>> Alike(IEnumerable<Cohort> cohorts, Change[] changes)
    {
        var sets = new List<List<Cohort>>();
        foreach (var samePattern in cohorts.GroupBy(cohort => cohort.Pattern))
        {
            var steady = new List<(Regime[] Regimes, List<Cohort> Years)>();
            foreach (var cohort in samePattern.OrderBy(cohort => cohort.Year))
            {
                Regime[] regimes = [.. cohort.Changes.Concat(changes).Select(change => change.RegimeOf(cohort))];
                var set = steady.Find(other => other.Regimes.SequenceEqual(regimes)
                    && other.Years[0].Changes.SequenceEqual(cohort.Changes)
                    && model.Timeline.SameCalendar(other.Years[0].Year, cohort.Year)).Years;
                if (set is null)
                {
                    sets.Add(set = []);
                    if (!regimes.Contains(Regime.Passing) && cohort.Board is null)
                        steady.Add((regimes, set));
                }

                set.Add(cohort);
            }
        }

        return sets;
    }
}

/// <summary>A count, with the people whom each change touched.</summary>
internal sealed record Counted(Ledger Ledger, Touches[] Touches)
{
    public void Add(Counted other, double scale, int later)
    {
        Ledger.Add(other.Ledger, scale, later);
        for (var change = 0; change < Touches.Length; change++)
            Touches[change].Add(other.Touches[change], scale, later);
    }
}
