namespace Muster.Forecasting;

/// <summary>The least-squares line through ratios of counts and ratios of indicators, intercept first.</summary>
internal sealed class RatioRegression
{
    private readonly double[] coefficients;

    public RatioRegression(IReadOnlyList<(double Count, double[] Indicators)> ratios, IReadOnlyList<string> names)
    {
        var freedom = ratios.Count - names.Count - 1;
        if (freedom < 1)
            throw new CannotFitException($"it needs {names.Count + 2} ratios of counts and there are {ratios.Count}");

        var residuals = ratios.Select(row => row.Count).ToArray();
        var mean = residuals.Average();
        var spread = residuals.Sum(ratio => (ratio - mean) * (ratio - mean));
        double[][] columns =
        [
            [.. ratios.Select(_ => 1.0)],
            .. names.Select((_, index) => ratios.Select(row => row.Indicators[index]).ToArray()),
        ];
        var line = LeastSquares.Of(residuals, columns)
            ?? throw new CannotFitException("its indicators' ratios are constant, or move in step with one another");

        var unexplained = residuals.Sum(residual => residual * residual);
        coefficients = line.Coefficients;
        Variance = unexplained / freedom;
        var errors = line.CovarianceRoot.RowNorms(2) * Math.Sqrt(Variance);
        Parameters =
        [
            .. names.Prepend("intercept").Select((name, at) => new Parameter(name, coefficients[at], errors[at])),
            new("r-squared", spread > 0 ? 1 - unexplained / spread : 1),
            new("variance", Variance),
        ];
    }

    public double Variance { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    public double Predict(double[] indicators) =>
        coefficients[0] + indicators.Select((ratio, index) => ratio * coefficients[index + 1]).Sum() is var sum and > 0
            ? sum
            : throw new CannotFitException("its indicators move so far that the line gives a negative count");
}
