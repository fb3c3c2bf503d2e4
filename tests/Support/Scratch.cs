namespace Muster.Testing;

/// <summary>A folder for one test's files, removed afterwards.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("muster-test-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>Writes a file, and returns its path.</summary>
    public string Write(string name, params IEnumerable<string> lines)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], string.Join('\n', lines) + "\n");
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
