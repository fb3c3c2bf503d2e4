namespace Muster.Simulation;

/// <summary>Everyone stays a day, and then has the same chance of leaving on each day.</summary>
/// <param name="mean">The mean length, which is at least a day.</param>
internal sealed class GeometricCurve(double mean) : SurvivalCurve
{
    private readonly double logStaying = Math.Log(1 - 1 / mean);

    public override bool IsSmooth => true;

    public override double Beyond(int days) => days <= 0 ? 1 : days >= Day.Never ? 0 : Math.Exp(logStaying * days);

    protected override double AreaFrom(int day) => Beyond(day) * mean;
}
