namespace Muster.Reports;

/// <summary>The forms in which results can be written.</summary>
[Flags]
public enum Formats
{
    /// <summary>Only <c>run.json</c>.</summary>
    None = 0,

    /// <summary>Tidy tables, one file each.</summary>
    Csv = 1,

    /// <summary><c>results.xlsx</c>.</summary>
    Xlsx = 2,

    /// <summary><c>report.html</c>.</summary>
    Html = 4,

    /// <summary>Every form.</summary>
    All = Csv | Xlsx | Html,
}

/// <summary>Writes a results folder.</summary>
public static class ResultFiles
{
    /// <summary>Replaces the last run's files in a folder, together or not at all.</summary>
    /// <param name="results">The results.</param>
    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="formats">The forms to write. <c>run.json</c> is always written.</param>
    /// <param name="cancellation">Stops the writing, and leaves the earlier files.</param>
    /// <returns>The names of the files written.</returns>
    /// <exception cref="InputException">The folder cannot be written to, or has another file in the way.</exception>
    public static IReadOnlyList<string> Save(
        this Results results, string folder, Formats formats = Formats.All, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(results);
        var published = new Published(results);
        var tables = new ResultTables(published);

        // The slowest come first, so that the cores finish together.
        var outputs = new List<Output>();
        if (formats.HasFlag(Formats.Html))
            outputs.Add(Report(published, folder));
        if (formats.HasFlag(Formats.Xlsx))
            outputs.Add(Workbook(published));
        if (formats.HasFlag(Formats.Csv))
            outputs.AddRange(tables.All().Select(Output.Csv));
        outputs.AddRange(tables.Skipped().Select(Output.Csv));

        string[] names = [.. outputs.Select(output => output.Name), RunRecord.Name];
        outputs.Add(new Output(RunRecord.Name, stream => RunRecord.Write(published, names, stream)));
        OutputFolder.Replace(folder, outputs, () => EarlierRun(folder, names), results.Inputs, cancellation);
        return names;
    }

    /// <param name="published">The results.</param>
    /// <param name="folder">Where a backtest and tracking may have been written; null to show none.</param>
    internal static Output Report(Published published, string? folder) => new("report.html", stream =>
    {
        var view = new ReportView(published, folder);
        Page.Write<Report>(view, view.Words, stream);
    });

    internal static Output Workbook(Published published) =>
        new("results.xlsx", stream => new ResultsWorkbook(published).Write(stream));

    /// <summary>The last run's files. Any other file is the user's, and is never replaced.</summary>
    private static List<string> EarlierRun(string folder, string[] names)
    {
        var earlier = RunRecord.OutputsIn(folder).ToList();
        var theirs = names.Except(earlier).Where(name => File.Exists(Path.Combine(folder, name))).ToList();
        return theirs.Count == 0 ? earlier : throw new InputException(
            new Place(folder),
            $"writing here would replace {Phrase.Some(theirs, 5)}, which no {RunRecord.Name} lists as a run's own.",
            $"Move or delete {(theirs.Count == 1 ? "it" : "them")}, or choose another --out.");
    }
}
