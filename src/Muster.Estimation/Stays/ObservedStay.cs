namespace Muster.Estimation;

/// <summary>
/// People stay as long as others like them recently have: a Kaplan–Meier curve for each cell. Illinois SPAC (2018)
/// uses this for technical violators.
/// </summary>
internal sealed class ObservedStay : IStayMethod, ICellwiseStay
{
    /// <summary>A curve that is listed day by day takes up to 200 kB, so only so many are.</summary>
    private const int MostDaily = 400;

    private readonly CellFallback<KaplanMeier> curves;

    /// <param name="records">All the records.</param>
    /// <param name="peers">
    /// The records to learn from, and to give lengths to. One must be released in the window.
    /// </param>
    /// <param name="by">The columns that make a cell, the first to be kept longest.</param>
    /// <param name="days">The days to learn from.</param>
    /// <param name="enough">A cell with fewer releases drops its last column.</param>
    public ObservedStay(Records records, int[] peers, IReadOnlyList<Trait> by, DayWeights days, double enough)
    {
        var learned = 0;
        curves = new(
            records,
            peers,
            _ => true,
            by,
            days,
            enough,
            rows => new(Array.ConvertAll(rows, Watch), days.Stretches, compact: ++learned > MostDaily));

        Spell Watch(int row) => new(
            records.Admitted[row],
            Math.Min(records.Released[row], records.Origin),
            records.HasEnded(row),
            records.Weight[row]);
    }

    public IReadOnlyList<Trait> By => curves.By;

    public int CellOf(int record) => curves.CellOf(record);

    public CellSupport SupportOf(int record) => curves.SupportOf(record);

    public KaplanMeier CurveOf(int record) => curves[record].Learned;

    public void Add(in Stay person, List<Stay> stays) =>
        stays.Add(person with { Length = CurveOf(person.Record).After(-1), Observed = true });

    public IEnumerable<string> Explain(int record)
    {
        var length = CurveOf(record).After(-1);
        return curves.Explain(record, "Stays").Append(
            $"Half of them end within {Phrase.Count(length.Quantile(0.5), "day")}, "
            + $"and nine in ten within {Phrase.Count(length.Quantile(0.9), "day")}.");
    }
}
