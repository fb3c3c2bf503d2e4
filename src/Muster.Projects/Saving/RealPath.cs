namespace Muster.Projects;

/// <summary>Finds where a path leads, so that two ways of naming one file can be told to be the same.</summary>
internal static class RealPath
{
    /// <summary>As many links as Linux follows before it takes them for a loop.</summary>
    private const int MostLinks = 40;

    /// <summary>The file's entry in its real folder, and then every entry that it links to in turn.</summary>
    public static IEnumerable<string> Names(string path)
    {
        for (var links = 0; links <= MostLinks; links++)
        {
            yield return path = Entry(path, MostLinks);
            if (new FileInfo(path).LinkTarget is not { } target)
                break;
            path = Path.Combine(Path.GetDirectoryName(path)!, target);
        }
    }

    /// <summary>The path with every link among its folders followed, but not the file itself.</summary>
    private static string Entry(string path, int links)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } folder)
            return path;
        for (folder = Entry(folder, links); links > 0 && new DirectoryInfo(folder).LinkTarget is { } target;)
            folder = Entry(Path.Combine(Path.GetDirectoryName(folder)!, target), --links);
        return Path.Combine(folder, Path.GetFileName(path));
    }
}
