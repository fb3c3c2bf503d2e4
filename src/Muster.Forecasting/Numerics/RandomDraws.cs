using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>Random draws for simulated paths.</summary>
internal static class RandomDraws
{
    public static double NextNormal(this Random random) => Normal.Sample(random, 0, 1);

    /// <summary>A draw with mean zero and covariance <c>root · rootᵀ</c>.</summary>
    public static Vector<double> NextNormal(this Random random, Matrix<double> root) =>
        root * Vector<double>.Build.Dense(root.ColumnCount, _ => random.NextNormal());

    /// <summary>A square root of a covariance matrix, which unlike Cholesky's allows it to be singular.</summary>
    public static Matrix<double> Root(Matrix<double> covariance)
    {
        var eigen = ((covariance + covariance.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        return eigen.EigenVectors * eigen.D.Map(value => Math.Sqrt(Math.Max(0, value)));
    }

    public static IEnumerable<double[]> Endless(Func<double[]> draw)
    {
        while (true)
            yield return draw();
    }
}
