using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting.Tests;

/// <summary>Figures for the Nile are from <c>StructTS</c> and <c>tsSmooth</c> in R 4.2.</summary>
public class StructuralTests
{
    private static readonly ForecastModel LocalLevel = ModelText.Parse("structural(level)");

    [Fact]
    public void The_Nile_has_its_known_variances_level_and_forecast()
    {
        var fit = LocalLevel.Fit(Given.Nile);
        var level = fit.Summary.Component("level").Points;

        Expect.Near(15098.6, fit.Summary.Parameter("observation variance").Value, 1e-4);
        Expect.Near(1469.1, fit.Summary.Parameter("level variance").Value, 1e-4);
        Expect.Near([1111.669, 999.586, 834.763], [level[0].Value, level[27].Value, level[49].Value], 1e-5);
        Expect.Near([798.368, 798.368], fit.Ahead(2).Values(), 1e-5);
        Expect.Near([143.527, 148.556], fit.Ahead(2).Select(Expect.StandardError), 1e-4);
    }

    [Fact]
    public void The_level_is_smoothed_across_gaps()
    {
        var summary = LocalLevel.Fit(Given.NileWithGaps).Summary;

        Expect.Near(481.95, summary.Parameter("level variance").Value, 0.002);
        Expect.Near(940.592, summary.Component("level").Points[24].Value, 1e-4);
    }

    [Fact]
    public void A_line_plus_a_season_is_taken_apart_and_continued()
    {
        static double Season(int step) => 50 * Math.Sin(Math.Tau * (step + 0.5) / 12);
        static double Count(int step) => 1000 + 3 * step + Season(step);
        var fit = new StructuralModel().Fit(Given.Monthly(48, Count).Without(step => step is 5 or 30));

        Expect.Near(1000 + 3 * 30, fit.Summary.Component("level").Points[30].Value, 1e-6);
        Expect.Near(3, fit.Summary.Component("slope").Points[0].Value, 1e-6);
        Expect.Near(Season(5), fit.Summary.Component("season").Points[5].Value, 1e-6);
        Expect.Near(Enumerable.Range(48, 12).Select(Count), fit.Ahead(12).Values(), 1e-6);
    }

    [Fact]
    public void Smoothing_a_trend_is_the_Hodrick_Prescott_filter()
    {
        const double Lambda = 100;
        var counts = Given.Nile.Values.ToArray();
        var bends = Matrix<double>.Build.Dense(
            counts.Length - 2, counts.Length, (row, column) => (column - row) switch { 0 or 2 => 1, 1 => -2, _ => 0 });
        var trend = (Matrix<double>.Build.DenseIdentity(counts.Length) + Lambda * bends.TransposeThisAndMultiply(bends))
            .Solve(Vector<double>.Build.Dense(counts));

        var filter = new StructuralFilter(new StructuralSystem(HasSlope: true, 1), [0, 1], Lambda, counts);
        Expect.Near(trend, filter.Smooth().Select(state => state[0]), 1e-8);
    }
}
