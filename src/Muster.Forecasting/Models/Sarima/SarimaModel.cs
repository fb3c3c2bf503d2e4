namespace Muster.Forecasting;

/// <summary>
/// A regression with seasonal ARIMA errors, by exact maximum likelihood. Without an order, one is chosen. The
/// regressors are the series' indicators and a step at each known break.
/// </summary>
internal sealed class SarimaModel(SarimaOrder? order = null) : ForecastModel
{
    /// <summary>The first month of each new level.</summary>
    public IReadOnlyList<Month> Breaks { get; init; } = [];

    public override string Name =>
        (order?.ToString() ?? "sarima") + string.Concat(Breaks.Select(month => $"+step({month})"));

    public override bool TakesIndicators => true;

    public static CannotFitException Undetermined() =>
        new("a regressor is constant or repeats another, or a season is never counted");

    protected internal override Fit Estimate(Series history)
    {
        var seen = Breaks.ToLookup(month => month > history.First && month <= history.Last);
        List<Regressor> regressors =
        [
            .. seen[true].Select(month => Regressor.Step(month, history)),
            .. history.Indicators.Select(indicator => Regressor.Of(indicator, history)),
        ];
        var fit = order is { } given
            ? FitGiven(history, given, regressors)
            : new OrderSearch(history, regressors).Run();
        return fit.Noting(
            seen[false].Select(month => $"The step in {month} is left out: it is not inside the history."));
    }

    private static SarimaFit FitGiven(Series history, SarimaOrder order, List<Regressor> regressors)
    {
        if (order.IsSeasonal && history.Frequency == Frequency.Annual)
            throw new CannotFitException("annual counts have no season");

        var data = new SarimaLikelihood(history, order, regressors);
        CannotFitException.ThrowIfFewer(history.Known.Count(), data.CountsNeeded(order));
        var best = Starts(order)
            .Select(start => data.Maximise(order, start, SarimaEstimate.FineTolerance))
            .MaxBy(estimate => estimate?.Likelihood.Log);
        return best?.ToFit() ?? throw Undetermined();
    }

    /// <summary>
    /// White noise, and two starts where the first AR and MA terms nearly cancel, since the likelihood of a mixed
    /// model often has a peak at each end of that ridge.
    /// </summary>
    private static IEnumerable<double[]> Starts(SarimaOrder order)
    {
        yield return new double[order.Terms];
        if (order.Ar == 0 || order.Ma == 0)
            yield break;

        foreach (var sign in (int[])[1, -1])
        {
            var start = new double[order.Terms];
            (start[0], start[order.Ar]) = (0.9 * sign, 0.8 * sign);
            yield return start;
        }
    }
}
