namespace Muster.Simulation;

/// <summary>
/// The dates on which people are counted. Period 0 is the origin itself; each later period runs to a month's end.
/// </summary>
internal sealed class Timeline
{
    private readonly short[] periodOfDay;

    /// <param name="origin">The last day with data.</param>
    /// <param name="months">The horizon. From an origin in mid-month it runs on to the end of the last month.</param>
    public Timeline(DateOnly origin, int months)
    {
        Origin = origin.DayNumber;
        FirstMonth = Month.Of(origin.AddDays(1));
        var periods = Month.Of(origin) + months - FirstMonth + 1;
        Ends = [Origin, .. Enumerable.Range(0, periods).Select(index => (FirstMonth + index).LastDay.DayNumber)];

        periodOfDay = new short[LastDay - Origin + 1];
        for (var period = 1; period <= Periods; period++)
            periodOfDay.AsSpan(Ends[period - 1] + 1 - Origin, Days(period)).Fill((short)period);
    }

    public int Origin { get; }

    /// <summary>Whether a period's population is the mean of its days' counts, rather than its last day's.</summary>
    public bool Averages { get; init; }

    /// <summary>The last day of each period.</summary>
    public int[] Ends { get; }

    /// <summary>The number of the last period.</summary>
    public int Periods => Ends.Length - 1;

    public int LastDay => Ends[^1];

    /// <summary>The projected years that begin within the horizon. Year 1 starts the day after the origin.</summary>
    public int Years => (Periods + 11) / 12;

    private Month FirstMonth { get; }

    /// <summary>0 for any day up to the origin, and one past the last period for any day beyond the horizon.</summary>
    public int PeriodOf(int day) => day <= Origin ? 0 : day > LastDay ? Periods + 1 : periodOfDay[day - Origin];

    public Month MonthOf(int period) => FirstMonth + (period - 1);

    public int Days(int period) => Ends[period] - Ends[period - 1];

    /// <summary>1, but for the first period after an origin in mid-month.</summary>
    public double ShareOfMonth(int period) => (double)Days(period) / MonthOf(period).Days;

    /// <summary>A yearly number by period: a twelfth for each whole month, times the mean of a daily share.</summary>
    public double[] Spread(double aYear, Func<int, double> shareOn)
    {
        var byPeriod = new double[Periods + 2];
        for (var day = Origin + 1; day <= LastDay; day++)
            byPeriod[PeriodOf(day)] += shareOn(day) * aYear / 12 / MonthOf(PeriodOf(day)).Days;
        return byPeriod;
    }

    /// <summary>A date's day and month in the first projected year.</summary>
    public Anniversary InFirstYear(Anniversary date)
    {
        var origin = Anniversary.Of(Origin);
        var slot = date.Slot == Anniversary.LeapDay ? date.Slot - 1 : date.Slot;
        return date with { Year = (short)(slot > origin.Slot ? origin.Year : origin.Year + 1) };
    }

    /// <summary>
    /// Whether leap days fall alike after the start of two projected years, so that what follows from the later one's
    /// admissions is what follows from the earlier one's, shifted. That is every fourth year, except across 2100.
    /// </summary>
    public bool SameCalendar(int earlier, int later)
    {
        var (first, last) = (Day.ToDate(Origin).Year - 1, Day.ToDate(LastDay).Year + 1);
        for (var year = first + later - 1; year <= last; year++)
        {
            if (DateTime.IsLeapYear(year) != DateTime.IsLeapYear(year - (later - earlier)))
                return false;
        }

        return (later - earlier) % 4 == 0;
    }
}
