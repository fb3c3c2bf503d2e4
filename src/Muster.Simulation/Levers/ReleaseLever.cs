namespace Muster.Simulation;

/// <summary>Releases people on the first day on which they meet a condition, life sentences included.</summary>
internal sealed class ReleaseLever(Condition when) : Lever
{
    public override string Key => "release-when";

    public override bool TakesHoldOnRelease => true;

    public override bool DependsOnDate(Reach reach) => when.UsesDates || reach.Until < Day.Never;

    public override bool MayReach(int record) => when.MayHold(record);

    public override IEnumerable<Condition> Conditions => [when];

    public override void Pull(List<Stay> stays, Moves moves)
    {
        var days = when.FirstDays(stays, moves.FirstDay, moves.Reach.Until);
        for (var index = 0; index < stays.Count; index++)
        {
            var stay = stays[index];
            if (when.UsesStay && stay.Lengths.Shortest != stay.Lengths.Longest && !stay.Overdue)
            {
                throw moves.Refuse(
                    $"`release-when` cannot use `stay` for the group \"{moves.Context.RuleFor(stay.Record).Group}\", "
                    + "whose lengths are not known in advance.",
                    "Put the condition on `stay` in `where`, or use the lever `stay`, as in `stay: -50%`.");
            }

            if (days[index] == Day.Never)
                moves.Keep(stay);
            else
                moves.Edit(stay, Edit.AtMost(days[index] - stay.Admitted));
        }
    }
}
