namespace Muster.Simulation;

/// <summary>
/// Remand by Little's law: cases × share remanded × mean time, as in the New Zealand Ministry of Justice (2005). The
/// drivers are by cell and period, with the origin's as period 0.
/// </summary>
internal sealed record LittleLevel : ILevel
{
    public required Timeline Timeline { get; init; }

    /// <summary>The cells of the drivers.</summary>
    public required CellTable Cells { get; init; }

    /// <summary>Prosecutions a year.</summary>
    public required double[][] Cases { get; init; }

    public required double[][] Remanded { get; init; }

    /// <summary>The mean days on remand.</summary>
    public required double[][] Days { get; init; }

    /// <summary>The count at the origin in each of the group's own cells.</summary>
    public required double[] AtOrigin { get; init; }

    /// <summary>For each of the group's cells, the share of each driver cell's people that falls in it.</summary>
    public required double[][] Takes { get; init; }

    /// <summary>The days over which the gap between the law and the origin's count is closed.</summary>
    public required double Join { get; init; }

    /// <summary>The stays against which the time is credited.</summary>
    public required Func<StayRule, bool> CreditedTo { get; init; }

    /// <summary>For each driver cell, the wider cell that the records can be told apart by.</summary>
    public required int[] WiderOfCell { get; init; }

    /// <summary>For each record, that wider cell; −1 if it is in none.</summary>
    public required int[] WiderOfRecord { get; init; }

    /// <summary>The people that the law gives at the origin.</summary>
    public double ByLawAtOrigin => Rows.All(Cells.Count).Sum(cell => Held(cell, DriverChanges.None)[0]);

    public IEnumerable<Control> Controls =>
        [new(Driver.Cases, Cells), new(Driver.ShareRemanded, Cells), new(Driver.TimeOnRemand, Cells)];

    public double[][] Project(DriverChanges changes)
    {
        var held = Array.ConvertAll(Rows.All(Cells.Count), cell => Held(cell, changes));
        return [.. AtOrigin.Zip(Takes, (counted, takes) =>
        {
            double ByLaw(int period) => held.Zip(takes, (people, share) => share * people[period]).Sum();
            double Unjoined(int day) => day == Timeline.Origin ? 1 : Math.Max(0, 1 - (day - Timeline.Origin) / Join);
            var gap = counted - ByLaw(0);
            return Timeline.Ends.Select((day, period) => Math.Max(0, ByLaw(period) + gap * Unjoined(day))).ToArray();
        })];
    }

    /// <summary>The days on remand for each case: in all, then in each wider cell.</summary>
    public RemandCredit Credit(DriverChanges changes)
    {
        var days = Array.ConvertAll(Rows.All(WiderOfCell.Max() + 2), _ => new double[Timeline.Periods + 1]);
        for (var cell = 0; cell < Cells.Count; cell++)
        {
            var (remanded, time) = Remands(cell, changes);
            for (var period = 0; period <= Timeline.Periods; period++)
            {
                var spent = Cases[cell][0] * remanded[period] * time[period];
                days[0][period] += spent;
                days[WiderOfCell[cell] + 1][period] += spent;
            }
        }

        return new RemandCredit(
            CreditedTo,
            Array.ConvertAll(days, own => Array.ConvertAll(own, total => own[0] > 0 ? total / own[0] : 1)),
            record => WiderOfRecord[record] + 1);
    }

    private double[] Held(int cell, DriverChanges changes)
    {
        var cases = changes.Apply(new Control(Driver.Cases, Cells), cell, Timeline, period => Cases[cell][period]);
        var (remanded, time) = Remands(cell, changes);
        return [.. cases.Select((aYear, period) => aYear * remanded[period] * time[period] / Duration.DaysInYear)];
    }

    private (double[] Share, double[] Days) Remands(int cell, DriverChanges changes) => (
        changes.Apply(new Control(Driver.ShareRemanded, Cells), cell, Timeline, period => Remanded[cell][period], 1),
        changes.Apply(new Control(Driver.TimeOnRemand, Cells), cell, Timeline, period => Days[cell][period]));
}
