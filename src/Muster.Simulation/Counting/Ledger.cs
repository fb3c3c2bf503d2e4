namespace Muster.Simulation;

/// <summary>
/// The flows of every category in every period. The population is their running sum, so stocks and flows cannot
/// disagree; and ledgers add, so the effect of a change is a ledger too. A row takes no room until it is used.
/// </summary>
internal sealed class Ledger(Layout layout, Timeline timeline)
{
    private readonly int width = timeline.Periods + 1;
    private readonly Flows[]?[] flows = new Flows[layout.Categories.Count][];
    private readonly double[]?[] adjustments = new double[layout.Categories.Count][];

    public Layout Layout => layout;

    public Timeline Timeline => timeline;

    /// <summary>A category's flows, by period. Row 0 is the total.</summary>
    public Span<Flows> this[int row] => flows[row] ??= new Flows[width];

    /// <summary>Adds a multiple of another ledger, <paramref name="later"/> periods on.</summary>
    public void Add(Ledger other, double scale = 1, int later = 0)
    {
        for (var row = 0; row < flows.Length && later < width; row++)
        {
            if (other.flows[row] is { } moving)
                Flows.Add(moving.AsSpan(..^later), scale, this[row][later..]);
            if (other.adjustments[row] is not { } adjusting)
                continue;
            var own = Adjustments(row);
            for (var period = later; period < width; period++)
                own[period] += scale * adjusting[period - later];
        }
    }

    /// <summary>Changes in a category's population, by period, that are nobody's admission or release.</summary>
    public Span<double> Adjustments(int row) => adjustments[row] ??= new double[width];

    /// <summary>Says that some admissions and releases, already entered, were moves between categories.</summary>
    public void AsTransfers(int record, int period, double admitted, double released)
    {
        foreach (var row in layout.SteadyRows(layout.CellOf(record)))
        {
            ref var own = ref this[row][period];
            (own.Admissions, own.Releases) = (own.Admissions - admitted, own.Releases - released);
            own.Transfers += admitted - released;
        }
    }

    /// <summary>Moves people of one age band into a cell's categories; out of them, if they are negative.</summary>
    public void AddTransfers(int cell, int band, int period, double people)
    {
        foreach (var row in layout.SteadyRows(cell))
            this[row][period].Transfers += people;
        var ageing = layout.AgeingRows(cell);
        for (var index = band; index < ageing.Length; index += layout.Bands.Count)
            this[ageing[index]][period].Transfers += people;
    }

    /// <summary>Adds people who are nobody's stay to a category, in each period.</summary>
    public void AddLevel(int row, ReadOnlySpan<double> people)
    {
        var own = Adjustments(row);
        for (var period = 0; period < width; period++)
            own[period] += people[period] - (period == 0 ? 0 : people[period - 1]);
    }

    /// <summary>
    /// Adds a cell that has no records to its categories, from its count at each period's end. Its average in a period
    /// is taken to lie halfway between the two ends.
    /// </summary>
    public void AddCounted(int cell, double[] atEnds)
    {
        double[] people = timeline.Averages
            ? [.. atEnds.Select((end, period) => (end + atEnds[Math.Max(0, period - 1)]) / 2)]
            : atEnds;
        foreach (var row in layout.RowsOfCounted(cell))
            AddLevel(row, people);
    }

    /// <summary>A category's population in each period: at its end, or on average if the timeline says so.</summary>
    public double[] Population(int row = 0)
    {
        var population = new double[width];
        var sum = 0.0;
        for (var period = 0; period < width; period++)
            population[period] = sum += (flows[row]?[period].Net ?? 0) + (adjustments[row]?[period] ?? 0);
        return population;
    }
}
