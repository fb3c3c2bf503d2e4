namespace Muster.Simulation;

/// <summary>
/// Turns one cell's count at each period's end into the mean of its daily counts, by noting the day of every flow.
/// The difference is entered as an adjustment, so the flows stay as they are.
/// </summary>
internal sealed class Averaging(Layout layout, Timeline timeline)
{
    private readonly double[][] differences =
        Array.ConvertAll(Rows.All(layout.Bands.Count), _ => new double[timeline.Periods + 1]);

    /// <summary>People who come on a day were missing from the period's earlier days. Leavers are negative.</summary>
    public void Note(double people, int band, int period, double day)
    {
        if (period > 0)
            differences[band][period] -= people * (day - timeline.Ends[period - 1] - 1) / timeline.Days(period);
    }

    /// <summary>Moves what has been noted into a cell's categories.</summary>
    public void Post(int cell, Ledger ledger)
    {
        var ageing = layout.AgeingRows(cell);
        foreach (var (band, people) in differences.Index())
        {
            foreach (var row in layout.SteadyRows(cell))
                ledger.AddLevel(row, people);
            for (var index = band; index < ageing.Length; index += differences.Length)
                ledger.AddLevel(ageing[index], people);
            Array.Clear(people);
        }
    }
}
