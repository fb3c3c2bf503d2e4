using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>The dated changes to drivers that are in force, in the order in which they apply.</summary>
internal sealed class DriverChanges(IEnumerable<Change> all)
{
    private readonly List<(Reach Reach, DriverLever Lever)> changes =
        [.. from change in all where change.Lever is DriverLever select (change.Reach, (DriverLever)change.Lever)];

    private readonly ConcurrentDictionary<(Reach, Timeline), double[]> strengths = [];
    private readonly ConcurrentDictionary<object, object> workedOut = new(ReferenceEqualityComparer.Instance);

    public static DriverChanges None => new([]);

    /// <summary>What a part of the system does under these changes, worked out once however many ask.</summary>
    public T Once<T>(object part, Func<T> work)
        where T : notnull => (T)workedOut.GetOrAdd(part, _ => work());

    public bool Moves(IEnumerable<Control> controls) => controls.Any(control => changes.Exists(
        change => change.Lever.Driver == control.Driver && change.Lever.Reaches(control.Cells).Contains(true)));

    /// <summary>One cell's driver in each period, after the changes.</summary>
    /// <param name="control">The driver and its cells.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="timeline">The periods.</param>
    /// <param name="planned">Its value in a period without them.</param>
    /// <param name="most">The most that it can be.</param>
    public double[] Apply(
        Control control, int cell, Timeline timeline, Func<int, double> planned, double most = double.MaxValue)
    {
        var values = Array.ConvertAll(Rows.All(timeline.Periods + 1), period => planned(period));
        foreach (var (reach, lever) in changes)
        {
            if (lever.Driver != control.Driver || !lever.Reaches(control.Cells)[cell])
                continue;
            if (!strengths.TryGetValue((reach, timeline), out var strength))
                strengths[(reach, timeline)] = strength = MeanStrength(reach, timeline);
            var shown = Shown(reach, timeline);
            for (var period = 1; period < values.Length; period++)
                values[period] = Moved(lever, values[period], 1, strength[period], shown, most);
        }

        return values;
    }

    /// <summary>
    /// Applies the lever <c>population</c> to counts by cell and period. A number is shared among the cells that it
    /// reaches as their people are.
    /// </summary>
    public void Apply(double[][] people, CellTable cells, Timeline timeline, bool withNumbers)
    {
        foreach (var (reach, lever) in changes.Where(change => change.Lever.Driver == Driver.Population))
        {
            var (reached, shown) =
                (Rows.Where(cells.Count, cell => lever.Reaches(cells)[cell]), Shown(reach, timeline));
            for (var period = 1; period <= timeline.Periods && (withNumbers || lever.Number == 0); period++)
            {
                var (whole, strength) = (reached.Sum(cell => people[cell][period]), On(reach, timeline.Ends[period]));
                foreach (var cell in reached)
                {
                    var part = whole > 0 ? people[cell][period] / whole : 1.0 / reached.Length;
                    people[cell][period] = Moved(lever, people[cell][period], part, strength, shown, double.MaxValue);
                }
            }
        }
    }

    private static double Moved(
        DriverLever lever, double value, double part, double strength, double shown, double most)
    {
        var before = 1 + lever.Percent.Value * shown;
        var moved = strength == shown || before <= 0
            ? value
            : value * (1 + lever.Percent.Value * strength) / before + lever.Number * part * (strength - shown);
        lever.WasClipped |= moved < -1e-9 || moved > most + 1e-9;
        return Math.Clamp(moved, 0, most);
    }

    private static double On(Reach reach, int day) => day < reach.From ? 0 : reach.UptakeOn(day);

    /// <summary>
    /// How far a law that is already in force has shown in the figures that the driver is taken from.
    /// </summary>
    private static double Shown(Reach reach, Timeline timeline) => reach.InRecords ? On(reach, timeline.Origin) : 0;

    private static double[] MeanStrength(Reach reach, Timeline timeline) =>
    [
        0,
        .. Enumerable.Range(1, timeline.Periods).Select(period =>
            Enumerable.Range(timeline.Ends[period - 1] + 1, timeline.Days(period)).Average(day => On(reach, day))),
    ];
}
