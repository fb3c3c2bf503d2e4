namespace Muster.Simulation;

/// <summary>
/// The narrowest bands of sentence that any derived column tells apart. With limits of 1 and 4 years there are six:
/// under 1 year, exactly 1, between, exactly 4, over 4, and life.
/// </summary>
internal sealed class SentenceBands(IEnumerable<SentenceFormula> formulas)
{
    /// <summary>As in a comparison, lengths within a billionth of a day are equal.</summary>
    private const double Tolerance = 1e-9;

    private readonly double[] limits = [.. formulas.SelectMany(formula => formula.Limits ?? []).Distinct().Order()];

    public int Count => 2 * limits.Length + 2;

    public int Of(double days)
    {
        if (double.IsInfinity(days))
            return Count - 1;
        var below = 0;
        while (below < limits.Length && limits[below] < days - Tolerance)
            below++;
        return 2 * below + (below < limits.Length && limits[below] <= days + Tolerance ? 1 : 0);
    }

    /// <summary>A sentence in a band, in days.</summary>
    public double Example(int band) => band == Count - 1 ? double.PositiveInfinity
        : band % 2 == 1 ? limits[band / 2]
        : band == Count - 2 ? limits.LastOrDefault() + 1
        : ((band == 0 ? 0 : limits[band / 2 - 1]) + limits[band / 2]) / 2;
}
