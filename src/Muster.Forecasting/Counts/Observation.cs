namespace Muster.Forecasting;

/// <summary>One row of a file of counts. An empty cell has no <c>Count</c>.</summary>
internal readonly record struct Observation(DateOnly Date, double? Count, int Line)
{
    /// <summary>Whether the file has no such row, and the count is 0 because a prison is not open.</summary>
    public bool IsImplied { get; init; }
}
