namespace Muster.Simulation;

/// <summary>The stays of people who are inside at the origin, or who are admitted within one year.</summary>
internal sealed class Pattern
{
    private readonly Stay[] stays;
    private readonly Anniversary[]? admissions;
    private readonly Anniversary first;
    private readonly Anniversary last;

    /// <summary>People who are already inside, and whose dates stay as they are.</summary>
    public Pattern(Stay[] stays) => this.stays = stays;

    /// <summary>Admissions, with the date that each would have in the first projected year, and births to match.</summary>
    public Pattern(Stay[] stays, Anniversary[] admissions)
    {
        (this.stays, this.admissions) = (stays, admissions);
        (first, last) = (admissions.MinBy(Order), admissions.MaxBy(Order));

        static int Order(Anniversary date) => date.Year * Anniversary.Slots + date.Slot;
    }

    public int Count => stays.Length;

    /// <summary>The first and last day of admission in a projected year.</summary>
    public (int First, int Last) Span(int year) =>
        admissions is null ? (0, 0) : (first.Later(year - 1).Real().Day, last.Later(year - 1).Real().Day);

    /// <summary>One of the stays, moved to a projected year.</summary>
    public Stay In(int year, int index) => admissions is null ? stays[index] : stays[index] with
    {
        Admitted = admissions[index].Later(year - 1).Real().Day,
        Born = stays[index].Born.Later(year - 1).Real(),
    };
}

/// <summary>A pattern in one projected year, its weights times a scale. Year 0 is the people inside at the origin.</summary>
internal sealed record Cohort(Pattern Pattern, int Year, double Scale)
{
    private const int BatchSize = 900;

    /// <summary>
    /// Its stays before scaling, in batches small enough to stay in the processor's cache. A person is never divided
    /// between batches. The list is used again for each.
    /// </summary>
    public IEnumerable<List<Stay>> Batches()
    {
        var batch = new List<Stay>(Math.Min(BatchSize, Pattern.Count));
        for (var index = 0; index < Pattern.Count; index++)
        {
            var stay = Pattern.In(Year, index);
            if (batch.Count >= BatchSize && stay.Person != batch[^1].Person)
            {
                yield return batch;
                batch.Clear();
            }

            batch.Add(stay);
        }

        yield return batch;
    }
}
