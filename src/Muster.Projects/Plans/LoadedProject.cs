using System.Collections.Immutable;
using System.Data.Common;
using System.Text;

namespace Muster.Projects;

/// <summary>A project file that has been read and checked, and the data files that it names.</summary>
internal sealed class LoadedProject
{
    private LoadedProject(InputFile file, string text)
        : this(file, PlanReader.Read(file.Name, text), [])
    {
    }

    private LoadedProject(InputFile file, Plan plan, ImmutableDictionary<string, byte[]> given)
    {
        (File, Plan) = (file, plan);
        Sources = new Sources(Folder, plan.Columns.Contains) { Given = given };
    }

    public InputFile File { get; }

    public Plan Plan { get; }

    public Sources Sources { get; }

    public string Folder => Path.GetDirectoryName(File.Path)!;

    /// <param name="path">The project file, or the folder that holds <c>muster.yaml</c>.</param>
    public static LoadedProject Load(string path)
    {
        const string Usual = ProjectSettings.FileName;
        var full = Path.GetFullPath(path.Length == 0 || Directory.Exists(path) ? Path.Combine(path, Usual) : path);
        if (!System.IO.File.Exists(full))
        {
            throw new InputException(
                new Place(path),
                Directory.Exists(path) ? $"this folder has no {Usual}." : "there is no such project file or folder.",
                "`muster example` lists projects to start from.");
        }

        var file = new InputFile(Path.GetFileName(full), full);
        return new LoadedProject(file, file.ReadText(text =>
        {
            var characters = new char[(int)Math.Min(YamlFile.LongestText, new FileInfo(full).Length) + 1];
            return new string(characters, 0, text.ReadBlock(characters));
        }));
    }

    /// <summary>A project that a program holds as text.</summary>
    public static LoadedProject Parse(string text, string folder)
    {
        const string Name = "project-in-code";
        var path = Path.GetFullPath(Path.Combine(folder, Name));
        return new LoadedProject(new InputFile(Name, path) { Given = Encoding.UTF8.GetBytes(text) }, text);
    }

    /// <summary>With some rows in place of a file that the project names.</summary>
    public LoadedProject With(string name, DbDataReader rows)
    {
        var named = Plan.Scenarios.Select(scenario => scenario.Settings).Distinct()
            .SelectMany(own => FileSettings.In(own)).Select(one => one.File.File?.Text).OfType<string>().Distinct()
            .ToList();
        return named.Contains(name)
            ? new LoadedProject(File, Plan, Sources.Given.SetItem(name, RowsAsText.Of(rows, new Place(name))))
            : throw new InputException(
                new Place(File.Name),
                $"the project names no file {Phrase.Quote(name)}. {Spelling.Suggest(name, named)}");
    }
}
