namespace Muster.Simulation;

/// <summary>So many admissions in each cell and month, each like the cell's recent ones.</summary>
/// <param name="mixes">Each cell's case mix.</param>
/// <param name="people">The admissions by cell and period, under some changes to the drivers.</param>
/// <param name="controls">The drivers that they depend on.</param>
internal sealed class MonthlyArrivals(
    CaseMix[] mixes, Func<DriverChanges, double[][]> people, params IEnumerable<Control> controls) : IArrivals
{
    public IEnumerable<Control> Controls => controls;

    /// <summary>
    /// The centred 12-month average of a monthly flow, day for day. Past either end, the same month of the nearest
    /// year stands in; a flow of less than a year is left as it is.
    /// </summary>
    public static double[] Smooth(double[] byPeriod, Timeline timeline)
    {
        if (timeline.Periods < 12)
            return byPeriod;
        var smooth = new double[timeline.Periods + 1];
        for (var period = 1; period <= timeline.Periods; period++)
        {
            var (flow, days) = (0.0, 0.0);
            for (var offset = -6; offset <= 6; offset++)
            {
                var near = period + offset + (period + offset < 1 ? 12 : period + offset > timeline.Periods ? -12 : 0);
                var weight = Math.Abs(offset) == 6 ? 0.5 : 1;
                (flow, days) = (flow + weight * byPeriod[near], days + weight * timeline.Days(near));
            }

            smooth[period] = flow / days * timeline.Days(period);
        }

        return smooth;
    }

    public IEnumerable<Intake> Project(Timeline timeline) => Project(timeline, DriverChanges.None);

    public IEnumerable<Intake> Project(Timeline timeline, DriverChanges changes) =>
        mixes.Zip(people(changes)).SelectMany(cell => cell.First.Intakes(cell.Second));
}
