using System.Text;

namespace Muster.Reports;

/// <summary>
/// Moves a folder's old files out and its new ones in. A journal stands while it does, so that a swap that fails is
/// undone, and one that is killed halfway is undone by the next run.
/// </summary>
internal sealed class Swap(string folder)
{
    private readonly string aside = Path.Combine(folder, ".muster-writing");

    /// <summary>Where the new files are written.</summary>
    public string Incoming => Path.Combine(aside, "new");

    private string Outgoing => Path.Combine(aside, "old");

    private string Journal => Path.Combine(aside, "arriving.txt");

    /// <param name="names">The folder's files that are replaced or removed.</param>
    public void Make(IEnumerable<string> names)
    {
        var arriving = NamesIn(Incoming);
        Directory.CreateDirectory(Outgoing);
        DurableFile.Write(Journal, stream => stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', arriving))));
        Move(names, folder, Outgoing);
        Move(arriving, Incoming, folder);
        File.Delete(Journal);
    }

    /// <summary>Undoes an unfinished swap, and removes what was set aside.</summary>
    public void Tidy()
    {
        if (File.Exists(Journal))
        {
            var arrived = File.ReadAllLines(Journal).Select(name => Path.GetFileName(name)).Except(NamesIn(Incoming));
            Move(arrived, folder, Incoming);
            Move(NamesIn(Outgoing), Outgoing, folder);
            File.Delete(Journal);
        }

        if (Directory.Exists(aside))
            Directory.Delete(aside, recursive: true);
    }

    private static string[] NamesIn(string path) => [.. new DirectoryInfo(path).GetFiles().Select(file => file.Name)];

    private static void Move(IEnumerable<string> names, string from, string to)
    {
        foreach (var name in names.Where(name => File.Exists(Path.Combine(from, name))))
            File.Move(Path.Combine(from, name), Path.Combine(to, name));
    }
}
