using System.Text;

namespace Muster.Projects;

/// <summary>A hidden file beside the project's, in which a sketch outlives the tool. Mistakes are kept too.</summary>
/// <param name="project">The project file's path.</param>
internal sealed class UnsavedFile(string project)
{
    private readonly string path =
        Path.Combine(Path.GetDirectoryName(project)!, $".{Path.GetFileName(project)}.unsaved");

    public string Name => Path.GetFileName(path);

    /// <summary>The sketch that was kept; null if there is none.</summary>
    /// <exception cref="InputException">The file is damaged. It is put aside, so that it is not lost.</exception>
    public Sketch? Read(Facets facets)
    {
        if (!File.Exists(path))
            return null;
        if (new Findings().Try(() => Parse(new ProjectText(path, Sketch.Place.File).Root, facets)) is { } sketch)
            return sketch;
        Guarded(() => File.Move(path, $"{path}.damaged", overwrite: true));
        throw new InputException(
            new Place($"{Name}.damaged"), "the unsaved scenario in this file cannot be read.", "Open it in an editor.");
    }

    /// <summary>Keeps a sketch in place of the last, or keeps none.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void Keep(Sketch? sketch) => Guarded(() =>
    {
        if (sketch is null)
        {
            File.Delete(path);
            return;
        }

        Node[] levers = [.. sketch.Changes.Select(change => Sketch.Value(change.Lever.Id))];
        string[] lines =
        [
            "# The scenario that is not yet saved in `muster serve`.",
            $"scenario: {NodeText.Inline(sketch.ToNode())}",
            $"levers: {NodeText.Inline(new Sequence(levers, default))}",
            $"replaces: {(sketch.Original is { } original ? NodeText.Inline(original) : "~")}",
            "",
        ];
        DurableFile.Write($"{path}.new", stream => stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
        File.Move($"{path}.new", path, overwrite: true);
    });

    private static Sketch? Parse(Node root, Facets facets)
    {
        if (root is not Mapping kept || kept["scenario"] is not Mapping scenario)
            return null;
        var changes = Sketch.ItemsOf(scenario["changes"]);
        List<ChangeSketch> read =
        [
            .. from one in changes.OfType<Mapping>().Zip(Sketch.ItemsOf(kept["levers"]))
               from lever in LeverChoice.All.Where(lever => lever.Id == one.Second.Text)
               select ChangeSketch.Of(one.First, lever, facets),
        ];
        return read.Count < changes.Count
            ? null
            : Sketch.Of(scenario, read) with { Original = kept["replaces"] as Mapping };
    }

    private void Guarded(Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Place(Name),
                "this file cannot be written, so the unsaved scenario would not outlast a restart.",
                failure.Message);
        }
    }
}
