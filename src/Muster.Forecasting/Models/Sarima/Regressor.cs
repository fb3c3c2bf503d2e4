namespace Muster.Forecasting;

/// <summary>A known term of a regression with SARIMA errors, by the step of the series, past or future.</summary>
internal sealed record Regressor(string Name, Func<int, double> At)
{
    public static Regressor Mean { get; } = new("intercept", _ => 1);

    public static Regressor Drift { get; } = new("drift", step => step);

    /// <summary>0 before a known break, and 1 from its month on.</summary>
    public static Regressor Step(Month from, Series history) =>
        new($"step({from})", step => history.MonthAt(step) >= from ? 1 : 0);

    public static Regressor Of(Indicator indicator, Series history) =>
        new(indicator.Name, step => indicator.At(history.MonthAt(step)));

    public double[] Values(int length) => [.. Enumerable.Range(0, length).Select(At)];
}
