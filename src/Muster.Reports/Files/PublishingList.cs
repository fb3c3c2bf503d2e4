namespace Muster.Reports;

/// <summary>
/// <c>publishing.csv</c>: whether each file in a results folder may be published. It is written only for a project that
/// asks for disclosure control.
/// </summary>
internal static class PublishingList
{
    public const string Name = "publishing.csv";

    /// <param name="folder">The results folder, as it is before the run's files go in.</param>
    /// <param name="written">The names of the run's files.</param>
    /// <param name="rules">The project's rules.</param>
    public static Output Of(string folder, IReadOnlyList<string> written, DisclosureRules rules) => Output.Csv(new(
        Path.GetFileNameWithoutExtension(Name),
        "Files that may be published",
        "file,publish,reason",
        rows =>
        {
            foreach (var name in written.Order(StringComparer.Ordinal))
            {
                var danger = DangerIn(name);
                rows.Text(name).Text(danger is null ? "yes" : "no").Text(danger ?? "").End();
            }

            foreach (var name in Others(folder, [.. written, .. RunRecord.OutputsIn(folder)]))
            {
                var isStale = ControlStamps.IsStale(folder, name, rules);
                rows.Text(name).Text(isStale ? "no" : "alone").Text(isStale
                    ? "It was not written under these disclosure rules."
                    : "Another command wrote it, and it was not checked against this run's files.").End();
            }
        }));

    /// <summary>Warns of the files that lie beside a run's and have not had its disclosure control.</summary>
    public static IEnumerable<Problem> Stale(string folder, IReadOnlyList<string> written, Results results)
    {
        var rules = DisclosureRules.Of(results.Settings);
        List<string> stale =
            rules.IsOn ? [.. Others(folder, written).Where(name => ControlStamps.IsStale(folder, name, rules))] : [];
        if (stale.Count > 0)
        {
            yield return new Problem(
                new Place(folder),
                $"{Phrase.Some(stale, 5)} {(stale.Count == 1 ? "was" : "were")} not written under this project's "
                + "`suppress-below` and `round-counts`, and may show what the results hide.",
                $"Write each again, or move it out of the folder before you publish. {Name} lists every file.");
        }
    }

    private static string? DangerIn(string name) => name switch
    {
        RunRecord.Name => "It keeps every warning and learned count, whole.",
        "skipped-rows.csv" => "It points to single records.",
        _ => null,
    };

    /// <summary>Those in subfolders too, but not hidden files, nor those that are being written.</summary>
    private static IEnumerable<string> Others(string folder, IEnumerable<string> ours) => Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 })
            .Select(path => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/'))
            .Where(name => !name.StartsWith('.')).Except(ours).Order(StringComparer.Ordinal);
}
