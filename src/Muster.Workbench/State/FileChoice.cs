namespace Muster.Workbench;

/// <summary>A file that is ticked for a first project, and where its table is.</summary>
/// <param name="File">The file.</param>
/// <param name="Sheets">Its sheets, or the files in an archive; none unless it holds several tables.</param>
internal sealed record FileChoice(InputFile File, IReadOnlyList<string> Sheets)
{
    private static readonly string[] Containers = [".xlsx", ".xlsm", ".xls", ".ods", ".zip"];

    /// <summary>Null for those that Muster finds a use for.</summary>
    public string? Sheet { get; init; }

    public int? HeaderLine { get; init; }

    /// <summary>The reader names the sheets when it is not told which of several to take.</summary>
    public IReadOnlyList<string> FindSheets()
    {
        var source = new Source(File.Name, new ReadOptions { Uses = _ => false }, new Findings());
        if (Containers.Contains(Path.GetExtension(File.Name), StringComparer.OrdinalIgnoreCase))
            new Findings().Try(() => TableFile.Read(File, source));
        return source.Choices;
    }

    /// <summary>Reads the files, and guesses what they are.</summary>
    public static Draft Read(IEnumerable<FileChoice> choices, ReadOptions options) => new(
        Kinds.Together(
        [
            .. choices.SelectMany(
                one => Opening.Read(one.File, options with { Sheet = one.Sheet, HeaderLine = one.HeaderLine })),
        ]),
        null);
}
