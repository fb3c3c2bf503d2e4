namespace Muster.Simulation;

/// <summary>
/// How long a stay lasts: an exact number of days, life, or a spread of lengths. A spread is a slice of a shared
/// <see cref="Curve"/>, so it can be cut, moved and stretched without visiting each length in it.
/// </summary>
internal readonly record struct Length
{
    /// <summary>A chance too small to matter, and too small to divide by.</summary>
    public const double Negligible = 1e-12;

    private readonly Curve? curve;
    private readonly int offset;
    private readonly int after;
    private readonly int upTo;

    private Length(Curve? curve, int offset, int after, int upTo) =>
        (this.curve, this.offset, this.after, this.upTo) = (curve, offset, after, upTo);

    public static Length Life => Exactly(Day.Never);

    public bool IsExact => curve is null;

    public bool IsLife => offset >= Day.Never;

    public int Shortest => offset + after + 1;

    /// <summary><see cref="Day.Never"/> for life, and for a spread with an endless tail.</summary>
    public int Longest => upTo >= Day.Never ? Day.Never : offset + upTo;

    public double Mean => IsLife ? double.PositiveInfinity : offset + (curve?.Mean(after, upTo) ?? 0);

    public static Length Exactly(int days) => new(null, Math.Min(days, Day.Never), -1, 0);

    /// <summary>The curve's lengths above <paramref name="beyond"/>, reweighted to sum to one.</summary>
    public static Length Spread(Curve curve, int beyond = -1) => new(curve, 0, beyond, Day.Never);

    /// <summary>The chance of lasting more than <paramref name="days"/>.</summary>
    public double Beyond(int days) => days < Shortest ? 1 : days >= Longest ? 0 : new Slice(this).Beyond(days);

    /// <summary>For asking <see cref="Beyond"/> of many days.</summary>
    public Slice Sliced() => new(this);

    /// <summary>The first length above <paramref name="days"/> that may be possible.</summary>
    public int NextEnd(int days) => IsExact ? Shortest : Math.Max(Shortest, offset + curve!.NextEnd(days - offset));

    /// <summary>
    /// Only the lengths above <paramref name="above"/> and up to <paramref name="most"/>. Some must be left.
    /// </summary>
    public Length Between(int above, int most) => IsExact
        ? this
        : new Length(
            curve, offset, Math.Max(after, above - offset), most >= Day.Never ? upTo : Math.Min(upTo, most - offset));

    public Length Shift(int days) => IsLife ? this : new Length(curve, offset + days, after, upTo);

    public Length Stretch(double factor)
    {
        if (IsLife)
            return this;
        if (curve is { IsSmooth: true } && factor >= 0.01)
        {
            var longest = upTo >= Day.Never ? upTo : (int)Math.Ceiling(Longest * factor);
            return new Length(new ScaledCurve(this, factor), 0, (int)(Shortest * factor) - 1, longest);
        }

        var shortest = Day.Round(Shortest * factor);
        return IsExact || factor == 0
            ? Exactly(shortest)
            : new Length(
                new StretchedCurve(this, factor),
                0,
                shortest - 1,
                upTo >= Day.Never ? upTo : Day.Round(Longest * factor));
    }

    /// <summary>
    /// The shortest length that is outlasted with a chance of no more than 1 − <paramref name="share"/>.
    /// </summary>
    public int Quantile(double share) => IsExact ? Shortest : Quantile(share, Shortest, Longest, Beyond);

    /// <summary>The same for any survival function, between two lengths.</summary>
    public static int Quantile(double share, int low, int high, Func<int, double> beyond)
    {
        while (low < high)
        {
            var middle = low + (high - low) / 2;
            (low, high) = beyond(middle) <= 1 - share ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>A length with the chances at its two ends already looked up.</summary>
    public readonly struct Slice
    {
        private readonly Curve? curve;
        private readonly int offset;
        private readonly int longest;
        private readonly double excluded;
        private readonly double included;

        public Slice(in Length length)
        {
            (curve, offset, longest) = (length.curve, length.offset, length.Longest);
            excluded = curve?.Beyond(length.upTo) ?? 0;
            included = (curve?.Beyond(length.after) ?? 1) - excluded;
        }

        /// <summary>The chance of lasting more than some days, which are no fewer than the shortest length.</summary>
        public double Beyond(int days) => days >= longest ? 0 : (curve!.Beyond(days - offset) - excluded) / included;
    }
}
