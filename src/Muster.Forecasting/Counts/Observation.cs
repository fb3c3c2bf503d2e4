namespace Muster.Forecasting;

/// <summary>One row of a file of counts. An empty cell has no <c>Count</c>.</summary>
internal readonly record struct Observation(DateOnly Date, double? Count, int Line);
