using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Muster.Forecasting;

/// <summary>The Nelder–Mead search, for smooth functions of a few parameters.</summary>
internal static class Simplex
{
    public static (double[] Parameters, double Value) Minimise(Func<double[], double> function, double[] start)
    {
        var best = (Parameters: start, Value: function(start));
        var objective = ObjectiveFunction.Value(point =>
        {
            var value = function([.. point]);
            if (value < best.Value)
                best = ([.. point], value);
            return double.IsFinite(value) ? value : 1e300;
        });

        try
        {
            var steps = Vector<double>.Build.Dense(start.Length, 0.3);
            NelderMeadSimplex.Minimum(objective, Vector<double>.Build.DenseOfArray(start), steps, 1e-11, 600);
        }
        catch (MaximumIterationsException)
        {
            // The search is creeping along a flat ridge, where the best point so far is as good as any.
        }

        return best;
    }
}
