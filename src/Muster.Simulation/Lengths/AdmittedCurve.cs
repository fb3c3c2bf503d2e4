namespace Muster.Simulation;

/// <summary>
/// The lengths of the admissions that someone on a roster stands for. Each length that they may have counts
/// 1 / <i>p</i> times, where <i>p</i> is the share of a year's admissions with that length who are still inside.
/// </summary>
internal sealed class AdmittedCurve : SurvivalCurve
{
    private readonly Length seen;
    private readonly double[] survival;
    private readonly double[] areaFrom;

    /// <param name="seen">The lengths that the person on the roster may have, all of a day or more.</param>
    /// <param name="stillInside"><i>p</i> for each length in days, up to the first for which it is 1.</param>
    public AdmittedCurve(Length seen, double[] stillInside)
    {
        var year = stillInside.Length - 1;
        (this.seen, survival, areaFrom) = (seen, new double[year + 1], new double[year + 1]);
        (survival[year], areaFrom[year]) = (seen.Beyond(year), SeenAreaFrom(year));
        for (var day = year; day > 0; day--)
        {
            survival[day - 1] = survival[day] + (seen.Beyond(day - 1) - seen.Beyond(day)) / stillInside[day];
            areaFrom[day - 1] = areaFrom[day] + survival[day - 1];
        }
    }

    /// <summary>The admissions a year that the person stands for.</summary>
    public double Admissions => survival[0];

    public override double Beyond(int days) =>
        days < 0 ? 1 : (days < survival.Length ? survival[days] : seen.Beyond(days)) / Admissions;

    protected override double AreaFrom(int day) =>
        (day < areaFrom.Length ? areaFrom[day] : SeenAreaFrom(day)) / Admissions;

    private double SeenAreaFrom(int day) => seen.Beyond(day) is > Length.Negligible and var staying
        ? staying * (seen.Between(day, Day.Never).Mean - day)
        : 0;
}
