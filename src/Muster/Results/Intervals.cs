namespace Muster;

/// <summary>
/// How far to trust a scenario. Each dictionary is by row of the layout and always has the total, row 0; each set of
/// quantiles is by probability, then by period.
/// </summary>
/// <param name="Simulated">Whether they come from simulation, rather than from the errors of past editions.</param>
/// <param name="Population">Quantiles of the population.</param>
/// <param name="Impact">Quantiles of the impact; none for the baseline.</param>
/// <param name="ChanceOver">For each row with a capacity, the chance of having exceeded it by each date.</param>
internal sealed record Intervals(
    bool Simulated,
    SortedDictionary<int, double[][]> Population,
    SortedDictionary<int, double[][]> Impact,
    SortedDictionary<int, double[]> ChanceOver)
{
    /// <summary>The ends of the 95%, 90%, 60% and 30% bands, and the median.</summary>
    public static readonly double[] Probabilities = [0.025, 0.05, 0.2, 0.35, 0.5, 0.65, 0.8, 0.95, 0.975];

    /// <summary>The last period that past errors reach. Beyond it the bands are extrapolated.</summary>
    public int MeasuredTo { get; init; } = int.MaxValue;
}
