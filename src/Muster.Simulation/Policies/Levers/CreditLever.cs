namespace Muster.Simulation;

/// <summary>
/// Time on remand counts towards the sentence, so as it grows or shrinks, future admissions' credit does too and no
/// day is counted twice. No project can ask for it.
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
        foreach (var stay in stays)
        {
            var factors = factorsOf(stay.Record);
            var period = Math.Min(moves.Model.Timeline.PeriodOf(stay.Admitted), factors.Length - 1);
            var (toServe, credit) = (stay.Sentence.ToServe, moves.Model.Records.Credit[stay.Record]);
            var days = Math.Max(0, toServe - credit * factors[period]) - Math.Max(0, toServe - credit);
            moves.Edit(stay, Edit.Shift(double.IsFinite(days) ? Day.Round(days) : 0), stay.Sentence);
        }
    }
}
