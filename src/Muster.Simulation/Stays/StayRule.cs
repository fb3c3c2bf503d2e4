using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>How a person inside at the origin came by their length.</summary>
internal enum HeadStart
{
    /// <summary>By the method, among the lengths beyond the time served.</summary>
    Method,
    Scheduled,
    Overdue,
}

/// <summary>A stay method, with what it does about people who are already inside.</summary>
/// <param name="Method">Gives the lengths possible on admission.</param>
/// <param name="Scheduled">Whether people inside leave on the agency's date, where it lies after the origin.</param>
/// <param name="Overdue">What becomes of those who have outlasted every possible length.</param>
/// <param name="Place">Where the project states it.</param>
internal sealed record StayRule(IStayMethod Method, bool Scheduled, Overdue Overdue, Place Place)
{
    /// <summary>The condition under which it replaces the group's usual rule; null for that rule.</summary>
    public Expression? Exception { get; init; }

    /// <summary>The name of the group that it is for.</summary>
    public required string Group { get; init; }

    public bool FollowsSchedule(Records records, int record) => Scheduled && records.Scheduled[record] > records.Origin;

    /// <summary>The longest stay that the method allows a record; <see cref="Day.Never"/> if it cannot say.</summary>
    /// <param name="records">All the records.</param>
    /// <param name="record">The record.</param>
    /// <param name="room">A list to work in, which is used again for each record.</param>
    public int Longest(Records records, int record, List<Stay> room)
    {
        if (Method.Lacks(record) is not null)
            return Day.Never;
        room.Clear();
        Method.Add(new Stay { Record = record, Admitted = records.Admitted[record], Weight = 1 }, room);
        var longest = 0;
        foreach (ref readonly var stay in CollectionsMarshal.AsSpan(room))
            longest = Math.Max(longest, stay.Length.Longest);
        return longest;
    }

    /// <summary>
    /// Adds the stays of a person inside: only lengths beyond the time served, reweighted to sum to one.
    /// </summary>
    public HeadStart AddInside(Records records, in Stay person, List<Stay> stays)
    {
        var first = stays.Count;
        if (Method.Lacks(person.Record) is null)
            Method.Add(person, stays);
        else
            stays.Add(person);

        var possible = CollectionsMarshal.AsSpan(stays)[first..];
        if (FollowsSchedule(records, person.Record))
        {
            var length = Length.Exactly(records.Scheduled[person.Record] - person.Admitted);
            foreach (ref var stay in possible)
                stay = stay with { Length = length, Observed = false, Scheduled = true, Review = null };
            return HeadStart.Scheduled;
        }

        var served = records.Origin - person.Admitted;
        var (remaining, longest) = (0.0, possible[0]);
        foreach (ref var stay in possible)
        {
            longest = stay.Length.Longest > longest.Length.Longest ? stay : longest;
            stay = stay with
            {
                Weight = stay.Weight * stay.Length.Beyond(served),
                Length = stay.Length.Between(served, Day.Never),
            };
            remaining += stay.Weight;
        }

        var kept = first;
        foreach (var stay in possible)
        {
            if (stay.Weight > 0)
                stays[kept++] = stay with { Weight = person.Weight * (stay.Weight / remaining) };
        }

        CollectionsMarshal.SetCount(stays, kept);
        if (kept > first)
            return HeadStart.Method;
        var overdue = longest with { Weight = person.Weight, Overdue = true, Review = null };
        stays.Add(Overdue.Extend(overdue, served));
        return HeadStart.Overdue;
    }
}
