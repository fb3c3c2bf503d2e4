using Muster.Forecasting;
using Muster.Scenarios;
using Muster.Uncertainties;

namespace Muster.Backtests;

/// <summary>
/// What could be said at one origin, by the model and from the counts up to it. Arrays are by period.
/// </summary>
internal sealed class Outlook(Projection projection)
{
    /// <summary>Fewer cannot show a trend.</summary>
    public const int FewestCounts = 3;

    private readonly Past? past = Past.Of(projection);

    public Projection Projection => projection;

    public DateOnly[] Dates { get; } = Array.ConvertAll(projection.Basis.Timeline.Ends, Day.ToDate);

    public DateOnly Origin => Dates[0];

    public Category CategoryOf(int row) => projection.Breakdowns.Layout.Categories[row];

    public double[] Projected(int row = 0) => projection.Baseline.Ledger.Population(row);

    /// <summary>
    /// The projected total without the law that the records do not yet show, and what that law multiplies it by. Past
    /// counts cannot know of such a law.
    /// </summary>
    public (double[] Without, double[] Factor) Law()
    {
        // What parole, recalls and levels add is there with or without the law, so it is no part of its effect.
        var (with, world) = (Projected(), projection.Baseline);
        var lawless = world.Law.Changes.Length == 0 ? world.Law : world.WithOnly([]);
        var effect = world.Law.Difference.Population().Zip(lawless.Difference.Population(), (a, b) => a - b);
        double[] without = [.. with.Zip(effect, (all, law) => all - law)];
        return (without, [.. with.Zip(without, (after, before) => before > 1e-6 ? after / before : 1)]);
    }

    /// <summary>The known counts, up to the origin's.</summary>
    public Dictionary<DateOnly, double> Counts(int row = 0)
    {
        var counts = past?.Dates.Zip(past.Population(row)).Where(count => double.IsFinite(count.Second))
            .ToDictionary(count => count.First, count => count.Second) ?? [];
        counts[Origin] = Projected(row)[0];
        return counts;
    }

    /// <summary>The count at the origin carried forward.</summary>
    public Band[] NoChange(int row = 0) => FromCounts(new NoChangeModel(), row);

    /// <summary>The <c>auto</c> model's forecast.</summary>
    public Band[] Forecast(int row = 0) => FromCounts(new AutoModel(), row);

    /// <summary>The projection in the 90% bounds that a run would give it, for the rows that would have them.</summary>
    /// <exception cref="InputException">The history is too short for intervals.</exception>
    public Dictionary<int, Band[]> Intervals()
    {
        var ledger = projection.Baseline.Ledger;
        var baseline = new ScenarioResult(
            projection.Plan.Scenarios[0], ledger, new Ledger(ledger.Layout, ledger.Timeline))
        {
            Changes = [],
            Alerts = [],
            Capacity = [],
            Residents = [],
        };
        Uncertainty.Add(projection, [baseline], new RunOptions().Seed);
        var (lower, upper) =
            (Muster.Intervals.Probabilities.IndexOf(0.05), Muster.Intervals.Probabilities.IndexOf(0.95));
        return baseline.Intervals!.Population.ToDictionary(
            row => row.Key,
            row => Projected(row.Key)
                .Select((centre, period) => new Band(centre, row.Value[lower][period], row.Value[upper][period]))
                .ToArray());
    }

    /// <summary>A count in mid-month stands for its month's. Between a model's steps, the bands run straight.</summary>
    private Band[] FromCounts(Forecasting.Model model, int row)
    {
        var counts = Counts(row).GroupBy(count => Month.Of(count.Key))
            .ToDictionary(same => same.Key, same => Math.Max(0, Numeral.Round(same.MaxBy(count => count.Key).Value)));
        var (first, last) = (counts.Keys.Min(), Month.Of(Origin));
        var frequency = Frequency.Of(counts.Keys.Select(month => month - first));
        var values = Enumerable.Range(0, (last - first) / frequency.Months + 1)
            .Select(step => counts.GetValueOrDefault(first + step * frequency.Months, double.NaN));

        var timeline = projection.Basis.Timeline;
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
