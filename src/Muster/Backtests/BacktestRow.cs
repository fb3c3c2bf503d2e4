namespace Muster;

/// <summary>A row of <c>backtest.csv</c>: what a method would have said at an origin, and what happened.</summary>
/// <param name="Origin">The last day that the method knew of.</param>
/// <param name="Date">The day projected.</param>
/// <param name="Horizon">How many month ends ahead that is.</param>
/// <param name="Method">One of the <see cref="BacktestMethods"/>.</param>
/// <param name="Category">The people counted.</param>
/// <param name="Projected">The figure, with its 90% bounds.</param>
/// <param name="Actual">NaN where it is not known.</param>
internal sealed record BacktestRow(
    DateOnly Origin,
    DateOnly Date,
    int Horizon,
    string Method,
    Category Category,
    Forecasting.Band Projected,
    double Actual)
{
    public bool IsScored => !double.IsNaN(Actual);

    /// <summary>Positive when the method ran high.</summary>
    public double Error => Projected.Centre - Actual;

    /// <summary>To the four decimals that are written, so that a file is scored as its backtest was.</summary>
    public bool IsCovered => Numeral.Round(Projected.Lower) <= Numeral.Round(Actual)
        && Numeral.Round(Actual) <= Numeral.Round(Projected.Upper);
}

/// <summary>The methods that a backtest compares.</summary>
internal static class BacktestMethods
{
    public const string Projection = "projection";
    public const string KnownArrivals = "known-arrivals";
    public const string NoChange = "no-change";
    public const string Forecast = "forecast";
    public const string Blend = "blend";
}
