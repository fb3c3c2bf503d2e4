namespace Muster.Forecasting;

/// <summary>
/// Forecasts of every series in a panel, in its order. A series that the model does not suit falls back by itself,
/// with a warning.
/// </summary>
internal sealed record PanelForecast(IReadOnlyList<SeriesForecast> Parts, IReadOnlyList<Problem> Warnings)
{
    /// <summary>The sum of the parts with its own bounds, if it was asked for.</summary>
    public TotalForecast? Total { get; init; }

    /// <summary>Each series is forecast from its own last count.</summary>
    public static PanelForecast Of(Panel panel, ForecastModel model, int horizon, Level level)
    {
        var parts = Forecast(panel, model, _ => horizon, level);
        return new PanelForecast(parts, [.. StandIns(panel, model, parts)]);
    }

    /// <summary>Every series is forecast for the dates after the panel's last, and sums to the total.</summary>
    public static PanelForecast WithTotal(Panel panel, ForecastModel model, int horizon, Level level)
    {
        var (last, step) = (panel.Last, panel.Frequency.Months);
        var history = panel.Total() ?? throw new InputException(
            default, "There is no total, because no date has a count for every series.", "Forecast them separately.");

        var parts = Forecast(panel, model, series => horizon + (last - series.Last) / step, level)
            .Select(part => part with { Points = After(last, part.Points, step) })
            .ToList();
        var ended = panel.Members.Where(member => member.Series.Last < last).ToList();
        var warnings = StandIns(panel, model, parts).Concat(ended.Take(1).Select(member => new Problem(
            default,
            $"\"{member.Name}\" ends in {member.Series.Last}, yet is forecast and included in the total."
                + Likewise(ended),
            "If it has closed, give it counts of 0 from then on.")));

        // One short series shortens the total's history, whose forecast would then pull all the others astray.
        var isLongEnough = 2 * history.Known.Count() >= panel.Members.Max(member => member.Series.Known.Count());
        var direct = model.UsesCountsAlone && history.Last == last && isLongEnough
            ? Of(new Panel(history.WithIndicators(SharedIndicators(panel))), model, horizon, level).Parts[0]
            : null;
        var (reconciled, total) = direct is null
            ? (parts, Reconciliation.BottomUp(parts, history))
            : Reconciliation.Weighted(parts, direct);
        return new PanelForecast(reconciled, [.. warnings]) { Total = total };
    }

    private static SeriesForecast[] Forecast(
        Panel panel, ForecastModel model, Func<Series, int> horizon, Level level) =>
        Cores.Map(
            [.. panel.Members.Zip(model.FitEach(panel))],
            each => SeriesForecast.Of(
                each.First,
                each.First.HasClosed ? Closed(each.First.Series) : each.Second,
                horizon(each.First.Series),
                level));

    private static Attempt Closed(Series history) => new(new RandomWalkFit(
        history,
        new FitSummary(new NoChangeModel().Name) { Notes = ["It has closed, and is forecast to hold nobody."] },
        new RandomWalk(Variance: 0),
        CountScale.Counts,
        _ => 0));

    private static List<ForecastPoint> After(Month origin, IEnumerable<ForecastPoint> points, int step) =>
    [
        .. points.Where(point => point.Month > origin)
            .Select(point => point with { Horizon = (point.Month - origin) / step }),
    ];

    private static IEnumerable<Problem> StandIns(Panel panel, ForecastModel model, IEnumerable<SeriesForecast> parts) =>
        from each in panel.Members.Zip(parts)
        where each.Second.Refusal is not null
        group each by each.Second.Fit.Summary.Model into same
        let first = same.First()
        let subject = first.First.Key.Count == 0 ? "" : $" for \"{first.First.Name}\""
        select new Problem(
            default,
            $"{model.Name} cannot be used{subject}, because {first.Second.Refusal}. "
                + $"The forecast is from {same.Key} instead.{Likewise([.. same.Select(each => each.First)])}");

    /// <summary>Names all but the first of the series that a warning is about.</summary>
    private static string Likewise(List<Member> members) => members.Count < 2
        ? ""
        : $" The same is done for {Phrase.Some([.. members.Skip(1).Select(member => Phrase.Quote(member.Name))], 5)}.";

    private static List<Indicator> SharedIndicators(Panel panel) =>
    [
        .. panel.Members[0].Series.Indicators
            .Where(each => panel.Members.All(member => member.Series.Indicators.Contains(each))),
    ];
}

/// <summary>A panel's total: its past, its forecast, and the model and method that made it.</summary>
internal sealed record TotalForecast(Series History, FitSummary Summary, IReadOnlyList<ForecastPoint> Points);
