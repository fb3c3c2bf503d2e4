using Muster.Forecasting;

namespace Muster;

/// <summary>Where a backtest of a file of counts starts its forecasts from.</summary>
/// <param name="Dates">The origins, each taken as its month's end; none for the usual ones.</param>
/// <param name="LeastHistory">The steps that a series must have up to an origin to be tested there.</param>
internal sealed record OriginChoice(IReadOnlyList<DateOnly> Dates, int? LeastHistory = null);

/// <summary>Models compared on a file of counts, by what each would have said in the past.</summary>
internal sealed class CountsBacktest
{
    public const string UsualModels = "auto, sarima, ets, structural, exponential";

    /// <summary>Percentage points by which coverage may fall short of the level before it is remarked on.</summary>
    private const double CoverageSlack = 10;

    private static readonly string NoChange = new NoChangeModel().Name;

    private CountsBacktest(ForecastInput past, Backtest backtest, IEnumerable<string> notes)
    {
        (Past, Points, Level) = (past, backtest.Points, backtest.Level);
        (Overall, ByHorizon) = (backtest.Overall, backtest.ByHorizon);
        Notes = [.. past.Notes, .. notes, .. backtest.Notes];
    }

    public ForecastInput Past { get; }

    public Level Level { get; }

    public IReadOnlyList<BacktestPoint> Points { get; }

    /// <summary>A score for each model, with no-change last unless it was asked for earlier.</summary>
    public IReadOnlyList<Score> Overall { get; }

    public IReadOnlyList<Score> ByHorizon { get; }

    public IReadOnlyList<string> Notes { get; }

    public IReadOnlyList<Month> Origins => [.. Points.Select(point => point.Origin).Distinct().Order()];

    /// <summary>The model with the least error, which is no-change unless another beats it.</summary>
    public Score Best => Overall.Where(BeatsNoChange).MinBy(score => score.PercentageError) ?? Yardstick;

    /// <summary>The score of no-change, which a model must beat.</summary>
    public Score Yardstick => Overall.Single(score => score.Model == NoChange);

    /// <summary>The other models that do not beat it.</summary>
    public IEnumerable<Score> Losers => Overall.Where(score => score != Yardstick && !BeatsNoChange(score));

    /// <summary>Whether the best model's intervals hold too few of the actuals.</summary>
    public bool IsTooNarrow => Best.Coverage < Level.Percent - CoverageSlack;

    /// <summary>Whether each model made fewer than three forecasts.</summary>
    public bool IsThin => Points.DistinctBy(point => (point.Key, point.Origin)).Count() < 3;

    /// <summary><see cref="ForecastOptions.Model"/> may list several models, with commas between.</summary>
    public static CountsBacktest Of(
        CountsFile file, ForecastOptions options, OriginChoice origins, CancellationToken cancellation)
    {
        var past = ForecastInput.Read(file, ModelText.ParseList(options.Model, options.Log), options.Until);
        var plan = new BacktestPlan(options.StepsAhead(past.Panel.Frequency, fewest: 1))
        {
            Level = new Level(options.Level),
            Origins = origins.Dates.Count == 0 ? null : [.. origins.Dates.Select(Month.Of)],
            Cancellation = cancellation,
        };
        plan = plan with { StepsBefore = origins.LeastHistory ?? plan.StepsBefore };

        string[] moved = origins.Dates.Any(date => date != Month.Of(date).LastDay)
            ? ["Each origin is taken as the end of its month, with that month's count known."]
            : [];
        return new CountsBacktest(past, Backtest.Run(past.Panel, past.Models, plan), moved);
    }

    /// <summary>By enough to show in the two decimals that are given.</summary>
    private bool BeatsNoChange(Score score) =>
        score.PercentageError is { } error && Yardstick.PercentageError is { } toBeat
        && Math.Round(error, 2) < Math.Round(toBeat, 2);
}
