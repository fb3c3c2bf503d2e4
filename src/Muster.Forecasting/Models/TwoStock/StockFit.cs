namespace Muster.Forecasting;

/// <summary>Remand, sentenced or their sum, as one series of a two-stock fit.</summary>
internal sealed class StockFit(TwoStockFit both, Series history, Func<Stocks, double> part) : Fit(history, both.Summary)
{
    /// <summary>A scenario, without fitting again.</summary>
    public StockFit Changing(params IReadOnlyList<RateChange> changes) => new(both.Changing(changes), History, part);

    protected internal override Band[] Project(int horizon, Level level) =>
        SimulatedBands([.. both.Expected(horizon).Select(part)], level);

    protected internal override IEnumerable<double[]> Paths(int horizon, Random random) =>
        both.Paths(horizon, random).Select(path => path.Select(part).ToArray());
}
