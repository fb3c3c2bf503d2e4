using System.Runtime.InteropServices;

namespace Muster.Estimation;

/// <summary>
/// By how much recent stays differed from their sentence arithmetic, through earned credit, lost credit and the like:
/// the last term of equation 2 in Illinois SPAC (2018).
/// </summary>
internal sealed class Adjustment : ICellwiseStay
{
    private readonly IReadOnlyList<Trait> by;
    private readonly IReadOnlyList<double> widths;
    private readonly double enough;
    private readonly Cells cells;
    private readonly double[] exitsOfCell;
    private readonly Dictionary<long, (double Exits, double Days)> seen = [];

    /// <param name="records">All the records.</param>
    /// <param name="exits">The releases to learn from, each with its preliminary stay.</param>
    /// <param name="by">The columns that releases must share.</param>
    /// <param name="widths">The widths in days of the bands of preliminary stay, in the order to try them.</param>
    /// <param name="enough">The releases that a band must hold.</param>
    public Adjustment(
        Records records,
        IEnumerable<(int Record, double Preliminary)> exits,
        IReadOnlyList<Trait> by,
        IReadOnlyList<double> widths,
        double enough)
    {
        (this.by, this.widths, this.enough) = (by, widths, enough);
        cells = Cells.By(records.Count, by.Select(trait => trait.Values));
        exitsOfCell = new double[cells.Count];
        foreach (var (record, preliminary) in exits)
        {
            var weight = records.Weight[record];
            var difference = records.Released[record] - records.Admitted[record] - preliminary;
            exitsOfCell[cells.Of[record]] += weight;
            for (var width = 0; width < widths.Count; width++)
            {
                ref var band =
                    ref CollectionsMarshal.GetValueRefOrAddDefault(seen, Key(record, preliminary, width), out _);
                band = (band.Exits + weight, band.Days + weight * difference);
            }
        }
    }

    /// <summary>The days on which the releases fell.</summary>
    public Window? Window { get; init; }

    public IReadOnlyList<Trait> By => by;

    /// <summary>The longest preliminary stay in the band of some width that holds this one.</summary>
    public static double TopOf(double preliminary, double width) => Band(preliminary, width) * width;

    public int CellOf(int record) => cells.Of[record];

    public CellSupport SupportOf(int record) =>
        new(by.Count, exitsOfCell[cells.Of[record]], exitsOfCell[cells.Of[record]], Window);

    /// <summary>The mean difference in the first band with enough releases; all 0 if there is none.</summary>
    public (double Days, double Exits, double Width) For(int record, double preliminary)
    {
        for (var width = 0; width < widths.Count && double.IsFinite(preliminary); width++)
        {
            if (seen.TryGetValue(Key(record, preliminary, width), out var band) && band.Exits >= enough - 1e-9)
                return (band.Days / band.Exits, band.Exits, widths[width]);
        }

        return default;
    }

    public string Explain(int record, double preliminary)
    {
        var (days, exits, width) = For(record, preliminary);
        var whom = by.Count == 0 ? "" : $" with {Trait.Describe(by, record)}";
        if (exits == 0)
            return $"No adjustment: no band holds {Phrase.Number(enough)} recent releases{whom}.";

        var top = TopOf(preliminary, width);
        var band = top == 0 ? "0 days" : $"over {Phrase.Number(top - width)} and up to {Phrase.Number(top)} days";
        return $"Adjustment: {(days < 0 ? "" : "+")}{Phrase.Count(days, "day")}, the mean of "
            + $"{Phrase.Count(exits, "recent release")}{whom}, whose preliminary stay was {band}.";
    }

    /// <summary>⌈preliminary / width⌉, so 0 is a band of its own and 1,471 to 1,485 days is one of width 15.</summary>
    private static long Band(double preliminary, double width) => (long)Math.Ceiling(preliminary / width - 1e-9);

    private long Key(int record, double preliminary, int width) =>
        (Band(preliminary, widths[width]) * widths.Count + width) * cells.Count + cells.Of[record];
}
