namespace Muster.Projects;

/// <summary>Writes a file that is about to be swapped in for another.</summary>
internal static class DurableFile
{
    /// <summary>
    /// Returns only once the bytes are on the disk. Otherwise a power cut just after the swap could leave an empty file
    /// in place of the old one.
    /// </summary>
    public static void Write(string path, Action<Stream> write)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None);
        write(stream);
        stream.Flush(flushToDisk: true);
    }
}
