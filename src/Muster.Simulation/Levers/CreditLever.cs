namespace Muster.Simulation;

/// <summary>
/// Time on remand counts towards the sentence, so as it grows or shrinks, future admissions' credit does too and no
/// day is counted twice. It acts before any law, and no project can ask for it.
/// </summary>
/// <param name="factorsOf">What a record's credit is multiplied by on admission in each period.</param>
/// <param name="reaches">The records that it applies to.</param>
internal sealed class CreditLever(Func<int, double[]> factorsOf, Func<int, bool> reaches) : Lever
{
    public override string Key => "credit";

    public override bool DependsOnDate(Reach reach) => true;

    public override bool MayReach(int record) => reaches(record);

    public override void Pull(List<Stay> stays, Moves moves)
    {
        var (records, timeline, _, ruleFor) = moves.Context;
        foreach (var stay in stays)
        {
            var factors = factorsOf(stay.Record);
            var factor = factors[Math.Min(timeline.PeriodOf(stay.Admitted), factors.Length - 1)];
            var (credit, more) = (stay.CreditIn(records), records.Credit[stay.Record] * (factor - 1));

            // A stay that is not worked out from a sentence moves day for day.
            var toServe = stay.Sentence.ToServe;
            var days = ruleFor(stay.Record).Method.UsesSentence && double.IsFinite(toServe)
                ? Math.Max(0, toServe - credit - more) - Math.Max(0, toServe - credit)
                : -more;
            moves.Edit(
                stay with { ExtraCredit = (float)(stay.ExtraCredit + more) },
                Edit.Shift(Day.Round(days)),
                stay.Sentence,
                later: Day.Round(-more));
        }
    }
}
