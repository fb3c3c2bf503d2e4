using System.Collections.Immutable;
using System.Data.Common;
using System.Text;

namespace Muster.Projects;

/// <summary>A project file that has been read and checked, and the data files that it names.</summary>
internal sealed class LoadedProject
{
    private readonly string text;

    private LoadedProject(InputFile file, string text, ImmutableDictionary<string, byte[]> given)
    {
        var files = new ProjectFiles(file, given);
        (File, this.text, Plan) = (file, text, PlanReader.Read(file.Name, text, files));
        BillFolders = files.Folders;
        Sources = new Sources(Folder, Plan.Columns.Contains)
        {
            Given = given,
            ReadWithProject = (files.Opened, files.Warnings),
        };
    }

    public InputFile File { get; }

    public Plan Plan { get; private set; }

    /// <summary>The paths of the folders whose files are its scenarios.</summary>
    public IReadOnlyList<string> BillFolders { get; }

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
        return new LoadedProject(file, ProjectFiles.TextOf(file), []);
    }

    /// <summary>A project that a program holds as text.</summary>
    public static LoadedProject Parse(string text, string folder)
    {
        const string Name = "project-in-code";
        var path = Path.GetFullPath(Path.Combine(folder, Name));
        return new LoadedProject(new InputFile(Name, path) { Given = Encoding.UTF8.GetBytes(text) }, text, []);
    }

    /// <summary>With only the baseline, some named scenarios, and those that they are compared to.</summary>
    public LoadedProject Only(IEnumerable<string> scenarios)
    {
        var copy = (LoadedProject)MemberwiseClone();
        copy.Plan = Plan.Only(scenarios);
        return copy;
    }

    /// <summary>With some rows in place of a file that the project names.</summary>
    public LoadedProject With(string name, DbDataReader rows)
    {
        var named = Plan.Scenarios.Select(scenario => scenario.Settings).Distinct()
            .SelectMany(own => FileSettings.In(own)).Select(one => one.File.File?.Text).OfType<string>().Distinct()
            .ToList();
        return named.Contains(name)
            ? new LoadedProject(File, text, Sources.Given.SetItem(name, RowsAsText.Of(rows, new Place(name))))
            : throw new InputException(
                new Place(File.Name),
                $"the project names no file {Phrase.Quote(name)}. {Spelling.Suggest(name, named)}");
    }
}
