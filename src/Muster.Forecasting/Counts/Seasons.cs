using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>The classical additive decomposition: deviations from a centred one-year average, by season.</summary>
internal sealed class Seasons
{
    private readonly double[] effects;
    private readonly int freedom;

    /// <summary>With less than two years and one step, or with annual counts, every effect is zero.</summary>
    /// <param name="values">The series. A step within half a year of a NaN is left out.</param>
    /// <param name="perYear">The steps in a year.</param>
    /// <param name="leastNoise">A variance that each value is known to have by chance alone.</param>
    public Seasons(ReadOnlySpan<double> values, int perYear, double leastNoise = 0)
    {
        effects = new double[perYear];
        if (perYear == 1 || values.Length <= 2 * perYear)
            return;

        var deviations = new List<(int Season, double Size)>();
        for (var step = perYear / 2; step < values.Length - perYear / 2; step++)
            deviations.Add((step % perYear, values[step] - CentredAverage(values, step, perYear)));
        deviations.RemoveAll(each => double.IsNaN(each.Size));
        if (deviations.Count <= perYear || deviations.DistinctBy(each => each.Season).Count() < perYear)
            return;

        foreach (var season in deviations.GroupBy(each => each.Season, each => each.Size))
            effects[season.Key] = season.Average();
        var mean = effects.Average();
        effects = [.. effects.Select(effect => effect - mean)];

        var whole = deviations.Select(each => each.Size).Variance();
        var remainder = deviations.Sum(each => Math.Pow(each.Size - this[each.Season], 2))
            / (deviations.Count - perYear);
        if (whole == 0 || whole <= 1e-18 * values[^1] * values[^1])
            return;
        Strength = Math.Max(0, 1 - remainder / whole);

        var signal = effects.Sum(effect => effect * effect) / (perYear - 1);
        var noise = Math.Max(remainder, leastNoise) * perYear / deviations.Count;
        Credibility = signal > noise ? 1 - noise / signal : 0;
        freedom = deviations.Count - perYear;
    }

    /// <summary>The share of the variance around the trend that the season explains, from 0 to 1.</summary>
    public double Strength { get; }

    /// <summary>The share of the effects' variance that is not sampling noise, from 0 to 1.</summary>
    public double Credibility { get; }

    /// <summary>The chance of effects as large as these if there were no season, by the F test.</summary>
    public double Chance => Credibility == 0 ? 1
        : Credibility == 1 ? 0
        : 1 - FisherSnedecor.CDF(effects.Length - 1, freedom, 1 / (1 - Credibility));

    /// <summary>The effect at a step of the series, past or future. A year's effects sum to zero.</summary>
    public double this[int step] => effects[step % effects.Length];

    private static double CentredAverage(ReadOnlySpan<double> values, int step, int perYear)
    {
        var half = perYear / 2;
        var sum = (values[step - half] + values[step + half]) / 2;
        foreach (var value in values.Slice(step - half + 1, perYear - 1))
            sum += value;
        return sum / perYear;
    }
}
