namespace Muster.Forecasting.Tests;

/// <summary>Assertions on forecasts.</summary>
internal static class Expect
{
    /// <summary>Equal to within a share of the expected value.</summary>
    public static void Near(double expected, double? actual, double share = 1e-9) =>
        Assert.Equal(expected, Assert.NotNull(actual), Math.Abs(expected) * share);

    public static void Near(IEnumerable<double> expected, IEnumerable<double> actual, double share = 1e-9)
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.All(expected.Zip(actual), pair => Near(pair.First, pair.Second, share));
    }

    /// <summary>Finite, not negative, and with bounds in order.</summary>
    public static void Sound(IEnumerable<ForecastPoint> points)
    {
        Assert.NotEmpty(points);
        Assert.All(points, point => Assert.True(
            point.Lower >= 0 && point.Lower <= point.Value && point.Value <= point.Upper && point.Upper < 1e300,
            $"{point}"));
    }

    public static void Note(string part, Fit fit) => Assert.Contains(part, string.Join('\n', fit.Summary.Notes));

    public static IReadOnlyList<ForecastPoint> Ahead(this Fit fit, int horizon) => fit.Forecast(horizon, Level.Ninety);

    public static double[] Values(this IEnumerable<ForecastPoint> points) => [.. points.Select(point => point.Value)];

    /// <summary>Of a normal 90% interval.</summary>
    public static double StandardError(this ForecastPoint point) => (point.Upper - point.Value) / 1.6448536269514722;
}
