namespace Muster.Simulation;

/// <summary>When a stay that is under a <see cref="Review"/> will next be reviewed, as seen from each day.</summary>
/// <param name="end">The day on which it ends without a review.</param>
internal abstract class DueDates(int end)
{
    protected int End => end;

    /// <summary>
    /// Adds each day on which the next review may be due, with the chance that the stay has outlasted
    /// <paramref name="day"/> and is due then. A review that is overdue is due on that day itself, and
    /// none is later than the stay's own end.
    /// </summary>
    public abstract void AsOf(int day, List<(int Day, double Chance)> dates);
}
