namespace Muster.Forecasting;

/// <summary>
/// How a model did on the points that have an actual. Percentages are of the actual, so they leave out actuals of
/// zero. A score with no points to rest on is null.
/// </summary>
internal sealed record Score(string Model, int? Horizon, int Points)
{
    /// <summary>The mean of 100 × |forecast − actual| / actual.</summary>
    public double? PercentageError { get; init; }

    /// <summary>The mean of 100 × (forecast − actual) / actual: positive when forecasts run high.</summary>
    public double? Bias { get; init; }

    /// <summary>The mean absolute scaled error of Hyndman and Koehler (2006).</summary>
    public double? Mase { get; init; }

    /// <summary>The percentage of actuals within their bounds.</summary>
    public double? Coverage { get; init; }

    /// <summary>The interval's width plus a penalty for a miss (Gneiting and Raftery, 2007), in percent.</summary>
    public double? IntervalScore { get; init; }

    /// <summary>How many of the points came from another model standing in.</summary>
    public int StandIns { get; init; }

    public static Score Of(string model, int? horizon, IEnumerable<BacktestPoint> points, Level level)
    {
        var known = points.Where(point => point.Actual is not null).ToList();
        double? Percent(Func<ForecastPoint, double, double> loss) => known.Where(point => point.Actual > 0)
            .Average(point => 100 * loss(point.Forecast, point.Actual!.Value) / point.Actual);

        return new Score(model, horizon, known.Count)
        {
            PercentageError = Percent((forecast, actual) => Math.Abs(forecast.Value - actual)),
            Bias = Percent((forecast, actual) => forecast.Value - actual),
            Mase = known.Average(point => Math.Abs(point.Forecast.Value - point.Actual!.Value) / point.UsualChange),
            Coverage = known.Average(point => (double?)(Miss(point.Forecast, point.Actual!.Value) == 0 ? 100 : 0)),
            IntervalScore = Percent((forecast, actual) =>
                forecast.Upper - forecast.Lower + Miss(forecast, actual) / level.Tail),
            StandIns = known.Count(point => point.Refusal is not null),
        };
    }

    private static double Miss(ForecastPoint forecast, double actual) =>
        Math.Max(0, forecast.Lower - actual) + Math.Max(0, actual - forecast.Upper);
}
