namespace Muster;

/// <summary>One stay's story: where its record is, the steps to its release, and where they lead.</summary>
internal sealed record Story(Place Place, IReadOnlyList<string> Steps, IReadOnlyList<ReleaseDate> Releases);

/// <summary>Finds a person's records, and explains their release dates.</summary>
internal sealed class Lookup(Projection projection, Scenario scenario)
{
    private readonly Records records = projection.Plan.Settings.Data.HasRecords
        ? projection.Evidence.Records
        : throw new InputException(default, "this project has only counts, and so no person to explain.");

    public IEnumerable<Story> ById(string id)
    {
        var ids = records.Attributes.GetValueOrDefault("id") as TextColumn ?? throw new InputException(
            default, "the records have no column `id`.", "Name the record by its line instead, with --line.");
        var same = ids.ReadDistinct(cell => cell.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase));
        return Explain(record => same[ids.Codes[record]], $"the id {Phrase.Quote(id)}");
    }

    public IEnumerable<Story> ByLine(int line) =>
        Explain(record => records.PlaceOf(record).Line == line, $"line {line}");

    private IEnumerable<Story> Explain(Func<int, bool> wanted, string what)
    {
        var (before, outcome) = projection.Enact(scenario, totalOnly: true);
        var found = Rows.Where(
            records.Count, record => wanted(record) && before.Prison.HasStays(record) && records.Weight[record] > 0);
        if (found.Length == 0)
        {
            throw new InputException(
                default,
                $"no record admitted by {Day.Text(records.Origin)} has {what}.",
                "Rows after the origin, rows left out and rows of weight 0 are not used.");
        }

        return found.OrderBy(record => records.Admitted[record]).Select(record =>
        {
            var explanation = new Explanation(before.Prison, record, outcome);
            return new Story(records.PlaceOf(record), [.. explanation.Steps()], ReleaseDate.Of(explanation.Ways()));
        });
    }
}
