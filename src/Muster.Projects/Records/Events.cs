namespace Muster.Projects;

/// <summary>The days on which things of one kind happened, without the few strays that a slip puts far off.</summary>
internal sealed class Events
{
    /// <summary>So many events in a row would not be missing by chance.</summary>
    private const int Run = 7;

    private readonly int[] days;

    private Events(int[] days) => this.days = days;

    public int First => days[0];

    public int Last => days[^1];

    /// <summary>The days after the last event that could be empty by chance, or for a holiday.</summary>
    public int Slack => (int)Math.Max(4, Run * Spacing(days.AsSpan(Math.Max(0, days.Length - 100))));

    /// <summary>The day on which the file probably ends: that of the last event, or the end of its month.</summary>
    public int End => Month.Of(Day.ToDate(Last)).LastDay.DayNumber is var end && end - Last <= Slack ? end : Last;

    /// <summary>
    /// Whether they come about as often early as late. The admissions of those still inside do not: most are recent.
    /// </summary>
    public bool AreEven => days[days.Length / 2] - First < 0.65 * (Last - First);

    /// <summary>Null if none of the days is known.</summary>
    public static Events? Of(IEnumerable<int>? days)
    {
        int[] known = [.. (days ?? []).Where(day => day >= 0)];
        Array.Sort(known);
        if (known.Length == 0)
            return null;

        var few = known.Length < 20 ? 0 : Math.Max(1, known.Length / 200);
        var far = Math.Max(45, 4 * Run * Spacing(known.AsSpan(few..^few)));
        var start = Enumerable.Range(1, few).LastOrDefault(at => known[at] - known[at - 1] > far);
        var strays = Enumerable.Range(1, few).LastOrDefault(at => known[^at] - known[^(at + 1)] > far);
        return new Events(known[start..^strays]);
    }

    public double ShareAfter(int day) => (double)days.Count(other => other > day) / days.Length;

    /// <summary>The mean days between the later half of some events.</summary>
    private static double Spacing(ReadOnlySpan<int> days) =>
        (double)(days[^1] - days[days.Length / 2]) / Math.Max(1, (days.Length - 1) / 2);
}
