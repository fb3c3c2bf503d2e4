namespace Muster.Forecasting;

/// <summary>Exponential smoothing as a state-space model. Without a form, the one of lowest AICc is chosen.</summary>
internal sealed class EtsModel(EtsForm? form = null) : ForecastModel
{
    public override string Name => form?.ToString() ?? "ets";

    /// <summary>Fits the best of some forms, passing over those that the series cannot bear.</summary>
    public static Fit Choose(Series history, IEnumerable<EtsForm> forms)
    {
        var (counts, period) = (history.Known.Count(), history.Frequency.PerYear);
        var suitable = forms
            .Where(form => (period > 1 || !form.HasSeason) && (history.IsPositive || form.IsAdditive))
            .ToList();
        CannotFitException.ThrowIfFewer(counts, suitable.Min(form => form.CountsNeeded(period)));

        var affordable = suitable.FindAll(form => counts >= form.CountsNeeded(period));
        var (start, likelihood) = affordable
            .Select(form => new EtsLikelihood(history, form).Maximise())
            .MinBy(estimate => estimate?.Likelihood.Aicc ?? double.PositiveInfinity)
            ?? throw new CannotFitException("its one-step forecasts fall below zero");

        var fit = EtsFit.From(history, start, likelihood);
        return affordable.Count < suitable.Count
            ? fit.Noting($"Forms too large for {counts} counts were skipped.")
            : fit;
    }

    protected internal override Fit Estimate(Series history)
    {
        if (form is not { } given)
        {
            var fit = Choose(history, EtsForm.Candidates);
            return history.IsPositive ? fit : fit.Noting("Multiplicative forms were skipped: some counts are zero.");
        }

        if (given.HasSeason && history.Frequency == Frequency.Annual)
            throw new CannotFitException("annual counts have no season");
        if (!given.IsAdditive && !history.IsPositive)
            throw new CannotFitException("a multiplicative model needs every count to be above zero");
        return Choose(history, [given]);
    }
}
