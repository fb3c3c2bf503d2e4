using Muster.Forecasting;

namespace Muster;

/// <summary>
/// What could be said at one origin, by the model and from the counts up to it. Arrays are by period.
/// </summary>
internal sealed class OriginForecasts(Projection projection)
{
    /// <summary>Fewer cannot show a trend.</summary>
    public const int FewestCounts = 3;

    private readonly Headcounts past = projection.Past(projection.Breakdowns.Reported);

    public Projection Projection => projection;

    public DateOnly[] Dates { get; } = Array.ConvertAll(projection.Timeline.Ends, Day.ToDate);

    public DateOnly Origin => Dates[0];

    /// <summary>The people on each caseload, with their intervals once the prison's have been drawn.</summary>
    public IReadOnlyList<CaseloadResult> Caseloads
    {
        get => field ??= projection.Caseloads(
            projection.Plan.Scenarios[0], projection.Baseline, projection.Baseline.Outcome);
        private set;
    }

    public Category CategoryOf(int row) => projection.Breakdowns.Layout.Categories[row];

    public double[] Projected(int row = 0) => projection.Baseline.Ledger.Population(row);

    /// <summary>
    /// The projected total in three parts. Past counts cannot know of a law that the records do not yet show, so that
    /// is kept apart: the changes as a factor, and the overlays as places.
    /// </summary>
    public (double[] Without, double[] Factor, double[] Overlays) Law()
    {
        var (baseline, overlays) = (projection.Baseline, Overlaid());
        double[] with = [.. Projected().Zip(overlays, (all, places) => all - places)];
        var changes = Rows.All(baseline.Outcome.Law.Length);
        var without = changes.Length == 0
            ? with
            : [.. with.Zip(baseline.EffectsOfLaw([changes])[0], (all, law) => all - law)];
        return (without, [.. with.Zip(without, (after, before) => before > 1e-6 ? after / before : 1)], overlays);
    }

    /// <summary>The overlays' places in a row.</summary>
    public double[] Overlaid(int row = 0) =>
        projection.Baseline.System.Overlaid(projection.Breakdowns.Layout).Population(row);

    /// <summary>The known counts, up to the origin's.</summary>
    public Dictionary<DateOnly, double> Counts(int row = 0) =>
        past[CategoryOf(row)].ToDictionary(count => count.Key, count => count.Value.Population);

    /// <summary>The count at the origin carried forward.</summary>
    public Band[] NoChange(int row = 0) => FromCounts(new NoChangeModel(), row);

    /// <summary>The <c>auto</c> model's forecast.</summary>
    public Band[] Forecast(int row = 0) => FromCounts(new AutoModel(), row);

    /// <summary>The projection in the 90% bounds that a run would give it, for the rows that would have them.</summary>
    /// <param name="backtest">Its errors from still earlier origins.</param>
    /// <exception cref="InputException">The history is too short for intervals.</exception>
    public Dictionary<int, Band[]> Intervals(IEnumerable<PastProjection> backtest)
    {
        var ledger = projection.Baseline.Ledger;
        var nothing = new Ledger(ledger.Layout, ledger.Timeline);
        var result = new ScenarioResult(projection.Plan.Scenarios[0], ledger, nothing) { Caseloads = Caseloads };
        var baseline = Uncertainty.Add(projection, [result], RunOptions.UsualSeed, backtest)[0];
        Caseloads = baseline.Caseloads;
        var (lower, upper) =
            (Muster.Intervals.Probabilities.IndexOf(0.05), Muster.Intervals.Probabilities.IndexOf(0.95));
        return baseline.Intervals!.Population.ToDictionary(
            row => row.Key,
            row => Projected(row.Key)
                .Select((centre, period) => new Band(centre, row.Value[lower][period], row.Value[upper][period]))
                .ToArray());
    }

    /// <summary>A count in mid-month stands for its month's. Between a model's steps, the bands run straight.</summary>
    private Band[] FromCounts(Forecasting.ForecastModel model, int row)
    {
        var counts = Counts(row).GroupBy(count => Month.Of(count.Key))
            .ToDictionary(same => same.Key, same => Math.Max(0, Numeral.Round(same.MaxBy(count => count.Key).Value)));
        var (first, last) = (counts.Keys.Min(), Month.Of(Origin));
        var frequency = Frequency.Of(counts.Keys.Select(month => month - first));
        var values = Enumerable.Range(0, (last - first) / frequency.Months + 1)
            .Select(step => counts.GetValueOrDefault(first + step * frequency.Months, double.NaN));

        var timeline = projection.Timeline;
        var points = model.Fit(new Series(first, frequency, values))
            .Forecast(timeline.Periods / frequency.Months + 1, Level.Ninety);
        Band[] steps =
        [
            Band.Around(Projected(row)[0], 0),
            .. points.Select(point => new Band(point.Value, point.Lower, point.Upper)),
        ];
        return
        [
            steps[0],
            .. from period in Enumerable.Range(1, timeline.Periods)
               let ahead = (period - 1 + timeline.ShareOfMonth(1)) / frequency.Months
               select steps[(int)ahead].Towards(steps[(int)Math.Ceiling(ahead)], ahead % 1),
        ];
    }
}
