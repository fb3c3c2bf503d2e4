using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>A forecast made inside the history for the step <c>Target</c>, and how far off it was.</summary>
internal readonly record struct PastError(int Target, int Horizon, double Size);

/// <summary>
/// Errors whose mean size is <c>Size</c> × horizon^<c>Growth</c>, with the heavy tails of Student's t. A random walk
/// has a growth of 0.5, and a wrong slope one of 1.
/// </summary>
internal sealed record ErrorLaw(double Size, double Growth)
{
    /// <summary>With four degrees of freedom the mean of |t| is exactly 1, so <c>Size</c> is also t's scale.</summary>
    private const int Freedom = 4;

    private const double HalfLifeInYears = 3;
    private const double UsualGrowth = 0.7;

    /// <summary>The years of history that weigh as much as <see cref="UsualGrowth"/>.</summary>
    private const double YearsOfDoubt = 5;

    /// <summary>A line through the logarithms of horizon and mean error. Recent errors count for more.</summary>
    public static ErrorLaw Of(IEnumerable<PastError> errors, Series history)
    {
        var perYear = history.Frequency.PerYear;
        double Weight(PastError error) => Math.Pow(0.5, (history.Length - error.Target) / (HalfLifeInYears * perYear));
        var points = (
            from error in errors
            group error by error.Horizon into same
            let mean = same.Sum(error => Weight(error) * Math.Abs(error.Size)) / same.Sum(Weight)
            where mean > 0
            // Forecasts h steps ahead overlap, so only one in h is fresh evidence.
            select (X: Math.Log(same.Key), Y: Math.Log(mean), Weight: (double)same.Count() / same.Key)).ToList();
        if (points.Count == 0)
            return new ErrorLaw(0, UsualGrowth);

        var total = points.Sum(point => point.Weight);
        var x = points.Sum(point => point.Weight * point.X) / total;
        var y = points.Sum(point => point.Weight * point.Y) / total;
        var seen = points.Count == 1
            ? UsualGrowth
            : points.Sum(point => point.Weight * (point.X - x) * (point.Y - y))
                / points.Sum(point => point.Weight * (point.X - x) * (point.X - x));

        var years = (double)history.Length / perYear;
        var growth = double.Lerp(UsualGrowth, Math.Clamp(seen, 0, 1), years / (years + YearsOfDoubt));

        // A short history has had little time to show how wrong a forecast can be.
        return new ErrorLaw(Math.Exp(y - growth * x) * Math.Sqrt(1 + 1 / years), growth);
    }

    /// <summary>The distance from a forecast to either bound.</summary>
    public double Reach(int horizon, Level level) =>
        Size * Math.Pow(horizon, Growth) * StudentT.InvCDF(0, 1, Freedom, 1 - level.Tail);

    /// <summary>
    /// Paths of errors that have this law at every horizon: fractional Brownian motion, whose Hurst exponent is the
    /// growth, with a scale drawn once for each path.
    /// </summary>
    public IEnumerable<double[]> Paths(int horizon, Random random)
    {
        double Variance(int steps) => Math.Pow(Math.Abs(steps), 2 * Growth);
        var root = Matrix<double>.Build
            .Dense(horizon, horizon, (i, j) => (Variance(i + 1) + Variance(j + 1) - Variance(i - j)) / 2)
            .Cholesky().Factor;
        return RandomDraws.Endless(() =>
            [.. random.NextNormal(root) * (Size * Math.Sqrt(Freedom / ChiSquared.Sample(random, Freedom)))]);
    }
}
