namespace Muster.Simulation;

/// <summary>A survival curve that is known for some days, and goes on at a constant hazard after them.</summary>
internal abstract class SurvivalCurve : Curve
{
    public override double Mean(int after, int upTo)
    {
        var left = Beyond(upTo);
        var area = AreaFrom(after + 1) - AreaFrom(upTo) - left * (upTo - after - 1);
        return after + 1 + area / (Beyond(after) - left);
    }

    /// <summary>The sum of the survival over a day and all later ones.</summary>
    protected abstract double AreaFrom(int day);
}
