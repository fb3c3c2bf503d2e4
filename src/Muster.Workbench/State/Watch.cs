namespace Muster.Workbench;

/// <summary>
/// Notices that files have changed. It looks rather than listens, which also works on a network drive and with
/// editors that save by renaming.
/// </summary>
internal sealed class Watch
{
    public static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private Dictionary<string, (long, DateTime)> loaded = [];
    private Dictionary<string, (long, DateTime)> seen = [];

    /// <summary>Takes some files as they are now, and forgets all others.</summary>
    public void Restart(IEnumerable<string> paths) =>
        seen = loaded = paths.Distinct().ToDictionary(path => path, Stamp);

    /// <summary>Takes in more files. Those already watched keep the state in which they were taken.</summary>
    public void Include(IEnumerable<string> paths)
    {
        foreach (var path in paths)
            loaded.TryAdd(path, Stamp(path));
    }

    /// <summary>
    /// Whether a file has changed and then rested since the last look, so that it is not half written.
    /// </summary>
    public bool HasSettledAnew()
    {
        var before = seen;
        seen = loaded.Keys.ToDictionary(path => path, Stamp);
        return seen.Except(loaded).Any() && !seen.Except(before).Any();
    }

    private static (long Length, DateTime Written) Stamp(string path)
    {
        try
        {
            // A folder gives its time here too, which moves whenever a file is put in it.
            var file = new FileInfo(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return (file.Exists ? file.Length : -1, file.LastWriteTimeUtc);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }
}
