using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>
/// Gives people the sentences of another class, keeping their rank: whoever had the longest tenth of sentences in
/// the old class has the longest tenth in the new.
/// </summary>
/// <param name="from">The old class.</param>
/// <param name="to">The new class.</param>
/// <param name="earlier">The law and the earlier changes that have given either class other sentences.</param>
internal sealed class ReclassifyLever(SentenceClass from, SentenceClass to, params Change[] earlier) : Lever
{
    private readonly ConcurrentDictionary<int, (SentenceRanks Old, SentenceRanks Taken)> ranks = [];

    /// <summary>The days on which an earlier change starts or stops treating admissions as it did.</summary>
    private readonly int[] turns =
    [
        .. earlier.Select(change => change.Reach).SelectMany(reach => (int[])
        [
            reach.From, reach.FirstAdmission, reach.FirstAdmission + reach.PhaseIn.WholeDays, reach.LastAdmission + 1,
        ]),
    ];

    public override string Key => "reclassify";

    public override bool Resentences => true;

    public override IEnumerable<Change> Follows(IEnumerable<Change> earlier) =>
        earlier.Where(change => change.Lever.Resentences);

    public override Lever After(Change[] earlier) => new ReclassifyLever(from, to, earlier);

    public override void Pull(List<Stay> stays, Moves moves)
    {
        foreach (var stay in stays)
        {
            if (double.IsNaN(stay.Sentence.Days))
            {
                moves.Resentence(stay, stay.Sentence);
                continue;
            }

            var (old, taken) = RanksOn(StandIn(stay.Admitted, moves.Context.Timeline.Origin), moves.Context);
            var (low, high) = old.RanksOf(stay.Sentence.Days);
            var index = Array.FindIndex(taken.UpTo, rank => rank > low + 1e-12) is >= 0 and var first
                ? first
                : taken.Days.Length - 1;
            for (var left = 1.0; left > 0; index++)
            {
                var beyond = taken.UpTo[index] > high - 1e-12 ? 0 : (high - taken.UpTo[index]) / (high - low);
                var piece = stay with { Weight = stay.Weight * (left - beyond) };
                moves.Resentence(piece, stay.Sentence.ComingTo(taken.Days[index]));
                left = beyond;
            }
        }
    }

    /// <summary>
    /// One day for all the admissions that the earlier changes treat alike. While one is phased in, or reads the date,
    /// the middle of each month stands for that month.
    /// </summary>
    private int StandIn(int admitted, int origin)
    {
        if (earlier.Length == 0)
            return origin;
        var (first, last) = admitted > origin ? (origin + 1, Day.Never) : (0, origin);
        foreach (var turn in turns)
            (first, last) = turn <= admitted ? (Math.Max(first, turn), last) : (first, Math.Min(last, turn - 1));
        return Array.Exists(earlier, change => change.Over(admitted, admitted) == Regime.Passing)
            ? Math.Clamp(Month.Of(Day.ToDate(admitted)).FirstDay.DayNumber + 14, first, last)
            : first > 0 ? first : last;
    }

    private (SentenceRanks Old, SentenceRanks Taken) RanksOn(int day, StayContext context) =>
        ranks.TryGetValue(day, out var known)
            ? known
            : ranks[day] = (from.Ranks(context, earlier, day), to.Ranks(context, earlier, day));
}
