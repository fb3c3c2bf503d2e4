namespace Muster.Simulation;

/// <summary>
/// Imagined rows after the records' own: each kind of person with a sentence in each band. They give a layout the
/// cells that a change to sentences can move people into, though no record may be there.
/// </summary>
internal sealed class ResentencedRows
{
    private readonly Records records;
    private readonly Cells kinds;
    private readonly int[] sources;
    private readonly double[] sentences;
    private readonly Dictionary<string, Trait> extended = [];

    private ResentencedRows(Records records, List<Trait> traits, SentenceBands bands)
    {
        this.records = records;
        var sentenced = new NumberColumn(
            Kind.YesNo, Array.ConvertAll(records.Sentence, days => double.IsNaN(days) ? 0.0 : 1));
        kinds = Cells.By(records.Count, traits.Select(trait => trait.Values).Concat(
            traits.SelectMany(trait => FormulaOf(trait, records)?.Inputs ?? []).Append(sentenced).Distinct()
                .Select(column => column.ToText())));
        sources = [.. kinds.Examples.SelectMany(record => Enumerable.Repeat(record, bands.Count))];

        // A sentence that is not known cannot be changed.
        sentences =
        [
            .. sources.Select((record, row) =>
                double.IsNaN(records.Sentence[record]) ? double.NaN : bands.Example(row % bands.Count)),
        ];
    }

    /// <summary>Null unless one of the traits is a band of sentence.</summary>
    public static ResentencedRows? For(Records records, List<Trait> traits) =>
        records.SentenceBands is { } bands && traits.Exists(trait => FormulaOf(trait, records) is not null)
            ? new ResentencedRows(records, traits, bands)
            : null;

    /// <summary>The record that a row is, or is modelled on.</summary>
    public int RecordOf(int row) => row < records.Count ? row : sources[row - records.Count];

    /// <summary>A trait with a value for every row.</summary>
    public Trait Extend(Trait trait)
    {
        if (extended.TryGetValue(trait.Name, out var known))
            return known;
        var imagined = FormulaOf(trait, records)?.Evaluate(sources, sentences).ToText() ?? trait.Values.Take(sources);
        var pool = new TextPool();
        var values = new TextColumn(pool, [.. trait.Values.Read(pool.Add), .. imagined.Read(pool.Add)]);
        return extended[trait.Name] = trait with { Values = values.Merged() };
    }

    /// <summary>The row that each record becomes with a sentence in the first band. The other bands follow.</summary>
    public int[] FirstRows() => Array.ConvertAll(kinds.Of, kind => records.Count + kind * records.SentenceBands!.Count);

    private static SentenceFormula? FormulaOf(Trait trait, Records records) =>
        records.SentenceFormulas.GetValueOrDefault(trait.Name) is { Limits: not null } formula ? formula : null;
}
