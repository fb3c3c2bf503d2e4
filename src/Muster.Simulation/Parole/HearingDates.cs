namespace Muster.Simulation;

/// <summary>The dates on which one person's next hearing may be due.</summary>
/// <param name="timeline">The periods.</param>
/// <param name="pending">For each period, what <see cref="Lane.Pending"/> gives after its hearings.</param>
/// <param name="dayOfPeriod">The day within each period on which the person's hearings fall.</param>
/// <param name="earliest">The day before which no hearing beyond the horizon can be.</param>
/// <param name="end">The day on which the stay ends without a hearing.</param>
internal sealed class HearingDates(
    Timeline timeline, (int Period, double Share)[][] pending, int dayOfPeriod, int earliest, int end) : DueDates(end)
{
    /// <summary>For someone whose first hearing is beyond the horizon, on a known day.</summary>
    public static DueDates Only(int day, int end) => new Distant(day, end);

    public override void AsOf(int day, List<(int Day, double Chance)> dates)
    {
        var heard = HearingCurve.HeardBy(timeline, day, dayOfPeriod);
        foreach (var (period, share) in pending[heard])
            dates.Add((period <= heard ? day : Math.Min(End, DayIn(period)), share));
    }

    private int DayIn(int period)
    {
        if (period <= timeline.Periods)
            return HearingCurve.HearingDay(timeline, period, dayOfPeriod);
        var month = timeline.MonthOf(period);
        return Math.Max(earliest, month.FirstDay.DayNumber + Math.Min(month.Days, dayOfPeriod) - 1);
    }

    private sealed class Distant(int first, int end) : DueDates(end)
    {
        public override void AsOf(int day, List<(int Day, double Chance)> dates) =>
            dates.Add((Math.Min(End, first), 1));
    }
}
