namespace Muster.Simulation;

/// <summary>From when the files hold every event of some kind. The default is from the start of time.</summary>
/// <param name="From">The first such day.</param>
/// <param name="Slack">
/// Where that day is only inferred from the first event on file, the days before it that may be empty by chance.
/// </param>
internal readonly record struct Coverage(int From, int Slack = 0)
{
    /// <summary>Infers the start from the events. Seven in a row would not be missing by chance.</summary>
    public static Coverage Of(IEnumerable<int> events, int origin)
    {
        var (first, count) = events.Aggregate(
            (First: origin + 1, Count: 0), (seen, day) => (Math.Min(seen.First, day), seen.Count + 1));
        if (count == 0)
            return new Coverage(first);
        var slack = Math.Max(7, (int)(7.0 * (origin - first + 1) / count));
        var monthStart = Month.Of(Day.ToDate(first)).FirstDay.DayNumber;
        return first - monthStart <= slack ? new Coverage(monthStart, slack) : new Coverage(first, slack);
    }

    public bool Covers(Window window) => window.IsEmpty || window.First >= From - Slack;
}
