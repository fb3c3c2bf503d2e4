namespace Muster.Simulation;

/// <summary>Multiplies all the time that is still to be served after the origin. No project can ask for it.</summary>
internal sealed class PaceLever(double factor) : Lever
{
    public override string Key => "pace";

    /// <summary>The lever as a change that reaches everyone from the day after the origin.</summary>
    public static Change ForEveryone(Records records, double factor) => new(
        "pace",
        default,
        new Reach { Where = new Condition(records, null), From = records.Origin + 1, Current = true },
        new PaceLever(factor));

    public override void Pull(List<Stay> stays, Moves moves)
    {
        foreach (var stay in stays)
        {
            var served = Math.Max(0, moves.Context.Timeline.Origin - stay.Admitted);
            moves.Keep(stay with
            {
                Length = stay.Length.Shift(-served).Stretch(factor).Shift(served),
                Review = stay.Review?.Paced(factor, served),
            });
        }
    }
}
