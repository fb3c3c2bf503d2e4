using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>A change in law or practice: one lever, pulled for some people from some date.</summary>
internal sealed class Change(string name, Place place, Reach reach, Lever lever, Feedback? feedback = null)
{
    public string Name => name;

    public Place Place => place;

    public Reach Reach => reach;

    public Lever Lever => lever;

    public Feedback? Feedback => feedback;

    public Regime RegimeOf(Cohort cohort)
    {
        var (first, last) = cohort.Pattern.Span(cohort.Year);
        var regime = lever.ActsOnStays ? reach.Over(first, last) : Regime.Idle;
        return regime == Regime.Steady && lever.DependsOnDate(reach) ? Regime.Passing : regime;
    }

    /// <summary>Replaces the stays with what they become, and tells <paramref name="moves"/> of each change.</summary>
    public void Apply(List<Stay> stays, Moves moves)
    {
        using var room = new Batch();
        var (reached, kept) = (room.Stays, 0);
        var all = CollectionsMarshal.AsSpan(stays);
        foreach (var stay in all)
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
                if (gone.Weight > 0)
                    all[kept++] = gone;
                if (dueLater.Weight > 0)
                    reached.Add(dueLater);
            }
        }

        CollectionsMarshal.SetCount(stays, kept);
        reach.Where.Sift(reached, reach.From, stays);
        moves.Begin(this, stays);
        lever.Pull(reached, moves);
    }
}

/// <summary>Some of those whom a change diverts or releases early come back.</summary>
/// <param name="Share">How many of them.</param>
/// <param name="Delay">The days after they would have been admitted, or after their release.</param>
/// <param name="Like">What they come back for.</param>
internal sealed record Feedback(Share Share, int Delay, CaseMix Like);
