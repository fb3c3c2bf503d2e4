namespace Muster;

/// <summary>
/// A row of <c>tracking.csv</c>: what an edition said of a date, and the later figure. NaN is not known.
/// </summary>
/// <param name="Date">The day.</param>
/// <param name="Category">The people counted.</param>
/// <param name="Projected">The edition's figure.</param>
/// <param name="Actual">The count, or the later edition's figure.</param>
internal sealed record Gap(DateOnly Date, Category Category, double Projected, double Actual)
{
    /// <summary>The bands of the fan, narrowest first, as the chance that each holds the outcome.</summary>
    public static readonly double[] Bands = [0.3, 0.6, 0.9, 0.95];

    /// <summary>Positive when there are more people than were projected.</summary>
    public double People => Actual - Projected;

    public double Share => Projected > 0 ? People / Projected : double.NaN;

    /// <summary>The edition's 90% bounds.</summary>
    public (double Lower, double Upper) Bounds { get; init; } = (double.NaN, double.NaN);

    /// <summary>The narrowest of the <see cref="Bands"/> that holds the actual; 1 if none does.</summary>
    public double Band { get; init; } = double.NaN;

    /// <summary>The parts of the gap, which add up to it, where both sides have flows.</summary>
    public GapParts? Parts { get; init; }

    /// <summary>The same gap in beds, which says what caused it.</summary>
    public GapBeds? Beds { get; init; }
}

/// <summary>What each flow has added to a gap since the first date compared. Fewer releases add to it.</summary>
/// <param name="Start">The gap on that first date.</param>
/// <param name="Admissions">Admissions beyond those projected.</param>
/// <param name="Releases">Releases and deaths short of those projected.</param>
/// <param name="Other">Moves between categories, and adjustments.</param>
internal sealed record GapParts(double Start, double Admissions, double Releases, double Other)
{
    public double[] All => [Start, Admissions, Releases, Other];
}

/// <summary>
/// The people by whom each cause has moved a count away from what was projected. They add up to the gap.
/// </summary>
/// <param name="Start">Those who are still inside, of the gap on the first date.</param>
/// <param name="Admissions">Those who are still inside, of the admissions beyond those projected.</param>
/// <param name="Stays">Those who are inside because stays were longer than projected.</param>
/// <param name="Other">Moves between categories, and adjustments.</param>
internal sealed record GapBeds(double Start, double Admissions, double Stays, double Other)
{
    public double[] All => [Start, Admissions, Stays, Other];

    /// <summary>The place in <see cref="All"/> of the part that pushes furthest in the gap's direction.</summary>
    public int Largest => All.Index().MaxBy(part => part.Item * Math.Sign(All.Sum())).Index;
}
