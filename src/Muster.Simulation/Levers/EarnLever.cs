namespace Muster.Simulation;

/// <summary>
/// Credit that is earned by serving time. Each day served while the change is in force counts as 1 + rate days, so R
/// days left become R / (1 + rate). At 5 days a month, 400 days become 344.
/// </summary>
/// <param name="rate">The days of credit for each day served.</param>
/// <param name="atMost">The most that anyone earns in one stay.</param>
internal sealed class EarnLever(double rate, Duration atMost) : Lever
{
    private readonly double factor = 1 / (1 + rate);

    public override string Key => "earn";

    public override bool DependsOnDate(Reach reach) => reach.Until < Day.Never;

    public override void Pull(List<Stay> stays, Moves moves)
    {
        foreach (var stay in stays)
        {
            var (served, most) = (moves.Reach.ServedBy(stay), Most(stay, moves.Reach));
            if (most == 0)
            {
                moves.Keep(stay);
                continue;
            }

            // Up to this length the stay ends before the most has been earned.
            var limit = most >= Day.Never ? most : (int)Math.Min(Day.Never, served + most / (1 - factor));
            var (inProportion, capped) = (Edit.Stretch(factor, served), Edit.Shift(-most));
            if (stay.Review is { } review)
            {
                // The credit brings forward both the first hearing and the release without one.
                var latest = stay.Length.Shortest;
                var later = (latest > limit ? capped : inProportion).Apply(latest, least: 0) - latest;
                moves.Edit(stay, review.Earliest(stay) > limit ? capped : inProportion, stay.Sentence, later);
                continue;
            }

            var (shorter, longer) = stay.Split(limit);
            if (shorter.Weight != 0)
                moves.Edit(shorter, inProportion);
            if (longer.Weight != 0)
                moves.Edit(longer, capped);
        }
    }

    /// <summary>The cap, or what can be earned up to the change's last day if that is less.</summary>
    private int Most(in Stay stay, Reach reach)
    {
        var days = reach.Until >= Day.Never
            ? double.PositiveInfinity
            : Math.Max(0, reach.Until + 1 - Math.Max(reach.From, stay.Admitted));
        return rate == 0 ? 0 : Day.Round(Math.Min(atMost.Days, rate * days));
    }
}
