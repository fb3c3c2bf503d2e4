namespace Muster.Simulation;

/// <summary>
/// The same as a <see cref="DailyCurve"/>, but listed only on the days on which it falls. It is slower to look up, and
/// small enough for each of many thousand cells to have its own.
/// </summary>
internal sealed class StepCurve : SurvivalCurve
{
    private readonly int[] days;
    private readonly double[] survival;
    private readonly double[] areaFrom;
    private readonly double tailHazard;

    public StepCurve(double[] daily, double tailHazard)
    {
        days = Rows.Where(daily.Length, day => day == 0 || day == daily.Length - 1 || daily[day] != daily[day - 1]);
        (survival, areaFrom, this.tailHazard) = (daily.Gather(days), new double[days.Length], tailHazard);
        areaFrom[^1] = survival[^1] / tailHazard;
        for (var step = days.Length - 2; step >= 0; step--)
            areaFrom[step] = areaFrom[step + 1] + survival[step] * (days[step + 1] - days[step]);
    }

    public override double Beyond(int days) => days < 0 ? 1
        : days <= this.days[^1] ? survival[StepOf(days)]
        : days >= Day.Never ? 0
        : survival[^1] * Math.Exp(Math.Log(1 - tailHazard) * (days - this.days[^1]));

    protected override double AreaFrom(int day) => day <= days[^1] && StepOf(day) is var step
        ? areaFrom[step] - survival[step] * (day - days[step])
        : Beyond(day) / tailHazard;

    private int StepOf(int day) => Array.BinarySearch(days, day) is var step && step >= 0 ? step : ~step - 1;
}
