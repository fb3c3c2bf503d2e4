using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;

namespace Muster.Estimation;

/// <summary>Tables of draws, by period and then by run.</summary>
internal static class RunTables
{
    /// <summary>Nothing, at the origin and in each period.</summary>
    public static double[][] Zeros(int periods, int runs) =>
        Array.ConvertAll(Rows.All(periods + 1), _ => new double[runs]);

    /// <summary>
    /// Standard normal draws. The second half of the runs mirrors the first, so no band leans by luck.
    /// </summary>
    public static double[][] Scores(Random random, int count, int runs) => Array.ConvertAll(Rows.All(count), _ =>
    {
        var scores = new double[runs];
        for (var run = 0; run < runs / 2; run++)
            scores[^(run + 1)] = -(scores[run] = Normal.Sample(random, 0, 1));
        return scores;
    });

    /// <summary>Evenly spaced numbers between 0 and 1, in random order.</summary>
    public static double[] Spaced(Random random, int runs)
    {
        double[] points = [.. Enumerable.Range(1, runs).Select(rank => rank / (runs + 1.0))];
        random.Shuffle(points);
        return points;
    }

    public static void Add(this double[] runs, double scale, double[] others) =>
        TensorPrimitives.MultiplyAdd(others, scale, runs, runs);

    public static void Add(this double[][] table, double[][] other)
    {
        foreach (var (runs, others) in table.Zip(other))
            runs.Add(1, others);
    }

    /// <summary>Turns logarithms of ratios into the shares by which they differ from 1.</summary>
    public static double[][] AsShares(this double[][] logs) =>
        Array.ConvertAll(logs, runs => Array.ConvertAll(runs, log => Math.Exp(log) - 1));
}
