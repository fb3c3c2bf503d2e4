namespace Muster.Simulation;

/// <summary>
/// Prosecutions × imprisonment rate for each cell and financial year. A cell's recent admissions, each on its own day
/// and month, are scaled to that total: steps 3, 5 and 6 of the New Zealand Ministry of Justice (2005).
/// </summary>
/// <param name="cells">The cells.</param>
/// <param name="recent">Each cell's recent admissions, as a replay gives them.</param>
/// <param name="cases">A cell's prosecutions in the financial year of a period.</param>
/// <param name="rate">The share of them that end in prison.</param>
internal sealed class DriverArrivals(CellTable cells, Entrant[][] recent, double[][] cases, double[][] rate) : IArrivals
{
    private readonly Control prosecutions = new(Driver.Cases, cells);
    private readonly Control imprisonment = new(Driver.ImprisonmentRate, cells);
    private (int Period, Entrant[] Entrants)[][]? months;

    public IEnumerable<Control> Controls => [prosecutions, imprisonment];

    public CellTable Cells => cells;

    /// <summary>Each cell's figures in the years up to the origin.</summary>
    public required (int Year, double Cases, double Imprisoned)[][] Past { get; init; }

    /// <summary>A cell's yearly prosecutions and its imprisonment rate in each period, under some changes.</summary>
    public (double[] Cases, double[] Rate) DriversOf(int cell, Timeline timeline, DriverChanges changes) => (
        changes.Apply(prosecutions, cell, timeline, period => cases[cell][period]),
        changes.Apply(imprisonment, cell, timeline, period => rate[cell][period], most: 1));

    public IEnumerable<Intake> Project(Timeline timeline) => Project(timeline, DriverChanges.None);

    public IEnumerable<Intake> Project(Timeline timeline, DriverChanges changes)
    {
        months ??= Array.ConvertAll(recent, entrants => entrants
            .GroupBy(entrant => Month.Of(Day.ToDate(entrant.Date.Real().Day)) - timeline.MonthOf(1) + 1)
            .OrderBy(month => month.Key)
            .Select(month => (month.Key, month.ToArray()))
            .ToArray());
        return from cell in Enumerable.Range(0, cells.Count)
               let replayed = recent[cell].Sum(entrant => entrant.Weight)
               let drivers = DriversOf(cell, timeline, changes)
               from month in months[cell]
               from year in Enumerable.Range(1, timeline.Years)
               let period = month.Period + 12 * (year - 1)
               where period <= timeline.Periods
               select new Intake(month.Entrants, year, drivers.Cases[period] * drivers.Rate[period] / replayed);
    }
}
