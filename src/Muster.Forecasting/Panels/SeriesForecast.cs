namespace Muster.Forecasting;

/// <summary>One series' fit and forecast.</summary>
internal sealed record SeriesForecast(IReadOnlyList<string> Key, Fit Fit, IReadOnlyList<ForecastPoint> Points)
{
    /// <summary>Why the model that was asked for gave way to another, if it did.</summary>
    public string? Refusal { get; init; }

    /// <summary>The forecast of the model asked for; failing that of <c>auto</c>, and then of no-change.</summary>
    public static SeriesForecast Of(Member member, Attempt attempt, int horizon, Level level)
    {
        string? refusal = null;
        foreach (var (fit, reason) in WithStandIns(attempt, member.Series))
        {
            try
            {
                if (fit is not null)
                    return new SeriesForecast(member.Key, fit, fit.Forecast(horizon, level)) { Refusal = refusal };
                refusal ??= reason;
            }
            catch (CannotFitException runaway)
            {
                refusal ??= runaway.Message;
            }
        }

        var name = member.Key.Count == 0 ? "the series" : Phrase.Quote(member.Name);
        throw new InputException(default, $"No model can forecast {name}: its counts are too large.");
    }

    private static IEnumerable<Attempt> WithStandIns(Attempt first, Series series)
    {
        yield return first;
        yield return Attempt.To(() => new AutoModel().Fit(series));
        yield return Attempt.To(() => new NoChangeModel().Fit(series));
    }
}
