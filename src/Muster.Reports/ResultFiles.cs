namespace Muster.Reports;

/// <summary>The forms in which results can be written.</summary>
[Flags]
public enum Formats
{
    /// <summary>Only <c>run.json</c>.</summary>
    None = 0,

    /// <summary>Tidy tables, one file each.</summary>
    Csv = 1,

    /// <summary><c>report.html</c>.</summary>
    Html = 4,

    /// <summary>Every form.</summary>
    All = Csv | Html,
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
    /// <exception cref="InputException">The folder cannot be written to.</exception>
    public static IReadOnlyList<string> Save(
        this Results results, string folder, Formats formats = Formats.All, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(results);
        var outputs = new List<Output>();
        if (formats.HasFlag(Formats.Html))
            outputs.Add(new("report.html", to => Page.Write<Report>(new ReportView(results), Words.In(results.Settings.Language), to)));
        outputs.AddRange(
            new ResultTables(results).All().Where(table => formats.HasFlag(Formats.Csv) || table.Name == "skipped-rows")
                .Select(Output.Csv));

        string[] names = [.. outputs.Select(output => output.Name), RunRecord.Name];
        outputs.Add(new Output(RunRecord.Name, stream => RunRecord.Write(results, names, stream)));
        OutputFolder.Replace(folder, outputs, () => RunRecord.OutputsIn(folder), results.Inputs, cancellation);
        return names;
    }
}
