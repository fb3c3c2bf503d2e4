using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Random;

namespace Muster.Forecasting;

/// <summary>
/// Draws from a density by the robust adaptive Metropolis walk of Vihola (2012), which learns the density's shape
/// while it warms up. The seed is fixed, so a density always gives the same draws.
/// </summary>
internal static class Metropolis
{
    private const int WarmUp = 2000;
    private const int StepsPerDraw = 40;
    private const double BestAcceptance = 0.234;

    /// <summary>Starts at zero. Parameters should be of about size 1.</summary>
    public static List<double[]> Sample(Func<double[], double> logDensity, int size, int count)
    {
        var (random, draws) = (new MersenneTwister(1), new List<double[]>());
        var (position, stride) = (Vector<double>.Build.Dense(size), Matrix<double>.Build.DenseIdentity(size) * 0.3);
        var height = logDensity([.. position]);
        for (var step = 1; draws.Count < count; step++)
        {
            var direction = Vector<double>.Build.Dense(size, _ => random.NextNormal());
            var move = stride * direction;
            var proposed = logDensity([.. position + move]);
            var chance = double.IsFinite(proposed) ? Math.Min(1, Math.Exp(proposed - height)) : 0;
            if (random.NextDouble() < chance)
                (position, height) = (position + move, proposed);

            if (step <= WarmUp)
            {
                // Strides lengthen along a direction that was easily taken, and shorten along one that was not.
                var pace = Math.Min(1, size * Math.Pow(step, -0.6));
                var stretch = Math.Sqrt(1 + pace * (chance - BestAcceptance)) - 1;
                stride += move.OuterProduct(direction * (stretch / (direction * direction)));
            }
            else if (step % StepsPerDraw == 0)
            {
                draws.Add([.. position]);
            }
        }

        return draws;
    }
}
