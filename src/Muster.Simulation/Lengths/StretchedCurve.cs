namespace Muster.Simulation;

/// <summary>Every possible length of another stay, multiplied by a factor and rounded to whole days.</summary>
internal sealed class StretchedCurve(Length original, double factor) : Curve
{
    private readonly Length.Slice slice = original.Sliced();
    private readonly double inverse = 1 / factor;

    public override double Beyond(int days) =>
        Undo(days) is var length && length < original.Shortest ? 1 : slice.Beyond(length);

    /// <summary>The rounding of each length is left out, which moves the mean by less than half a day.</summary>
    public override double Mean(int after, int upTo) => factor * original.Between(Undo(after), Undo(upTo)).Mean;

    /// <summary>The longest original length that comes to no more than <paramref name="days"/>.</summary>
    private int Undo(int days)
    {
        if (days >= Day.Never)
            return Day.Never;
        var length = (int)Math.Clamp((days + 0.5) * inverse, -1, Day.Never);
        return length * factor + Day.Half >= days + 1 ? length - 1 : length;
    }
}
