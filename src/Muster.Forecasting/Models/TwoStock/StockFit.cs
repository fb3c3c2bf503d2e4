namespace Muster.Forecasting;

/// <summary>Remand, sentenced or their sum, as one series of a two-stock fit.</summary>
internal sealed class StockFit(TwoStockFit both, Series history, Func<Stocks, double> part) : Fit(history, both.Summary)
{
    /// <summary>A scenario, without fitting again.</summary>
    public StockFit Changing(params IReadOnlyList<RateChange> changes) => new(both.Changing(changes), History, part);

    /// <summary>The central forecast alone, which needs no simulation.</summary>
    public double[] Expected(int horizon) => [.. both.Expected(horizon).Select(part)];

    protected internal override Band[] Project(int horizon, Level level) => SimulatedBands(Expected(horizon), level);

    protected internal override IEnumerable<double[]> Paths(int horizon, Random random) =>
        both.Paths(horizon, random).Select(path => path.Select(part).ToArray());
}
