namespace Muster.Simulation;

/// <summary>The days on which courts work: Monday to Friday, less holidays.</summary>
internal sealed class WorkingDays(Func<DateOnly, bool> isHoliday)
{
    /// <summary>Both ends included.</summary>
    public int Between(int first, int last) => Enumerable.Range(first, last - first + 1).Select(Day.ToDate)
        .Count(date => date.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday) && !isHoliday(date));

    /// <summary>In the <paramref name="months"/> that end with <paramref name="last"/>.</summary>
    public int In(Month last, int months = 1) =>
        Between((last - (months - 1)).FirstDay.DayNumber, last.LastDay.DayNumber);

    /// <summary>In each period; none at the origin.</summary>
    public int[] ByPeriod(Timeline timeline) =>
        [0, .. timeline.Ends.Zip(timeline.Ends.Skip(1), (before, last) => Between(before + 1, last))];
}
