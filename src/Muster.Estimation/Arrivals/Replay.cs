namespace Muster.Estimation;

/// <summary>
/// Every future year has the admissions of the recent past, each on its own day and month: the cross join in
/// figures 2 and 3 of Illinois SPAC (2018).
/// </summary>
internal sealed class Replay(Records records, int[] members, Window window, Share growth) : IArrivals
{
    /// <summary>Whether the window holds every day of the year, as it must to stand for one.</summary>
    public static bool CoversYear(Window window) => !TimesCovered(window).Contains(0);

    /// <summary>The admissions in a window, as those of one year.</summary>
    public static Entrant[] Year(Records records, IEnumerable<int> members, Window window, Timeline timeline)
    {
        var times = TimesCovered(window);
        return
        [
            .. from record in members
               where window.Contains(records.Admitted[record])
               let date = Anniversary.Of(records.Admitted[record])
               select new Entrant(record, timeline.InFirstYear(date), records.Weight[record] / times[date.Slot]),
        ];
    }

    public IEnumerable<Intake> Project(Timeline timeline)
    {
        var entrants = Year(records, members, window, timeline);
        return Enumerable.Range(1, timeline.Years)
            .Select(year => new Intake(entrants, year, Math.Pow(1 + growth.Value, year)));
    }

    /// <summary>
    /// How often each day of the year is in the window: n for n whole years, and in 18 months twice for half the days.
    /// 29 February is counted as often as 1 March.
    /// </summary>
    private static int[] TimesCovered(Window window)
    {
        var times = new int[Anniversary.Slots];
        foreach (var (first, last) in window.Stretches)
        {
            for (var day = first; day <= last; day++)
                times[Anniversary.Of(day).Slot]++;
        }

        times[Anniversary.LeapDay] = times[Anniversary.LeapDay + 1];
        return times;
    }
}
