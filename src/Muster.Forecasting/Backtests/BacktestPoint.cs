namespace Muster.Forecasting;

/// <summary>What a model would have said at an origin, and what happened if that is known.</summary>
internal sealed record BacktestPoint(
    IReadOnlyList<string> Key, string Model, Month Origin, ForecastPoint Forecast, double? Actual)
{
    /// <summary>The history's mean absolute change over a year, which scales MASE. Null if it is zero.</summary>
    public double? UsualChange { get; init; }

    /// <summary>Why another model stood in at this origin, if one did.</summary>
    public string? Refusal { get; init; }
}
