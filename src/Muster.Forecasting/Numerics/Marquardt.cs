using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>
/// Nonlinear least squares within bounds, by the damped Gauss–Newton steps of Marquardt (1963). MathNet's version
/// maps bounds to infinity, and so crawls towards optima that lie on them, as those of prison counts often do.
/// </summary>
internal sealed class Marquardt(
    Marquardt.Residuals residuals, int count, IReadOnlyList<(double Low, double High)> bounds)
{
    private const int MostIterations = 300;
    private const double Nudge = 1e-7;

    private readonly double[][] jacobian = [.. bounds.Select(_ => new double[count])];
    private double[] current = new double[count];
    private double[] trial = new double[count];

    /// <summary>Fills in the residuals, or returns false where the parameters are not allowed.</summary>
    public delegate bool Residuals(double[] parameters, double[] into);

    /// <summary>
    /// Stops when a step lowers the sum of squares by less than the share <paramref name="tolerance"/>. Parameters
    /// should be of about size 1. The sum is infinite if the start is not allowed.
    /// </summary>
    public (double[] Parameters, double SumOfSquares) Minimise(double[] start, double tolerance)
    {
        var (best, least, damping) = (start, SumOfSquares(start, current), 1e-2);
        for (var iteration = 0; iteration < MostIterations && least is > 0 and < double.MaxValue; iteration++)
        {
            var (free, curvature, descent) = Linearise(best);
            if (free.Count == 0)
                break;

            var before = least;
            while (least == before && damping < 1e8)
            {
                var candidate = Step(best, free, curvature, descent, damping);
                var sum = SumOfSquares(candidate, trial);
                damping = sum < least ? Math.Max(damping / 5, 1e-9) : Math.Max(damping * 6, 1e-3);
                if (sum < least)
                    (best, least, current, trial) = (candidate, sum, trial, current);
            }

            if (before - least <= tolerance * before)
                break;
        }

        return (best, least);
    }

    private double SumOfSquares(double[] parameters, double[] into) =>
        residuals(parameters, into) && TensorPrimitives.SumOfSquares<double>(into) is var sum && double.IsFinite(sum)
            ? sum
            : double.PositiveInfinity;

    /// <summary>The normal equations of the parameters that matter and are not pressed against a bound.</summary>
    private (List<int> Free, Matrix<double> Curvature, Vector<double> Descent) Linearise(double[] at)
    {
        var (free, descent) = (new List<int>(), new List<double>());
        for (var index = 0; index < at.Length; index++)
        {
            var slope = Differentiate(at, index) ? -TensorPrimitives.Dot<double>(jacobian[index], current) : 0;
            if (slope > 0 ? at[index] < bounds[index].High : slope < 0 && at[index] > bounds[index].Low)
            {
                free.Add(index);
                descent.Add(slope);
            }
        }

        var curvature = Matrix<double>.Build.Dense(free.Count, free.Count);
        for (var row = 0; row < free.Count; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                curvature[row, column] = curvature[column, row] =
                    TensorPrimitives.Dot<double>(jacobian[free[row]], jacobian[free[column]]);
            }
        }

        return (free, curvature, Vector<double>.Build.Dense([.. descent]));
    }

    private bool Differentiate(double[] at, int index)
    {
        var (nudged, column) = (at.ToArray(), jacobian[index]);
        var nudge = at[index] + Nudge > bounds[index].High ? -Nudge : Nudge;
        nudged[index] += nudge;
        if (double.IsInfinity(SumOfSquares(nudged, column)))
            return false;

        for (var row = 0; row < column.Length; row++)
            column[row] = (column[row] - current[row]) * (1 / nudge);
        return true;
    }

    private double[] Step(
        double[] from, List<int> free, Matrix<double> curvature, Vector<double> descent, double damping)
    {
        var damped = curvature.Clone();
        for (var index = 0; index < free.Count; index++)
            damped[index, index] = curvature[index, index] * (1 + damping) + 1e-200;

        var (step, to) = (damped.Cholesky().Solve(descent), from.ToArray());
        foreach (var (position, index) in free.Index())
            to[index] = Math.Clamp(from[index] + step[position], bounds[index].Low, bounds[index].High);
        return to;
    }
}
