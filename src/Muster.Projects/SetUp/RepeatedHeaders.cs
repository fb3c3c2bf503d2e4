namespace Muster.Projects;

/// <summary>A header may come twice in a file, as long as the project has no use for it.</summary>
internal static class RepeatedHeaders
{
    /// <summary>What to tell the user of such headers.</summary>
    /// <exception cref="InputException">The project would use one of them.</exception>
    public static IEnumerable<string> Check(DraftFile file)
    {
        if (file.Kind == FileKind.Unused || WideCounts.DatedFields(file.Table) is not null)
            return [];

        var repeated = file.Columns.Where(column => Headers.Twins(file.Table, column.Profile.Field).Count > 0).ToList();
        if (repeated.Find(column => column.Meaning is not null) is { Profile.Field: var used })
        {
            int[] numbers = [.. Headers.Twins(file.Table, used).Append(used).Select(field => field.Number).Order()];
            throw Headers.Ambiguous(
                new Place(file.File.Name, file.Table.HeaderLine, numbers[1]), numbers[0], Field.NameFor(used.Header));
        }

        var headers = Phrase.Some([.. repeated.Select(column => Phrase.Quote(column.Header)).Distinct()], 5);
        return repeated.Count == 0
            ? []
            : [$"In {file.Name}, some headers come more than once, and are not used: {headers}."];
    }
}
