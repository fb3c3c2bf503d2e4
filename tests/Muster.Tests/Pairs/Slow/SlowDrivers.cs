namespace Muster.Tests.Pairs.Slow;

/// <summary>The figures of the links, as some changes leave them.</summary>
internal sealed class SlowDrivers(SlowChange[] changes)
{
    /// <summary>A figure's mean over a month. From a start of 1, that is what it is multiplied by.</summary>
    public double In(int month, string lever, string group = null, double start = 1) =>
        Moved(lever, group, start, change => month < 1 ? 0 : Calendar.Days(month).Average(change.UptakeOn));

    /// <summary>A group's count at a month's end, after the lever <c>population</c>.</summary>
    public double Population(int month, string group, double people) =>
        Moved("population", group, people, change => month < 1 ? 0 : change.UptakeOn(Calendar.End(month)));

    private double Moved(string lever, string group, double start, Func<SlowChange, double> strength) => changes
        .Where(change => change.Lever.Key == lever && (!change.IsPicked || change.Group == group))
        .Aggregate(
            start, (value, change) => value + (value * change.Lever.Percent + change.Lever.Number) * strength(change));
}
