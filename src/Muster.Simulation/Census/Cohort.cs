namespace Muster.Simulation;

/// <summary>A pattern in one projected year, times a scale. Year 0 is the people inside at the origin.</summary>
internal sealed record Cohort(Pattern Pattern, int Year, double Scale)
{
    private const int BatchSize = 700;

    /// <summary>The changes that its stays have been through.</summary>
    public Change[] Changes { get; init; } = [];

    /// <summary>The parole board that has heard its cases, after all the changes; null if none has.</summary>
    public Board? Board { get; init; }

    /// <summary>
    /// Its stays before scaling, in batches small enough to stay in the processor's cache. A person is never divided
    /// between batches. The list is used again for each.
    /// </summary>
    /// <param name="model">The model that it belongs to.</param>
    /// <param name="wanted">Which records' stays to give; null for all.</param>
    public IEnumerable<List<Stay>> Batches(Model model, Func<int, bool>? wanted = null)
    {
        var changes = Array.FindAll(Changes, change => change.RegimeOf(this) != Regime.Idle);
        var moves = new Moves(model);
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

            foreach (var change in changes)
                change.Apply(batch, moves);
            for (var place = 0; Board is not null && place < batch.Count; place++)
                batch[place] = Board.Resolve(batch[place]);
            yield return batch;
        }
    }
}
