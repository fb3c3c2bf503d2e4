namespace Muster.Simulation;

/// <summary>One person's length of stay before the parole board, which can end on one day of each month.</summary>
/// <param name="timeline">The periods.</param>
/// <param name="remaining">The chance of not having been released by each period's hearing.</param>
/// <param name="admitted">The day of admission.</param>
/// <param name="dayOfPeriod">The day within each period on which the person's hearings fall.</param>
/// <param name="longest">The length at which the stay ends without a hearing.</param>
internal sealed class HearingCurve(Timeline timeline, double[] remaining, int admitted, int dayOfPeriod, int longest)
    : Curve
{
    public static int HearingDay(Timeline timeline, int period, int dayOfPeriod) =>
        Math.Min(timeline.Ends[period], timeline.Ends[period - 1] + dayOfPeriod);

    /// <summary>The last period whose hearing day has come by a day.</summary>
    public static int HeardBy(Timeline timeline, int day, int dayOfPeriod)
    {
        var period = Math.Min(timeline.PeriodOf(day), timeline.Periods);
        return period > 0 && day < HearingDay(timeline, period, dayOfPeriod) ? period - 1 : period;
    }

    public override double Beyond(int days) => days >= longest ? 0 : remaining[HeardBy(days)];

    public override int NextEnd(int days)
    {
        var period = HeardBy(days) + 1;
        while (period <= timeline.Periods && remaining[period] == remaining[period - 1])
            period++;
        return period > timeline.Periods
            ? longest
            : Math.Min(longest, HearingDay(timeline, period, dayOfPeriod) - admitted);
    }

    public override double Mean(int after, int upTo)
    {
        var sum = 0.0;
        for (var (last, next) = (after, NextEnd(after));
            last < longest && next <= upTo;
            (last, next) = (next, NextEnd(next)))
        {
            sum += next * (Beyond(last) - Beyond(next));
        }

        return sum / (Beyond(after) - Beyond(upTo));
    }

    private int HeardBy(int days) => HeardBy(timeline, admitted + days, dayOfPeriod);
}
