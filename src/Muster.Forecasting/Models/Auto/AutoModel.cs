namespace Muster.Forecasting;

/// <summary>
/// The mean of three forecasts of the logarithm: no change, a damped recent trend, and the mean of ETS and SARIMA.
/// None carries a trend for ever. Breaks are taken out of what they learn from, so that a step is not mistaken for a
/// trend, but stay in the past errors that size the interval.
/// </summary>
internal sealed class AutoModel : ForecastModel
{
    private const int FewestCounts = 3;
    private const int YearsAheadTested = 3;

    public override string Name => "auto";

    public override ForecastModel OnLogarithm() => this;

    protected internal override Fit Estimate(Series history)
    {
        if (history.Known.Count() < FewestCounts)
            return new NoChangeModel().Estimate(history).Noting("Fewer than three counts cannot show a trend.");

        var scale = history.IsPositive ? CountScale.Logarithm : CountScale.Counts;
        var scaled = scale.Apply(history);
        var unbroken = WithoutBreaks(scaled, Break.In(history));
        var trend = new RecentTrend(unbroken.Bridged(), history.Frequency.PerYear);
        var (fits, notes) = FitTextbookModels(unbroken);
        var law = ErrorLaw.Of(PastErrors(scaled, scale), history);

        string[] members = ["no-change", "a damped recent trend", .. fits.Select(fit => fit.Summary.Model)];
        var combined = $"{string.Join(", ", members[..^1])} and {members[^1]}";
        var subject = history.IsPositive ? "ln(count)" : "the counts themselves, because some are zero";
        var summary = new FitSummary(Name)
        {
            Parameters = [new("error size", law.Size), new("error growth", law.Growth)],
            Method = $"The forecast combines {combined}, fitted to {subject}.",
            Notes = notes,
        };
        return new AutoFit(history, summary, horizon => [.. Combine(trend, fits, horizon).Select(scale.ToCount)], law);
    }

    private static (List<Fit> Fits, List<string> Notes) FitTextbookModels(Series series)
    {
        if (series.IsConstant)
            return ([], []);

        var cautious = EtsForm.Candidates.Where(form => form.IsAdditive && (form.Damped || !form.HasTrend));
        (string Name, Attempt Attempt)[] tried =
        [
            ("ets", Attempt.To(() => EtsModel.Choose(series, cautious))),
            ("sarima", Attempt.To(() => new OrderSearch(series, [], trendless: true).Run())),
        ];
        var notes = tried.SelectMany(each => each.Attempt.Fit is { } fit
            ? fit.Summary.Notes.Select(note => $"In {each.Name}: {note}")
            : [$"{each.Name} was skipped, because {each.Attempt.Refusal}."]);
        return ([.. tried.Select(each => each.Attempt.Fit).OfType<Fit>()], [.. notes]);
    }

    private static IEnumerable<double> Combine(RecentTrend trend, List<Fit> fits, int horizon)
    {
        var projections = fits.ConvertAll(fit => fit.Project(horizon, Level.Ninety));
        for (var steps = 1; steps <= horizon; steps++)
        {
            var textbook = projections.Average(bands => (double?)bands[steps - 1].Centre) ?? trend.Flat(steps);
            yield return (trend.Flat(steps) + trend.Damped(steps) + textbook) / 3;
        }
    }

    /// <summary>Moves everything before each break to the level after it.</summary>
    private static Series WithoutBreaks(Series series, IReadOnlyList<Break> breaks)
    {
        var values = series.Values.ToArray();
        foreach (var (end, steps, _) in breaks.Select(each => each.Move))
        {
            var before = values[end - steps];
            for (var step = 0; step < end; step++)
                values[step] = values[end] + (values[step] - before);
        }

        return series.WithValues(values);
    }

    /// <summary>
    /// Forecasts from every past count, made from the counts up to it. Only the two members that need no search are
    /// run again, and their mean stands for the whole.
    /// </summary>
    private static IEnumerable<PastError> PastErrors(Series scaled, CountScale scale)
    {
        var (values, perYear) = (scaled.Bridged(), scaled.Frequency.PerYear);
        var shortestMove = scaled.Moves().Min(move => move.Steps);
        var furthest = Math.Max(shortestMove, Math.Min(YearsAheadTested * perYear, scaled.Length / 2));
        return
            from origin in Enumerable.Range(0, scaled.Length)
            where !double.IsNaN(scaled[origin])
            let trend = new RecentTrend(values[..(origin + 1)], perYear)
            from steps in Enumerable.Range(1, Math.Min(furthest, scaled.Length - 1 - origin))
            where !double.IsNaN(scaled[origin + steps])
            let forecast = scale.ToCount((trend.Flat(steps) + trend.Damped(steps)) / 2)
            select new PastError(origin + steps, steps, AutoFit.Error(forecast, scale.ToCount(values[origin + steps])));
    }
}
