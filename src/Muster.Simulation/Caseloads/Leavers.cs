using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>Says when the people of some cohorts leave prison alive, and which caseloads they join.</summary>
/// <param name="prison">The stock that they leave.</param>
/// <param name="caseloads">The caseloads.</param>
/// <param name="join">Is told of those who join one.</param>
internal sealed class Leavers(StayContext prison, IReadOnlyList<Caseload> caseloads, Leavers.Joining join)
{
    /// <summary>
    /// A spread of lengths has an endless tail. When this share is left, it leaves with the last month's.
    /// </summary>
    private const double LastShare = 1e-6;

    private readonly Timeline timeline = prison.Timeline;
    private readonly List<(int Period, double People)> exits = [];
    private readonly List<int> served = [];
    private readonly List<TermPart> parts = [];
    private readonly List<Stay> taken = [];
    private readonly List<Stay> others = [];

    /// <summary>Takes people who join a caseload with one term, in some periods.</summary>
    /// <param name="caseload">The caseload's position.</param>
    /// <param name="stay">Their stay in prison.</param>
    /// <param name="term">The term, whose share has yet to be applied.</param>
    /// <param name="people">How many join in each of those periods.</param>
    public delegate void Joining(
        int caseload, in Stay stay, TermPart term, ReadOnlySpan<(int Period, double People)> people);

    /// <summary>Follows one cohort, at a scale of one.</summary>
    public void Follow(Cohort cohort)
    {
        var sending = Array.FindAll(cohort.Changes, change => change.To is not null);
        foreach (var batch in cohort.Batches(prison with { Diverted = Divert }, MayJoin))
        {
            for (var index = 0; sending.Length > 0 && index < batch.Count; index++)
            {
                if (batch[index] is not { SentTo: { } to } stay)
                    continue;
                Release(stay, to.Share, PositionOf(to), to.Term);
                batch[index] = stay with { Weight = stay.Weight * (1 - to.Share) };
            }

            for (var index = 0; index < caseloads.Count; index++)
            {
                var caseload = caseloads[index];
                taken.Clear();
                others.Clear();
                foreach (ref readonly var stay in CollectionsMarshal.AsSpan(batch))
                {
                    if (caseload.Takes[stay.Record] && stay.Weight != 0)
                        taken.Add(stay);
                }

                caseload.Where.Sift(taken, 0, others);
                foreach (ref readonly var stay in CollectionsMarshal.AsSpan(taken))
                    Release(stay, caseload.Share, index, null);
            }
        }

        bool MayJoin(int record)
        {
            for (var index = 0; index < caseloads.Count; index++)
            {
                if (caseloads[index].Takes[record])
                    return true;
            }

            return sending.Length > 0 && sending.Any(change => change.MayReach(record));
        }
    }

    private int PositionOf(Destination to) => caseloads.TakeWhile(own => own.Name != to.Caseload).Count();

    private void Divert(Stay stay, Destination to)
    {
        var (period, index) = (timeline.PeriodOf(stay.Admitted), PositionOf(to));
        if (period <= timeline.Periods)
            Join(index, to.Term, stay, TermRule.Diverted, [(period, stay.Weight * to.Share)]);
    }

    private void Release(in Stay stay, double share, int caseload, TermRule? term)
    {
        FindExits(stay, stay.Weight * share);
        var all = CollectionsMarshal.AsSpan(exits);
        var step = (term ?? caseloads[caseload].Term).DependsOnRelease ? 1 : all.Length;
        for (var index = 0; index < all.Length; index += step)
            Join(caseload, term, stay, served[index], all.Slice(index, step));
    }

    private void Join(int caseload, TermRule? term, in Stay stay, int days, ReadOnlySpan<(int, double)> people)
    {
        parts.Clear();
        (term ?? caseloads[caseload].Term).Add(stay, days, parts);
        foreach (var part in parts)
            join(caseload, stay, part, people);
    }

    /// <summary>Within a month, an uncertain release is taken to fall halfway through its possible days.</summary>
    private void FindExits(in Stay stay, double people)
    {
        exits.Clear();
        served.Clear();
        var (length, day) = (stay.Length, Math.Max(stay.Admitted, timeline.Origin));
        var first = Math.Max(stay.Admitted + length.Shortest, timeline.Origin + 1);
        if (first > timeline.LastDay)
            return;

        var (life, slice) = (prison.Mortality?.Of(stay, day) ?? Life.Endless, length.Sliced());
        var left = length.Beyond(first - 1 - stay.Admitted);
        for (var period = timeline.PeriodOf(first); period <= timeline.Periods && left > 0; period++)
        {
            var last = Math.Min(timeline.Ends[period], stay.Admitted + length.Longest);
            var (later, middle) = (slice.Beyond(last - stay.Admitted), (first + last) / 2);
            later = later < LastShare ? 0 : later;
            if (later < left)
            {
                people *= life.IsEndless ? 1 : life.Alive(stay.Born, day, middle);
                exits.Add((period, people * (left - later)));
                served.Add(middle - stay.Admitted);
                day = middle;
            }

            (left, first) = (later, last + 1);
        }
    }
}
