namespace Muster.Simulation;

/// <summary>
/// Gives people the sentences of another class, keeping their rank: whoever had the longest tenth of sentences in
/// the old class has the longest tenth in the new.
/// </summary>
internal sealed class ReclassifyLever(Records records, CaseMix from, CaseMix to) : Lever
{
    private readonly (double[] Days, double[] UpTo) old = Ranks(records, from);
    private readonly (double[] Days, double[] UpTo) taken = Ranks(records, to);

    public override string Key => "reclassify";

    public override void Pull(List<Stay> stays, Moves moves)
    {
        foreach (var stay in stays)
        {
            if (double.IsNaN(stay.Sentence.Days))
            {
                moves.Resentence(stay, stay.Sentence);
                continue;
            }

            var (low, high) = RanksOf(stay.Sentence.Days);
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

    /// <summary>The distinct sentences in order, and the share of people with each or a shorter one.</summary>
    private static (double[] Days, double[] UpTo) Ranks(Records records, CaseMix mix)
    {
        var people = mix.Entrants.Where(entrant => !double.IsNaN(records.Sentence[entrant.Record]))
            .GroupBy(entrant => records.Sentence[entrant.Record], entrant => entrant.Weight)
            .OrderBy(sentence => sentence.Key)
            .ToList();
        var (everyone, sum) = (people.Sum(sentence => sentence.Sum()), 0.0);
        return ([.. people.Select(sentence => sentence.Key)],
            [.. people.Select(same => (sum += same.Sum()) / everyone)]);
    }

    /// <summary>A sentence that recent admissions lack has a single rank, between its neighbours'.</summary>
    private (double Low, double High) RanksOf(double days)
    {
        var index = Array.BinarySearch(old.Days, days);
        var below = (index < 0 ? ~index : index) - 1;
        var low = below < 0 ? 0 : old.UpTo[below];
        return (low, index < 0 ? low : old.UpTo[index]);
    }
}
