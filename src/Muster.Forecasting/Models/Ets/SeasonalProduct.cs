using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>
/// The exact mean and variance of forecasts whose errors and season both multiply: class 3 of Hyndman, Koehler, Ord
/// and Snyder (2008), chapter 6. With a relative error ε, one season's effect times the level and slope is a vector
/// that each step multiplies by (F + Gε), and once a year also by (1 + γε).
/// </summary>
internal static class SeasonalProduct
{
    public static (double Mean, double Variance)[] Moments(EtsState end, double variance, int horizon)
    {
        var (alpha, beta, gamma, phi) = end.Weights;
        var observe = Vector<double>.Build.Dense([1, phi]);
        var f = Matrix<double>.Build.DenseOfArray(new[,] { { 1, phi }, { 0, phi } });
        var g = Vector<double>.Build.Dense([alpha, beta]).OuterProduct(observe);

        var moments = new (double, double)[horizon];
        for (var season = 0; season < end.Period; season++)
        {
            var mean = Vector<double>.Build.Dense([end.Level, end.Slope]) * end.SeasonAfter(season);
            var square = mean.OuterProduct(mean);
            for (var step = 0; step < horizon; step++)
            {
                var (isDue, expected) = (step % end.Period == season, observe * mean);
                if (isDue)
                    moments[step] = (expected, (1 + variance) * (observe * square * observe) - expected * expected);

                // The step is F + Bε + Cε², and a normal ε has E ε⁴ = 3σ⁴.
                var (b, c) = isDue ? (g + gamma * f, gamma * g) : (g, 0 * g);
                Matrix<double> Between(Matrix<double> left, Matrix<double> right) => left * square * right.Transpose();
                mean = (f + variance * c) * mean;
                square = Between(f, f)
                    + variance * (Between(b, b) + Between(f, c) + Between(c, f) + 3 * variance * Between(c, c));
            }
        }

        return moments;
    }
}
