namespace Muster.Forecasting;

/// <summary>
/// A walk whose steps have a variance, and perhaps a mean (its drift) that is itself only estimated.
/// </summary>
internal sealed record RandomWalk(double Variance, double Drift = 0, double DriftVariance = 0)
{
    /// <summary>Steps with the variance of a Poisson count, for a series with no past to learn from.</summary>
    public static RandomWalk OfChance(double count) => new(Math.Max(1, count));

    /// <summary>Needs two counts.</summary>
    public static RandomWalk Through(Series series) =>
        new(series.Moves().Average(move => move.Size * move.Size / move.Steps));

    /// <summary>Needs three counts.</summary>
    public static RandomWalk DriftingThrough(Series series)
    {
        var (moves, span) = (series.Moves().ToList(), series.Length - 1);
        var drift = (series.Latest - series[0]) / span;
        var variance = moves.Sum(move => Math.Pow(move.Size - drift * move.Steps, 2) / move.Steps) / (moves.Count - 1);
        return new RandomWalk(variance, drift, variance / span);
    }

    public double VarianceAfter(int steps) => steps * (Variance + steps * DriftVariance);
}

/// <summary>A forecast that wanders as a random walk around a known path, on the scale of counts or of logs.</summary>
internal sealed class RandomWalkFit(
    Series history, FitSummary summary, RandomWalk walk, CountScale scale, Func<int, double> countAhead)
    : Fit(history, summary)
{
    protected internal override Band[] Project(int horizon, Level level) =>
    [
        .. Centres(horizon).Select((centre, step) =>
            Band.Normal(centre, walk.VarianceAfter(step + 1), level).Map(scale.ToCount)),
    ];

    protected internal override IEnumerable<double[]> Paths(int horizon, Random random)
    {
        var centres = Centres(horizon);
        return RandomDraws.Endless(() =>
        {
            var (path, wander) = (new double[horizon], 0.0);
            var driftError = Math.Sqrt(walk.DriftVariance) * random.NextNormal();
            for (var step = 0; step < horizon; step++)
            {
                wander += driftError + Math.Sqrt(walk.Variance) * random.NextNormal();
                path[step] = scale.ToCount(centres[step] + wander);
            }

            return path;
        });
    }

    private double[] Centres(int horizon) =>
        [.. Enumerable.Range(1, horizon).Select(steps => scale.FromCount(countAhead(steps)) + steps * walk.Drift)];
}
