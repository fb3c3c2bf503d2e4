namespace Muster.Simulation;

/// <summary>
/// The flows of every category in every period. The population is their running sum, so stocks and flows cannot
/// disagree; and ledgers add, so the effect of a change is a ledger too.
/// </summary>
internal sealed class Ledger(Layout layout, Timeline timeline)
{
    private readonly int width = timeline.Periods + 1;
    private readonly Flows[] flows = new Flows[layout.Categories.Count * (timeline.Periods + 1)];

    public Layout Layout => layout;

    public Timeline Timeline => timeline;

    /// <summary>A category's flows, by period. Row 0 is the total.</summary>
    public Span<Flows> this[int row] => flows.AsSpan(row * width, width);

    /// <summary>Adds a multiple of another ledger, <paramref name="later"/> periods on.</summary>
    public void Add(Ledger other, double scale = 1, int later = 0)
    {
        for (var row = 0; row < layout.Categories.Count && later < width; row++)
            Flows.Add(other[row][..^later], scale, this[row][later..]);
    }

    /// <summary>A category's population at the end of each period.</summary>
    public double[] Population(int row = 0)
    {
        var population = new double[width];
        var own = this[row];
        var sum = 0.0;
        for (var period = 0; period < width; period++)
            population[period] = sum += own[period].Net;
        return population;
    }
}
