namespace Muster.Forecasting;

/// <summary>Another model fitted to the logarithm. Turned back into counts, its forecast is the median.</summary>
internal sealed class LogModel(ForecastModel inner) : ForecastModel
{
    public override string Name => inner.Name;

    public override bool UsesCountsAlone => inner.UsesCountsAlone;

    public override bool TakesIndicators => inner.TakesIndicators;

    public override ForecastModel OnLogarithm() => this;

    protected internal override Fit Estimate(Series history)
    {
        var (scale, formula) = history.IsPositive
            ? (CountScale.Logarithm, "ln(count)")
            : (CountScale.ShiftedLogarithm, "ln(count + 1), because some counts are zero");
        var fit = inner.Estimate(scale.Apply(history));
        return new LogFit(history, fit, scale).Noting($"Parameters and components are those of {formula}.");
    }

    private sealed class LogFit(Series history, Fit inner, CountScale scale) : Fit(history, inner.Summary)
    {
        protected internal override Band[] Project(int horizon, Level level) =>
            [.. inner.Project(horizon, level).Select(band => band.Map(scale.ToCount))];

        protected internal override IEnumerable<double[]> Paths(int horizon, Random random) =>
            inner.Paths(horizon, random).Select(path => path.Select(scale.ToCount).ToArray());
    }
}
