namespace Muster.Simulation;

/// <summary>What becomes of people who are inside at the origin although their stay should be over.</summary>
internal abstract class Overdue
{
    /// <summary>What is assumed, to follow "they are assumed to".</summary>
    public abstract string Assumption { get; }

    /// <param name="stay">The longest stay that the person's method allowed.</param>
    /// <param name="served">The days from admission to the origin.</param>
    public abstract Stay Extend(in Stay stay, int served);

    /// <summary>They leave the day after the origin.</summary>
    public sealed class Release : Overdue
    {
        public override string Assumption => "leave the day after the origin";

        public override Stay Extend(in Stay stay, int served) =>
            stay with { Length = Length.Exactly(served + 1), Observed = false };
    }

    /// <summary>They stay for a further time that is exponential with the given mean.</summary>
    public sealed class Further(Duration mean) : Overdue
    {
        private readonly DailyCurve further = DailyCurve.Exponential(mean.Days);

        public override string Assumption => $"stay a further {mean} on average";

        public override Stay Extend(in Stay stay, int served) =>
            stay with { Length = Length.Spread(further).Shift(served), Observed = false };
    }
}
