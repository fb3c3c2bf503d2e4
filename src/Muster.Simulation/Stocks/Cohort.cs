namespace Muster.Simulation;

/// <summary>A pattern in one projected year, times a scale. Year 0 is the people inside at the origin.</summary>
internal sealed record Cohort(Pattern Pattern, int Year, double Scale)
{
    private const int BatchSize = 700;

    /// <summary>The changes that its stays have been through.</summary>
    public Change[] Changes { get; init; } = [];

    /// <summary>What has reviewed its stays, after all the changes; null if nothing has.</summary>
    public IReviewer? Reviewer { get; init; }

    /// <summary>
    /// Whether its people come from another category inside, so that no change to admissions meets them.
    /// </summary>
    public bool AreTransfers { get; init; }

    public Regime RegimeOf(Change change)
    {
        var (first, last) = Pattern.Span(Year);
        return AreTransfers && change.Lever.BesidesAdmissions is null ? Regime.Idle : change.Over(first, last);
    }

    /// <summary>With more changes after those that it has been through.</summary>
    public Cohort After(Change[] changes) =>
        changes.Length == 0 ? this : this with { Changes = [.. Changes, .. changes] };

    /// <summary>
    /// Its stays before scaling, in batches small enough to stay in the processor's cache. A person is never divided
    /// between batches. The list is used again for each.
    /// </summary>
    /// <param name="context">That of the stock that it belongs to.</param>
    /// <param name="wanted">Which records' stays to give; null for all.</param>
    public IEnumerable<List<Stay>> Batches(StayContext context, Func<int, bool>? wanted = null)
    {
        var changes = Array.FindAll(Changes, change => RegimeOf(change) != Regime.Idle);
        var moves = new Moves(context);
        using var room = new Batch();
        var batch = room.Stays;
        for (var index = 0; index < Pattern.Count;)
        {
            batch.Clear();
            for (; index < Pattern.Count; index++)
            {
                if (wanted?.Invoke(Pattern.RecordOf(index)) == false)
                    continue;
                var stay = Pattern.In(Year, index);
                if (batch.Count >= BatchSize && stay.Person != batch[^1].Person)
                    break;
                batch.Add(stay);
            }

            foreach (var stays in Ways.Through(batch, changes, moves, [], batch.Count))
            {
                for (var place = 0; Reviewer is not null && place < stays.Count; place++)
                    stays[place] = Reviewer.Resolve(stays[place]);
                yield return stays;
            }
        }
    }
}
