using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>The stays of people who are inside at the origin, or who are admitted within one year.</summary>
internal sealed class Pattern
{
    private readonly List<Stay> stays;
    private readonly Anniversary[]? admissions;
    private readonly Anniversary first;
    private readonly Anniversary last;

    /// <summary>People who are already inside, and whose dates stay as they are.</summary>
    public Pattern(List<Stay> stays, int origin)
    {
        (this.stays, HasReviews) = (stays, stays.Exists(stay => stay.Review is not null));
        (first, last) = (new Anniversary(1, 0), Anniversary.Of(origin));
    }

    /// <summary>
    /// Admissions, with the date that each would have in the first projected year, and births to match.
    /// </summary>
    public Pattern(List<Stay> stays, Anniversary[] admissions)
    {
        (this.stays, this.admissions, HasReviews) = (stays, admissions, stays.Exists(stay => stay.Review is not null));
        (first, last) = (admissions.MinBy(Order), admissions.MaxBy(Order));

        static int Order(Anniversary date) => date.Year * Anniversary.Slots + date.Slot;
    }

    public int Count => stays.Count;

    /// <summary>Whether any of its stays is under a <see cref="Review"/>.</summary>
    public bool HasReviews { get; }

    public int RecordOf(int index) => At(index).Record;

    /// <summary>The records of the stays that meet a condition.</summary>
    public IEnumerable<int> Records(Func<Stay, bool> holds) => stays.Where(holds).Select(stay => stay.Record);

    /// <summary>The first and last day of admission in a projected year.</summary>
    public (int First, int Last) Span(int year) =>
        (first.Later(admissions is null ? 0 : year - 1).Real().Day,
        last.Later(admissions is null ? 0 : year - 1).Real().Day);

    /// <summary>One of the stays, moved to a projected year.</summary>
    public Stay In(int year, int index) => admissions is null ? At(index) : At(index) with
    {
        Admitted = admissions[index].Later(year - 1).Real().Day,
        Born = At(index).Born.Later(year - 1).Real(),
    };

    private ref readonly Stay At(int index) => ref CollectionsMarshal.AsSpan(stays)[index];
}
