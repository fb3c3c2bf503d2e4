namespace Muster.Forecasting;

/// <summary>
/// Another model, which sees only the indicators that are meant for it. In a backtest, the national population that
/// is read for two-stock must not become a regressor of sarima.
/// </summary>
internal sealed class WithIndicators(ForecastModel inner, IReadOnlyList<string> names) : ForecastModel
{
    public override string Name => inner.Name;

    public override bool UsesCountsAlone => inner.UsesCountsAlone;

    public override bool TakesIndicators => inner.TakesIndicators;

    public override IReadOnlyList<Attempt> FitEach(Panel panel) =>
        inner.FitEach(new Panel(panel.Members.Select(member => member with { Series = Seen(member.Series) })));

    protected internal override Fit Estimate(Series history) => inner.Estimate(Seen(history));

    private Series Seen(Series series) => series.WithIndicators(
        [.. series.Indicators.Where(indicator => names.Contains(indicator.Name, StringComparer.OrdinalIgnoreCase))]);
}
