namespace Muster.Forecasting;

/// <summary>
/// Models refitted at past origins on the counts known then, always beside no-change. Every model is scored on the
/// same points. Indicators keep their later values, so a model that uses them is tested as if they were foreseen.
/// </summary>
internal sealed record Backtest(IReadOnlyList<BacktestPoint> Points, Level Level, IReadOnlyList<string> Notes)
{
    /// <summary>A score for each model over all horizons.</summary>
    public IReadOnlyList<Score> Overall =>
        [.. Points.GroupBy(point => point.Model).Select(model => Score.Of(model.Key, null, model, Level))];

    public IReadOnlyList<Score> ByHorizon =>
    [
        .. Points.GroupBy(point => (point.Model, point.Forecast.Horizon)).OrderBy(cell => cell.Key.Horizon)
            .Select(cell => Score.Of(cell.Key.Model, cell.Key.Horizon, cell, Level)),
    ];

    public static Backtest Run(Panel panel, IEnumerable<ForecastModel> models, BacktestPlan plan)
    {
        var contest = models.Append(new NoChangeModel()).DistinctBy(model => model.Name).ToList();
        var runs = plan.OriginsIn(panel).SelectMany(origin => contest.Select(model => (origin, model))).ToList();
        var points = Cores.Map(runs, run => From(run.origin, panel, run.model, plan)).SelectMany(each => each).ToList();
        return new Backtest(points, plan.Level, [.. NotesOn(points, panel)]);
    }

    /// <summary>The same backtest for some of its points: one series, say, or one origin.</summary>
    public Backtest Where(Func<BacktestPoint, bool> keep) => this with { Points = [.. Points.Where(keep)] };

    private static List<BacktestPoint> From(Month origin, Panel panel, ForecastModel model, BacktestPlan plan)
    {
        plan.Cancellation.ThrowIfCancellationRequested();
        var tested = panel.Members.Where(member => plan.Tests(member.Series, origin)).ToList();
        var known = new Panel(tested.Select(member => member with { Series = member.Series.Until(origin) }));
        var horizon = Math.Min(plan.Horizon, (panel.Last - origin) / panel.Frequency.Months);
        return
        [
            .. from each in tested.Zip(PanelForecast.Of(known, model, horizon, plan.Level).Parts)
               let actuals = each.First.Series
               let usual = UsualChange(each.Second.Fit.History)
               from point in each.Second.Points
               where point.Month <= actuals.Last
               select new BacktestPoint(each.First.Key, model.Name, origin, point, actuals.At(point.Month))
               {
                   UsualChange = usual,
                   Refusal = each.Second.Refusal,
               },
        ];
    }

    /// <summary>Over a year, or from one count to the next where no two are a year apart.</summary>
    private static double? UsualChange(Series history)
    {
        var yearly = history.Values.Skip(history.Frequency.PerYear)
            .Zip(history.Values, (later, earlier) => later - earlier)
            .Where(double.IsFinite).ToList();
        var changes = yearly.Count > 0 ? yearly : history.Moves().Select(move => move.Size);
        return changes.Average(change => (double?)Math.Abs(change)) is > 0 and var mean ? mean : null;
    }

    private static IEnumerable<string> NotesOn(List<BacktestPoint> points, Panel panel)
    {
        var ofOneModel = points.FindAll(point => point.Model == points[0].Model);
        if (ofOneModel.Count(point => point.Actual is null) is var missing and > 0)
            yield return $"{missing} of each model's {ofOneModel.Count} forecasts have no actual, and are not scored.";
        if (ofOneModel.Count(point => point.Actual == 0) is var zeros and > 0)
            yield return $"{zeros} of each model's {ofOneModel.Count} actuals are zero, so percentages omit them.";

        var tested = ofOneModel.Select(point => point.Key).ToHashSet();
        var untested = panel.Members.Where(member => !tested.Contains(member.Key)).Select(member => member.Name);
        if (untested.Any())
            yield return $"No origin suits {Phrase.Some([.. untested.Select(Phrase.Quote)], 10)}.";
        if (panel.Members.Any(member => member.Series.Indicators.Count > 0))
            yield return "Indicators keep their true later values, which favours the models that use them.";

        foreach (var model in points.Where(point => point.Refusal is not null).GroupBy(point => point.Model))
        {
            var fits = model.DistinctBy(point => (point.Key, point.Origin)).ToList();
            yield return $"Another model stood in for {model.Key} in {fits.Count} of its fits, "
                + $"first in {fits[0].Origin} because {fits[0].Refusal}.";
        }
    }
}
