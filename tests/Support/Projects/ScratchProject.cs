namespace Muster.Testing;

/// <summary>A project file and its data, written into a scratch folder.</summary>
internal sealed class ScratchProject : IDisposable
{
    private readonly Scratch scratch = new();

    /// <param name="yaml">The text of <c>muster.yaml</c>.</param>
    /// <param name="files">The files that it names.</param>
    public ScratchProject(string yaml, params IEnumerable<(string Name, string Text)> files)
    {
        foreach (var (name, text) in files.Prepend((ProjectSettings.FileName, yaml)))
            Write(name, text);
    }

    public string Folder => scratch.Folder;

    /// <summary>The path of a file in the folder.</summary>
    public string this[string name] => scratch[name];

    /// <summary>Runs a project whose files are not needed afterwards.</summary>
    public static Results Results(string yaml, params IEnumerable<(string Name, string Text)> files)
    {
        using var project = new ScratchProject(yaml, files);
        return project.Run();
    }

    /// <summary>What a project that must be refused is refused with, as the user would read it.</summary>
    public static string Refusal(string yaml, params IEnumerable<(string Name, string Text)> files) =>
        Assert.Throws<InputException>(() => Results(yaml, files)).Message;

    /// <summary>A project fitted at its origin, for a test that looks at more than its results.</summary>
    public static Projection Projection(string yaml, params IEnumerable<(string Name, string Text)> files)
    {
        using var project = new ScratchProject(yaml, files);
        return Project.Load(project.Folder).Open(default).WithHeadline();
    }

    /// <summary>Adds or replaces a file.</summary>
    public void Write(string name, string text) => scratch.Write(name, text.TrimEnd('\n'));

    public Results Run(RunOptions options = null) => Project.Load(Folder).Run(options);

    public void Dispose() => scratch.Dispose();
}
