namespace Muster.Reports;

/// <summary>Reads the quantiles of <see cref="Intervals"/> as ranges.</summary>
internal static class Quantiles
{
    /// <summary>The range that holds the outcome with a chance such as 0.9.</summary>
    public static FanBand Band(this double[][] quantiles, double level) =>
        new(level, At(quantiles, (1 - level) / 2), At(quantiles, (1 + level) / 2));

    private static double[] At(double[][] quantiles, double probability) =>
        quantiles[Array.FindIndex(Intervals.Probabilities, known => Math.Abs(known - probability) < 1e-9)];
}
