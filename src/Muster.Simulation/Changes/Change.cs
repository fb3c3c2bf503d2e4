using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>A change in law or practice: one lever, pulled for some people from some date.</summary>
internal sealed class Change(string name, Place place, Reach reach, Lever lever, Feedback? feedback = null)
{
    /// <summary>Takes two lists of the very same changes for one.</summary>
    public static IEqualityComparer<Change[]> Sequences { get; } = EqualityComparer<Change[]>.Create(
        (one, other) => one!.SequenceEqual(other!),
        changes => changes.Aggregate(0, HashCode.Combine));

    public string Name => name;

    public Place Place => place;

    public Reach Reach => reach;

    public Lever Lever => lever;

    public Feedback? Feedback => feedback;

    /// <summary>The lengths of the people whom it reaches, where they are not those of everyone else.</summary>
    public Curve? Typical { get; init; }

    /// <summary>Where those whom it diverts or releases early go; null if it does not say.</summary>
    public Destination? To { get; init; }

    /// <summary>The conditions by which it picks people: its own, and those of its lever.</summary>
    public IEnumerable<Condition> Conditions => lever.Rows.Select(row => row.Where).Prepend(reach.Where);

    /// <summary>How it treats the people admitted between two days.</summary>
    public Regime Over(int first, int last)
    {
        var regime = lever.ActsOnStays ? reach.Over(first, last) : Regime.Idle;
        return regime == Regime.Steady && lever.DependsOnDate(reach) ? Regime.Passing : regime;
    }

    /// <summary>Whether it could do anything to the stays that are modelled on a record.</summary>
    public bool MayReach(int record) => lever.ActsOnStays && reach.Where.MayHold(record) && lever.MayReach(record);

    /// <summary>The same change with another lever, and perhaps another reach.</summary>
    public Change With(Lever other, Reach? own = null) =>
        new(name, place, own ?? reach, other, feedback) { Typical = Typical, To = To };

    /// <summary>Replaces the stays with what they become, and tells <paramref name="moves"/> of each change.</summary>
    public void Apply(List<Stay> stays, Moves moves)
    {
        using var room = new Batch();
        var (reached, kept) = (room.Stays, 0);
        var others = Typical is null ? null : SetApart(stays, moves);
        var all = CollectionsMarshal.AsSpan(stays);
        foreach (ref readonly var stay in all)
        {
            if (!reach.Where.MayHold(stay.Record) || !lever.MayReach(stay.Record) || moves.ShareOf(this, stay) == 0)
            {
                all[kept++] = stay;
            }
            else if (stay.Admitted >= reach.From)
            {
                reached.Add(stay);
            }
            else
            {
                var (gone, dueLater) = stay.Split(reach.From - stay.Admitted);
                if (gone.Weight != 0)
                    all[kept++] = gone;
                if (dueLater.Weight != 0)
                    reached.Add(dueLater);
            }
        }

        CollectionsMarshal.SetCount(stays, kept);
        stays.AddRange(others ?? []);
        reach.Where.Sift(reached, reach.From, stays);
        moves.Begin(this, stays);
        lever.Pull(reached, moves);
    }

    /// <summary>
    /// Leaves in the list a twin with the <see cref="Typical"/> lengths for each stay in reach. The stays themselves
    /// are returned with each twin's negative, so the two cancel but for what the lever does to the twin.
    /// </summary>
    private List<Stay> SetApart(List<Stay> stays, Moves moves)
    {
        var (others, usual) = (new List<Stay>(stays), new List<Stay>());
        stays.Clear();
        foreach (var stay in others.FindAll(stay => MayReach(stay.Record) && moves.ShareOf(this, stay) != 0))
        {
            // Of those inside at the origin, fewer are left the shorter their stays are.
            var served = Math.Max(-1, moves.Context.Timeline.Origin - stay.Admitted);
            usual.Clear();
            moves.Context.RuleFor(stay.Record).Method.Add(stay with { Weight = 1 }, usual);
            var (left, everyone) = (Typical!.Beyond(served), usual.Sum(one => one.Weight * one.Length.Beyond(served)));
            if (Math.Min(left, everyone) < Length.Negligible)
                continue;
            stays.Add(stay with { Weight = stay.Weight * left / everyone, Length = Length.Spread(Typical, served) });
            others.Add(stays[^1] with { Weight = -stays[^1].Weight });
        }

        return others;
    }
}

/// <summary>Some of those whom a change diverts or releases early come back.</summary>
/// <param name="Share">How many of them.</param>
/// <param name="Delay">The days after they would have been admitted, or after their release.</param>
/// <param name="Like">What they come back for.</param>
internal sealed record Feedback(Share Share, int Delay, CaseMix Like);
