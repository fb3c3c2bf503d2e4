using MathNet.Numerics.Distributions;

namespace Muster.Estimation;

/// <summary>
/// How a projection's error grows: its standard deviation is <c>A</c> × months ^ <c>B</c> percent (Ministry of
/// Justice, Prison Population Projections 2016–2021, Appendix C).
/// </summary>
internal sealed record FanLaw(double A, double B)
{
    /// <summary>The straight line through the logarithms of spreads, in percent, against those of months.</summary>
    public static FanLaw Through(IReadOnlyList<(int MonthsAhead, double Spread)> points)
    {
        var (intercept, slope) = MathNet.Numerics.Fit.Line(
            [.. points.Select(point => Math.Log(point.MonthsAhead))],
            [.. points.Select(point => Math.Log(point.Spread))]);
        return new FanLaw(Math.Exp(intercept), slope);
    }

    /// <summary>In percent of the projection. At the origin the count is known, so it is 0.</summary>
    public double StandardDeviation(double monthsAhead) => monthsAhead > 0 ? A * Math.Pow(monthsAhead, B) : 0;

    /// <summary>The population that the truth falls below with this probability; never less than nobody.</summary>
    public double Quantile(double central, double monthsAhead, double probability) =>
        Math.Max(0, central * (1 + Normal.InvCDF(0, 1, probability) * StandardDeviation(monthsAhead) / 100));
}
