using MathNet.Numerics.Random;

namespace Muster.Forecasting;

/// <summary>A model fitted to one series.</summary>
internal abstract class Fit(Series history, FitSummary summary)
{
    public Series History => history;

    public FitSummary Summary { get; private set; } = summary;

    /// <summary>The next steps, each finite, not negative, and with its bounds in order.</summary>
    /// <exception cref="CannotFitException">The model runs away within the horizon.</exception>
    public IReadOnlyList<ForecastPoint> Forecast(int horizon, Level level)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(horizon);
        return horizon == 0 ? [] : [.. Project(horizon, level).Select((band, step) => Point(step + 1, band))];
    }

    /// <summary>Possible futures, indexed by path and then by step. A seed always gives the same paths.</summary>
    public double[][] Simulate(int horizon, int paths, int seed)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(horizon);
        return [.. Paths(horizon, new MersenneTwister(seed)).Take(paths).Select(path => Array.ConvertAll(path, Count))];
    }

    /// <summary>A copy whose summary also has these notes.</summary>
    public Fit Noting(params IEnumerable<string> notes)
    {
        var copy = (Fit)MemberwiseClone();
        copy.Summary = Summary with { Notes = [.. Summary.Notes.Union(notes)] };
        return copy;
    }

    public Fit NotingBreaks() => Noting(Break.In(history).Select(step => step.ToString()));

    /// <summary>The forecast on the scale that was fitted, where it may be negative.</summary>
    protected internal abstract Band[] Project(int horizon, Level level);

    /// <summary>An endless supply of paths on the scale that was fitted.</summary>
    protected internal abstract IEnumerable<double[]> Paths(int horizon, Random random);

    /// <summary>Bounds from simulated paths, where there is no formula. The seed is fixed, so they repeat.</summary>
    protected Band[] SimulatedBands(double[] centres, Level level)
    {
        var paths = Paths(centres.Length, new MersenneTwister(1)).Take(4000).ToList();
        return [.. centres.Select((centre, step) => Band.OfSample(centre, paths.Select(path => path[step]), level))];
    }

    private static double Count(double value) => double.IsFinite(value)
        ? Math.Max(0, value)
        : throw new CannotFitException("its forecast grows without limit");

    private ForecastPoint Point(int horizon, Band band)
    {
        var (centre, lower, upper) = band.Map(Count);
        return new(history.MonthAhead(horizon), horizon, centre, Math.Min(lower, centre), Math.Max(upper, centre));
    }
}
