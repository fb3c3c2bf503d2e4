namespace Muster.Simulation;

/// <summary>
/// The flows of every category in every period. The population is their running sum, so stocks and flows cannot
/// disagree; and ledgers add, so the effect of a change is a ledger too.
/// </summary>
internal sealed class Ledger(Layout layout, Timeline timeline)
{
    private readonly int width = timeline.Periods + 1;
    private readonly Flows[] flows = new Flows[layout.Categories.Count * (timeline.Periods + 1)];
    private readonly double[] none = new double[timeline.Periods + 1];
    private double[]? adjustments;

    public Layout Layout => layout;

    public Timeline Timeline => timeline;

    /// <summary>A category's flows, by period. Row 0 is the total.</summary>
    public Span<Flows> this[int row] => flows.AsSpan(row * width, width);

    /// <summary>Adds a multiple of another ledger, <paramref name="later"/> periods on.</summary>
    public void Add(Ledger other, double scale = 1, int later = 0)
    {
        for (var row = 0; row < layout.Categories.Count && later < width; row++)
        {
            Flows.Add(other[row][..^later], scale, this[row][later..]);
            for (var period = 0; other.adjustments is not null && period + later < width; period++)
                Adjust(row, period + later, scale * other.adjustments[row * width + period]);
        }
    }

    /// <summary>Changes in a category's population, by period, that are nobody's admission or release.</summary>
    public ReadOnlySpan<double> Adjustments(int row) =>
        adjustments is null ? none : adjustments.AsSpan(row * width, width);

    /// <summary>Adds people who are counted without records to a category, at the end of each period.</summary>
    public void AddLevel(int row, ReadOnlySpan<double> people)
    {
        for (var period = 0; period < width; period++)
            Adjust(row, period, people[period] - (period == 0 ? 0 : people[period - 1]));
    }

    /// <summary>A category's population at the end of each period.</summary>
    public double[] Population(int row = 0)
    {
        var population = new double[width];
        var own = this[row];
        var sum = 0.0;
        for (var period = 0; period < width; period++)
            population[period] = sum += own[period].Net + (adjustments?[row * width + period] ?? 0);
        return population;
    }

    private void Adjust(int row, int period, double people) =>
        (adjustments ??= new double[flows.Length])[row * width + period] += people;
}
