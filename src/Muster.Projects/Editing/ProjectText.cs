using System.Text;

namespace Muster.Projects;

/// <summary>A project file as it was when it was read. It is saved only over those very bytes.</summary>
internal sealed class ProjectText
{
    private readonly InputFile file;
    private readonly byte[] bytes;
    private readonly Encoding encoding;

    /// <exception cref="InputException">The file cannot be read.</exception>
    public ProjectText(string path)
    {
        file = new InputFile(Path.GetFileName(path), path);
        bytes = file.Read(stream => new BinaryReader(stream).ReadBytes(4 * YamlFile.LongestText + 8));
        using var reader = new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false));
        Text = reader.ReadToEnd();
        encoding = reader.CurrentEncoding;
        Lines = Text.ReplaceLineEndings("\n").Split('\n');
    }

    public string Text { get; }

    public string[] Lines { get; }

    /// <summary>The line that a place names; null if the place is not a line of this file.</summary>
    public string? LineAt(Place place) => place.File == file.Name ? Lines.ElementAtOrDefault(place.Line - 1) : null;

    /// <summary>Adds a scenario to the file, keeping its comments, layout, line ends and encoding.</summary>
    /// <exception cref="InputException">The file has changed since it was read, or cannot be written.</exception>
    public void Add(Mapping scenario)
    {
        if (!Encode(Text).SequenceEqual(bytes))
            throw new InputException(new Place(file.Name), "this is not plain text, so nothing can be added to it.");

        var content = Encode(Insertion.Of(file.Name, Text, scenario));
        try
        {
            Replace(File.ResolveLinkTarget(file.Path, returnFinalTarget: true)?.FullName ?? file.Path, content);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Place(file.Name), $"the scenario cannot be saved: {failure.Message}", "The file is as it was.");
        }
    }

    private byte[] Encode(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    /// <summary>The new file is written aside and swapped in whole, so a full disk cannot leave half of it.</summary>
    private void Replace(string path, byte[] content)
    {
        RefuseIfChanged(path);
        if (new FileInfo(path).IsReadOnly)
            throw new UnauthorizedAccessException("the file is read-only.");

        var aside = Path.Combine(Path.GetDirectoryName(path)!, $".muster-{Path.GetRandomFileName()}");
        var displaced = aside + ".old";
        try
        {
            // Copying first gives the new file the old one's permissions.
            File.Copy(path, aside);
            DurableFile.Write(aside, stream => stream.Write(content));
            File.Replace(aside, path, displaced);
        }
        finally
        {
            File.Delete(aside);
        }

        // An editor may have saved between the look and the swap. Then its version goes back.
        if (!IsUnchanged(displaced))
        {
            File.Move(displaced, path, overwrite: true);
            throw Changed();
        }

        File.Delete(displaced);
    }

    private void RefuseIfChanged(string path)
    {
        if (!IsUnchanged(path))
            throw Changed();
    }

    private bool IsUnchanged(string path) => File.ReadAllBytes(path).SequenceEqual(bytes);

    private InputException Changed() => new(
        new Place(file.Name),
        "this file has been edited since it was last loaded, so nothing was written.",
        "Save again once the page shows the edited project.");
}
