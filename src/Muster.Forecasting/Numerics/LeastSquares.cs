using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>Linear least squares by modified Gram–Schmidt, done in place because it runs inside likelihoods.</summary>
internal sealed class LeastSquares
{
    private readonly double[,] triangle;
    private readonly double[] coordinates;

    private LeastSquares(int size) => (triangle, coordinates) = (new double[size, size], new double[size]);

    /// <summary>R⁻¹, whose product with its transpose is (XᵀX)⁻¹.</summary>
    public Matrix<double> CovarianceRoot => Matrix<double>.Build.DenseOfArray(triangle).Inverse();

    public double[] Coefficients =>
        coordinates.Length == 0 ? [] : [.. CovarianceRoot * Vector<double>.Build.Dense(coordinates)];

    /// <summary>
    /// Turns <paramref name="target"/> into its residuals, and overwrites the columns. Null when one column is a
    /// combination of the others.
    /// </summary>
    public static LeastSquares? Of(double[] target, double[][] columns)
    {
        var projection = new LeastSquares(columns.Length);
        for (var index = 0; index < columns.Length; index++)
        {
            var column = columns[index];
            var whole = TensorPrimitives.Norm<double>(column);
            for (var earlier = 0; earlier < index; earlier++)
                projection.triangle[earlier, index] = Remove(columns[earlier], column);

            var left = projection.triangle[index, index] = TensorPrimitives.Norm<double>(column);
            if (!(left > 1e-9 * whole))
                return null;
            TensorPrimitives.Divide<double>(column, left, column);
            projection.coordinates[index] = Remove(column, target);
        }

        return projection;
    }

    /// <summary>ln |XᵀX| of the first few columns.</summary>
    public double LogDeterminant(int columns)
    {
        var sum = 0.0;
        for (var index = 0; index < columns; index++)
            sum += 2 * Math.Log(triangle[index, index]);
        return sum;
    }

    private static double Remove(double[] direction, double[] from)
    {
        var length = TensorPrimitives.Dot<double>(direction, from);
        TensorPrimitives.MultiplyAdd<double>(direction, -length, from, from);
        return length;
    }
}
