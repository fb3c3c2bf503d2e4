namespace Muster.Simulation;

/// <summary>
/// Turns one cell's count at each period's end into the mean of its daily counts, by noting the day of every flow.
/// The difference is entered as an adjustment, so the flows stay as they are.
/// </summary>
internal sealed class Averaging(Layout layout, Timeline timeline)
{
    private readonly double[][] differences =
        Array.ConvertAll(Rows.All(layout.Bands.Count), _ => new double[timeline.Periods + 1]);

    private readonly int[] lastNoted = new int[layout.Bands.Count];
    private int firstNoted = int.MaxValue;

    /// <summary>People who come on a day were missing from the period's earlier days. Leavers are negative.</summary>
    public void Note(double people, int band, int period, double day)
    {
        if (period == 0)
            return;
        differences[band][period] -= people * (day - timeline.Ends[period - 1] - 1) / timeline.Days(period);
        (firstNoted, lastNoted[band]) = (Math.Min(firstNoted, period), Math.Max(lastNoted[band], period));
    }

    /// <summary>Moves what has been noted into a cell's categories.</summary>
    public void Post(int cell, Ledger ledger)
    {
        var ageing = layout.AgeingRows(cell);
        for (var band = 0; band < differences.Length; band++)
        {
            if (lastNoted[band] == 0)
                continue;
            var people = differences[band].AsSpan(firstNoted..(lastNoted[band] + 1));
            foreach (var row in layout.SteadyRows(cell))
                Add(people, ledger.Adjustments(row)[firstNoted..]);
            for (var index = band; index < ageing.Length; index += differences.Length)
                Add(people, ledger.Adjustments(ageing[index])[firstNoted..]);
            people.Clear();
            lastNoted[band] = 0;
        }

        firstNoted = int.MaxValue;
    }

    /// <summary>A period's difference is its own, so the next period takes it back.</summary>
    private static void Add(ReadOnlySpan<double> people, Span<double> adjustments)
    {
        for (var period = 0; period < people.Length; period++)
        {
            adjustments[period] += people[period];
            if (period + 1 < adjustments.Length)
                adjustments[period + 1] -= people[period];
        }
    }
}
