namespace Muster.Reports;

/// <summary>Reads the quantiles of <see cref="Intervals"/> as ranges.</summary>
internal static class Quantiles
{
    /// <summary>The range that holds the outcome with a chance such as 0.9.</summary>
    public static FanBand Band(this double[][] quantiles, double level) =>
        new(level, At(quantiles, (1 - level) / 2), At(quantiles, (1 + level) / 2));

    /// <summary>The 90% range of a scenario's total, if it has one.</summary>
    public static FanBand? Range(this ScenarioResult scenario) =>
        scenario.Intervals?.Population.GetValueOrDefault(0)?.Band(0.9);

    /// <summary>The 90% range of its impact. Null if it has none, or none wider than the impact itself.</summary>
    public static FanBand? ImpactRange(this ScenarioResult scenario) =>
        scenario.Intervals?.Impact.GetValueOrDefault(0)?.Band(0.9) is { } band
        && band.Upper.Zip(band.Lower).Any(ends => ends.First - ends.Second >= 0.5)
            ? band
            : null;

    private static double[] At(double[][] quantiles, double probability) =>
        quantiles[Array.FindIndex(Intervals.Probabilities, known => Math.Abs(known - probability) < 1e-9)];
}
