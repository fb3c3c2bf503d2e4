namespace Muster.Simulation;

/// <summary>
/// The counts and flows in each level of housing, for people who agree in every column that housing is crossed with.
/// Whatever admissions, releases and deaths do not explain of a change in the count is posted as transfers.
/// </summary>
internal sealed class HousingSheet(int levels, Timeline timeline)
{
    private readonly int width = timeline.Periods + 1;
    private readonly Entry[] entries = new Entry[levels * (timeline.Periods + 1)];

    public ref Entry this[int level, int period] => ref entries[level * width + period];

    /// <param name="ledger">Gets the flows.</param>
    /// <param name="rows">A row for every level, in turn for each breakdown.</param>
    public void Post(Ledger ledger, ReadOnlySpan<int> rows)
    {
        var (flows, excess) = (new Flows[width], new double[width]);
        for (var level = 0; level < levels; level++)
        {
            var before = 0.0;
            for (var period = 0; period < width; period++)
            {
                var (own, atEnd) = (this[level, period].Flows, this[level, period].AtEnd);
                flows[period] = own with { Transfers = atEnd - before - own.Net };
                excess[period] = period == 0 ? 0 : this[level, period].PersonDays / timeline.Days(period) - atEnd;
                before = atEnd;
            }

            for (var index = level; index < rows.Length; index += levels)
            {
                Flows.Add(flows, 1, ledger[rows[index]]);
                if (timeline.Averages)
                    ledger.AddLevel(rows[index], excess);
            }
        }
    }

    /// <summary>One level in one period.</summary>
    public struct Entry
    {
        public Flows Flows;
        public double AtEnd;

        /// <summary>Kept only where the timeline asks for averages.</summary>
        public double PersonDays;
    }
}
