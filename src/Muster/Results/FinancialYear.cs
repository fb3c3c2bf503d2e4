namespace Muster;

/// <summary>The projected months of a financial year, which is named for the year that it ends in.</summary>
internal sealed record FinancialYear(int Year, int[] Periods)
{
    public int Last => Periods[^1];

    public static FinancialYear[] Of(Timeline timeline, MonthName yearEnd) =>
    [
        .. Enumerable.Range(1, timeline.Periods)
            .GroupBy(period => timeline.MonthOf(period).FinancialYear((int)yearEnd))
            .Select(year => new FinancialYear(year.Key, [.. year])),
    ];

    public double Sum(double[] byPeriod) => byPeriod.SumAt(Periods);

    public double Average(double[] byPeriod) => Sum(byPeriod) / Periods.Length;

    public double Peak(double[] byPeriod) => Periods.Max(period => byPeriod[period]);

    /// <summary>Each month's end stands for a twelfth of a year.</summary>
    public double BedYears(double[] byPeriod) => Sum(byPeriod) / 12;
}
