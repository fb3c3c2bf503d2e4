namespace Muster.Simulation;

/// <summary>A survival curve listed day by day, and continued at a constant hazard after the last day listed.</summary>
internal sealed class DailyCurve : SurvivalCurve
{
    private const int MostTailDays = 4_000;
    private const int TailInMeans = 21;

    private readonly double[] survival;
    private readonly double tailHazard;
    private readonly double logTailRatio;
    private readonly double[] areaFrom;

    public DailyCurve(double[] survival, double tailHazard)
    {
        (this.tailHazard, logTailRatio) = (tailHazard, Math.Log(1 - tailHazard));

        // The census looks up each month of each stay, so the tail is listed too, for as long as it holds anyone.
        var listed = survival.Length;
        var more = survival[^1] == 0 ? 0 : Math.Min(MostTailDays, Math.Abs(TailInMeans / logTailRatio));
        Array.Resize(ref survival, listed + (int)more);
        for (var day = listed; day < survival.Length; day++)
            survival[day] = survival[listed - 1] * Math.Exp(logTailRatio * (day - listed + 1));
        this.survival = survival;
        areaFrom = new double[survival.Length];
        areaFrom[^1] = survival[^1] / tailHazard;
        for (var day = survival.Length - 2; day >= 0; day--)
            areaFrom[day] = areaFrom[day + 1] + survival[day];
    }

    /// <summary>Survival exp(−days / mean): a stay of at least one day that forgets how long it has lasted.</summary>
    public static DailyCurve Exponential(double meanDays) => new([1], 1 - Math.Exp(-1 / meanDays));

    public override double Beyond(int days) =>
        days < 0 ? 1
        : days < survival.Length ? survival[days]
        : days >= Day.Never ? 0
        : survival[^1] * Math.Exp(logTailRatio * (days - survival.Length + 1));

    protected override double AreaFrom(int day) => day < survival.Length ? areaFrom[day] : Beyond(day) / tailHazard;
}
