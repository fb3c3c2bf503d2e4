using System.Collections.Immutable;

namespace Muster.Projects;

/// <summary>
/// The files besides its own in which a project is written: those that it extends, its bills and their tables. Each is
/// read once, and is named by its path from the project's folder.
/// </summary>
/// <param name="project">The project file.</param>
/// <param name="given">Rows that a program has given in place of a file, by that file's name.</param>
internal sealed class ProjectFiles(InputFile project, ImmutableDictionary<string, byte[]> given)
{
    private readonly string folder = Path.GetDirectoryName(project.Path)!;
    private readonly List<InputFile> opened = [];
    private readonly List<string> folders = [];
    private readonly Dictionary<Place, Table?> tables = [];
    private readonly Findings notes = new();

    public InputFile Project => project;

    public IReadOnlyList<InputFile> Opened => opened;

    /// <summary>The paths of the folders of bills.</summary>
    public IReadOnlyList<string> Folders => folders;

    public IReadOnlyList<Problem> Warnings => notes.Warnings;

    public static string TextOf(InputFile file) => file.ReadText(text =>
    {
        var length = file.Given?.Length ?? new FileInfo(file.Path).Length;
        var characters = new char[(int)Math.Min(YamlFile.LongestText, length) + 1];
        return new string(characters, 0, text.ReadBlock(characters));
    });

    public void Warn(Place place, string message, string remedy) => notes.Warn(place, message, remedy);

    /// <summary>"grid.csv" in "bills/hb1.yaml" is "bills/grid.csv".</summary>
    public Word FromProject(Word path)
    {
        var within = Path.GetDirectoryName(path.Place.File);
        return string.IsNullOrEmpty(within) || path.Text == LifeTableFile.Embedded || Path.IsPathRooted(path.Text)
            ? path
            : path with { Text = NameOf(Locate(path with { Text = $"{within}/{path.Text}" })) };
    }

    /// <summary>The file at a path from the project's folder.</summary>
    public InputFile Find(Word path) => new(NameOf(Locate(path)), Locate(path), path.Place);

    public Node Yaml(InputFile file, Findings findings)
    {
        var text = TextOf(file);
        opened.Add(file);
        return YamlFile.Read(file.Name, text, findings);
    }

    /// <summary>The YAML files of a folder in the order of their names, or else the one file.</summary>
    public IEnumerable<InputFile> Bills(Word path)
    {
        var found = Find(path);
        if (!Directory.Exists(found.Path))
            return [found];
        folders.Add(found.Path);
        var names = new DirectoryInfo(found.Path).EnumerateFiles("*", new EnumerationOptions())
            .Select(file => file.Name).Where(name => name is not ['.' or '~', ..])
            .Order(StringComparer.OrdinalIgnoreCase).ThenBy(name => name, StringComparer.Ordinal).ToLookup(IsYaml);
        foreach (var stray in names[false].Where(name => name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
                     && IsYaml(Path.GetFileNameWithoutExtension(name))))
        {
            Warn(
                new Place($"{found.Name}/{stray}"),
                "this file is not read, because its name does not end in .yaml.",
                "If it is a bill, take .txt off its name.");
        }

        return names[true].Any()
            ? names[true].Select(name => Find(path with { Text = $"{found.Name}/{name}" }))
            : throw new InputException(
                path.Place,
                $"the folder {Phrase.Quote(found.Name)} has no file whose name ends in .yaml.",
                "Put each scenario in a file of its own there. Folders within it are not read.");
    }

    /// <summary>The text of a change's table; null if there is no such file.</summary>
    public Table? Table(FileSettings file)
    {
        if (tables.TryGetValue(file.Name.Place, out var known))
            return known;
        var input = Find(file.Name) with { Name = file.Name.Text, Given = given.GetValueOrDefault(file.Name.Text) };
        if (input.Given is null && !File.Exists(input.Path))
            return tables[file.Name.Place] = null;

        var (findings, options) = (new Findings(), file.Options with { HoldsRules = true });
        var table = TableFile.Read(input, options, findings).Rename(file.Renamed).Whole();
        findings.StopOnErrors();
        opened.Add(input);
        foreach (var warning in findings.Warnings)
            notes.Warn(warning);
        return tables[file.Name.Place] = table;
    }

    private static bool IsYaml(string name) => Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml";

    /// <summary>A project written on Windows should run anywhere.</summary>
    private string Locate(Word path) => path.Text.Contains('\0', StringComparison.Ordinal)
        ? throw new InputException(path.Place, "this is not the name of a file.")
        : Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Text.Replace('\\', '/'), folder));

    private string NameOf(string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');
}
