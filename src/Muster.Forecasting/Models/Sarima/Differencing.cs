namespace Muster.Forecasting;

/// <summary>Decides how often a series must be differenced before it is stationary.</summary>
internal static class Differencing
{
    private const double StrongSeason = 0.64;
    private const double KpssAtFivePercent = 0.463;
    private const int FewestToTest = 12;

    public static SarimaOrder Choose(double[] values, int period)
    {
        var seasonal = values.Length >= 3 * period && new Seasons(values, period).Strength > StrongSeason;
        var order = new SarimaOrder(0, 0, 0, 0, seasonal ? 1 : 0, 0);

        // The test has no power on a handful of counts, and a population seldom returns to its mean.
        if (values.Length < FewestToTest)
            return order with { Differences = 1 };
        while (order.AllDifferences < 2 && Kpss(order.Difference(values, period)) > KpssAtFivePercent)
            order = order with { Differences = order.Differences + 1 };
        return order;
    }

    /// <summary>
    /// The statistic of Kwiatkowski, Phillips, Schmidt and Shin (1992) against a constant level, with Bartlett
    /// weights over ⌊3√n / 13⌋ lags.
    /// </summary>
    public static double Kpss(double[] values)
    {
        var (count, mean) = (values.Length, values.Average());
        var centred = Array.ConvertAll(values, value => value - mean);
        var lags = (int)(3 * Math.Sqrt(count) / 13);
        var longRunVariance = Enumerable.Range(-lags, 2 * lags + 1).Select(Math.Abs)
            .Sum(lag => (1 - lag / (lags + 1.0)) * Autoregression.LaggedProducts(centred, lag) / count);

        var (running, squares) = (0.0, 0.0);
        foreach (var value in centred)
        {
            running += value;
            squares += running * running;
        }

        return longRunVariance > 1e-18 ? squares / count / count / longRunVariance : 0;
    }
}
