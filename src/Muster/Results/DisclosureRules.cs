namespace Muster;

/// <summary>What a project asks to be done to a number of people before it is published.</summary>
/// <param name="Threshold">The fewest people that may be shown; 0 to show any.</param>
/// <param name="Base">What every count is rounded to a multiple of; 0 to round none.</param>
internal readonly record struct DisclosureRules(int Threshold, int Base)
{
    public bool IsOn => Threshold > 0 || Base > 0;

    /// <summary>
    /// Whether a few people who come, go or are moved by a bill could be seen in the difference between two figures.
    /// They cannot once all figures are multiples of the threshold or more.
    /// </summary>
    public bool HidesMoves => Base < Threshold;

    /// <summary>
    /// So wide a base that a count rounded to it, taken from another count, says nothing of a small group. With a
    /// threshold of 5 it is 10.
    /// </summary>
    public double CoarseBase => Base > 0 ? Base * Math.Max(1, Math.Ceiling(2.0 * Threshold / Base)) : 2.0 * Threshold;

    public static DisclosureRules Of(ProjectSettings settings) =>
        new(settings.SuppressBelow, settings.RoundCounts ?? 0);

    /// <summary>Whether it is more than nobody, as written, but too few to show.</summary>
    public bool IsSmall(double people) => Numeral.Round(people) is > 0 and var shown && shown < Threshold;

    /// <summary>Whether a flow or an impact, of either sign, is of too few people to show.</summary>
    public bool IsSmallMove(double people) => HidesMoves && IsSmall(Math.Abs(people));

    /// <summary>Halves go away from zero: with a base of 10, 25 is 30 and -25 is -30.</summary>
    public double Round(double people) => Base > 0 ? ToMultiple(people, Base) : people;

    public double[] Round(double[] people) => Base > 0 ? Array.ConvertAll(people, Round) : people;

    /// <summary>Leaves a small number as it is, so that it is still known to be one and is hidden.</summary>
    public double RoundUnlessSmall(double people) => IsSmall(people) ? people : Round(people);

    /// <summary>Rounds the parts of a rounded sum. The largest takes up what is left over.</summary>
    public double[] RoundParts(double[] parts, double sum)
    {
        if (Base == 0)
            return parts;
        var rounded = Round(parts);
        rounded[Rows.All(parts.Length).MaxBy(part => Math.Abs(parts[part]))] += sum - rounded.Sum();
        return rounded;
    }

    /// <summary>Rounds to the <see cref="CoarseBase"/>. NaN if it is small.</summary>
    public double Blur(double people) => IsSmall(Math.Abs(people)) ? double.NaN : ToMultiple(people, CoarseBase);

    private static double ToMultiple(double people, double step) =>
        step * Math.Round(Numeral.Round(people) / step, MidpointRounding.AwayFromZero) + 0.0;
}
