namespace Muster.Simulation;

/// <summary>
/// Every possible length of another stay, multiplied by a factor. A length between two whole days is shared between
/// them, so the mean is multiplied exactly: half of 3 days is as often 1 as 2.
/// </summary>
internal sealed class ScaledCurve(Length original, double factor) : Curve
{
    private readonly Length.Slice slice = original.Sliced();

    public override bool IsSmooth => true;

    public override double Beyond(int days)
    {
        if (days >= Day.Never)
            return 0;
        var (from, to, chance) = (days / factor, (days + 1) / factor, 0.0);
        for (var day = Math.Floor(from); day < to && day < Day.Never; day++)
        {
            var staying = day < original.Shortest ? 1 : slice.Beyond((int)day);
            chance += staying * (Math.Min(to, day + 1) - Math.Max(from, day));
        }

        return Math.Min(1, chance * factor);
    }

    /// <summary>A slice's ends are taken at the nearest whole days, which moves its mean by less than one.</summary>
    public override double Mean(int after, int upTo)
    {
        var above = Math.Min((int)Math.Floor(after / factor), original.Longest - 1);
        var most = upTo / factor >= Day.Never || upTo >= Day.Never ? Day.Never : (int)Math.Ceiling(upTo / factor);
        return factor * original.Between(above, Math.Max(most, Math.Max(above + 1, original.Shortest))).Mean;
    }
}
