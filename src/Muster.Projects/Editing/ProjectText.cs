using System.Text;

namespace Muster.Projects;

/// <summary>A file of the project as it was when it was read. An edit keeps its line ends and its encoding.</summary>
internal sealed class ProjectText
{
    private readonly InputFile file;
    private readonly byte[] bytes;
    private readonly Encoding encoding;

    /// <exception cref="InputException">The file cannot be read.</exception>
    public ProjectText(string path, string? name = null)
    {
        file = new InputFile(name ?? Path.GetFileName(path), path);
        bytes = file.Read(stream => new BinaryReader(stream).ReadBytes(4 * YamlFile.LongestText + 8));
        using var reader = new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false));
        Text = reader.ReadToEnd();
        encoding = reader.CurrentEncoding;
        Lines = Text.ReplaceLineEndings("\n").Split('\n');
    }

    public InputFile File => file;

    public string Text { get; }

    /// <summary>What the text says, without the files that it names.</summary>
    public Node Root => YamlFile.Read(file.Name, Text, new Findings());

    public string[] Lines { get; }

    /// <summary>The line that a place names; null if the place is not a line of this file.</summary>
    public string? LineAt(Place place) => place.File == file.Name ? Lines.ElementAtOrDefault(place.Line - 1) : null;

    /// <summary>The edit that adds a scenario after those that the file has.</summary>
    public FileEdit Adding(Mapping scenario) => Becoming(Insertion.Of(file.Name, Text, scenario));

    /// <summary>The edit that makes the file say something else, and leaves the rest of its text alone.</summary>
    public FileEdit Saying(Node wanted) => Becoming(Revision.Of(file.Name, Text, wanted));

    /// <summary>The edits that give the file a name by which no project reads it.</summary>
    public FileEdit[] SettingAside()
    {
        var aside = Enumerable.Range(1, int.MaxValue - 1).Select(turn => turn == 1 ? ".deleted" : $".deleted-{turn}")
            .First(ending => !Path.Exists(file.Path + ending));
        return [new(file.Name + aside, file.Path + aside, null, bytes), new(file.Name, file.Path, bytes, null)];
    }

    private FileEdit Becoming(string text) => Encode(Text).SequenceEqual(bytes)
        ? new FileEdit(file.Name, file.Path, bytes, Encode(text))
        : throw new InputException(new Place(file.Name), "this is not plain text, so nothing can be written to it.");

    private byte[] Encode(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
}
