using Muster.Forecasting;

namespace Muster;

/// <summary>One series with its fit and its forecast.</summary>
internal sealed record ForecastSeries(
    IReadOnlyList<string> Key, Series History, FitSummary Summary, IReadOnlyList<ForecastPoint> Points)
{
    public bool IsTotal { get; init; }

    public string Name => IsTotal ? Key[0] : string.Join('/', Key);
}

/// <summary>A forecast from head counts alone.</summary>
internal sealed class CountsForecast
{
    private CountsForecast(ForecastInput past, ForecastOptions options, string? extrapolated = null)
    {
        (Past, Level) = (past, new Level(options.Level));
        var (panel, model) = (past.Panel, past.Models[0]);
        var horizon = options.StepsAhead(panel.Frequency, fewest: 0);
        horizon = WithinIndicators(panel, extrapolated, horizon, isUsual: options.Horizon is null);

        foreach (var mixture in options.Total ? past.Mixtures : [])
            mixture.Refuse(mixture.Kinds.Keys);
        var forecast = options.Total && past.By.Count > 0
            ? PanelForecast.WithTotal(panel, model, horizon, Level)
            : PanelForecast.Of(panel, model, horizon, Level);
        List<ForecastSeries> series =
            [.. forecast.Parts.Select(
                part => new ForecastSeries(part.Key, part.Fit.History, part.Fit.Summary, part.Points))];
        if (forecast.Total is var (history, summary, points))
        {
            series.Add(
                new ForecastSeries([.. past.By.Select(_ => "total")], history, summary, points) { IsTotal = true });
        }

        Series = series;

        Warnings = [.. past.Warnings, .. forecast.Warnings, .. Surprises(past, options.Total)];
    }

    /// <summary>The names of the columns that tell the series apart; none for a single series.</summary>
    public IReadOnlyList<string> By => Past.By;

    /// <summary>How the counts were read and what the fits found, such as a break, a sentence each.</summary>
    public IReadOnlyList<string> Notes =>
    [
        .. Past.Notes,
        .. Series is [{ Summary.Method: { } method }] ? (string[])[method] : [],
        .. Series.SelectMany(each => each.Summary.Notes, (each, note) => (each.Name, Note: note))
            .GroupBy(each => each.Note, each => each.Name)
            .Select(note => note.Count() == Series.Count ? note.Key : $"{Phrase.Some([.. note], 5)}: {note.Key}"),
    ];

    /// <summary>What may be wrong with the counts, and each series for which another model stood in.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    public ForecastInput Past { get; }

    public Level Level { get; }

    /// <summary>Each series, and the total last.</summary>
    public IReadOnlyList<ForecastSeries> Series { get; }

    public static CountsForecast Of(IEnumerable<(DateOnly Date, double? Count)> counts, ForecastOptions options)
    {
        var model = ModelText.Parse(options.Model, options.Log);
        return new CountsForecast(ForecastInput.Of(counts, model, options.Until), options);
    }

    public static CountsForecast Of(CountsFile file, ForecastOptions options)
    {
        var model = ModelText.Parse(options.Model, options.Log);
        var population = (model as TwoStockModel)?.Settings.Population;
        file = file with { IsTotalled = options.Total };
        return new CountsForecast(ForecastInput.Read(file, [model], options.Until), options, extrapolated: population);
    }

    private static IEnumerable<Problem> Surprises(ForecastInput past, bool total)
    {
        if (total && past.By.Count == 0)
            yield return new(default, "there is only one series, so it is its own total.", "Name groups with `--by`.");

        var last = past.Panel.Last;
        var ended = past.Panel.Members.Where(member => member.Series.Last < last)
            .Select(member => $"{Phrase.Quote(member.Name)} in {member.Series.Last}").ToList();
        if (!total && ended.Count > 0)
        {
            yield return new(
                default,
                $"some series end before {last}, and are forecast from their own last count: {Phrase.Some(ended, 5)}.",
                "If one has only been renamed, give it the same label throughout.");
        }
    }

    /// <summary>
    /// The usual horizon stops where the indicators do, and one that was asked for must fit within them. An indicator
    /// that the model extrapolates sets no limit.
    /// </summary>
    private static int WithinIndicators(Panel panel, string? extrapolated, int horizon, bool isUsual)
    {
        var reaches =
            from member in panel.Members
            from indicator in member.Series.Indicators
            where !indicator.Name.Equals(extrapolated, StringComparison.OrdinalIgnoreCase)
            select (Steps: (indicator.Values.Last - member.Series.Last) / panel.Frequency.Months, indicator);
        if (horizon == 0 || reaches.OrderBy(each => each.Steps).ToList() is not [var (steps, shortest), ..])
            return horizon;
        if (steps >= horizon || (isUsual && steps > 0))
            return Math.Min(steps, horizon);

        throw new InputException(
            default,
            $"the indicator {Phrase.Quote(shortest.Name)} ends in {shortest.Values.Last}, "
                + "but needs a value for every date that is forecast.",
            "Add rows for later dates with the count left empty, or give them with `--indicator-file`. "
                + (steps > 0
                    ? $"Or stop at `--horizon {steps}`."
                    : "`--until` forecasts from an earlier date; `--horizon 0 --format json` gives the fit alone."));
    }
}
