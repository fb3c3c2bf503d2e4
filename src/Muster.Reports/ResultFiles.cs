namespace Muster.Reports;

/// <summary>Writes a results folder.</summary>
internal static class ResultFiles
{
    /// <summary>Replaces the last run's files in a folder, together or not at all.</summary>
    /// <returns>The names of the files written.</returns>
    public static IReadOnlyList<string> Save(
        this Results results, string folder, Formats formats = Formats.All, CancellationToken cancellation = default)
    {
        var published = new Published(results).ForFiles;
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

        List<string> names = [.. outputs.Select(output => output.Name), RunRecord.Name];
        if (published.Rules.IsOn)
        {
            names.Add(PublishingList.Name);
            outputs.Add(PublishingList.Of(folder, names, published.Rules));
        }

        outputs.Add(new Output(RunRecord.Name, stream => RunRecord.Write(published, names, stream)));
        OutputFolder.Replace(folder, outputs, () => RunRecord.OutputsIn(folder), results.Inputs, cancellation);
        return names;
    }

    /// <param name="published">The results.</param>
    /// <param name="folder">Where a backtest and tracking may have been written; null to show none.</param>
    public static Output Report(Published published, string? folder) => new("report.html", stream =>
    {
        var view = new ReportView(published.ForFiles, folder);
        Page.Write<Report>(view, view.Words, stream);
    });

    public static Output Workbook(Published published) =>
        new("results.xlsx", stream => new ResultsWorkbook(published.ForFiles).Write(stream));
}
