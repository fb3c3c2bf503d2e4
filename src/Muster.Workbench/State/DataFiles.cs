namespace Muster.Workbench;

/// <summary>The files from which a first project may be made. The page can choose among these and no others.</summary>
internal static class DataFiles
{
    private const int Most = 200;

    private static readonly string[] Extensions =
        [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".gz", ".zip"];

    /// <summary>
    /// Tables in a folder and the folders just below it, by their paths from it. Links could lead out.
    /// </summary>
    public static IReadOnlyList<string> In(string folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 1,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System,
        };
        return
        [
            .. (from file in new DirectoryInfo(folder).EnumerateFiles("*", options)
                where Extensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase)
                let path = Path.GetRelativePath(folder, file.FullName)
                where file.LinkTarget is null && (path == file.Name || file.Directory!.LinkTarget is null)
                select path).OrderBy(path => path != Path.GetFileName(path))
                    .ThenBy(path => path, StringComparer.Ordinal)
            .Take(Most),
        ];
    }
}
