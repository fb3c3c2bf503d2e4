using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>
/// Puts a project that is written in several files together as one, which has no <c>extends</c> and has each bill
/// written out. Every value keeps its own place.
/// </summary>
internal sealed class ProjectLayers(ProjectFiles files, Findings findings)
{
    private const int Deepest = 20;
    private const string Extends = "extends";
    private const string Scenarios = "scenarios";
    private const string Name = "name";

    /// <summary>Lists of laws, which change every figure and are easily replaced by one who meant to add.</summary>
    private static readonly string[] Laws = ["changes", "overlays"];

    public Node Join(Node root) => Join(root, [files.Project]);

    private static IReadOnlyList<Node> ItemsOf(Node? list) =>
        list is null or { IsEmpty: true } ? [] : (list as Sequence)?.Items ?? [list];

    private static string? NameOf(Node item) => item[Name]?.Text?.Trim();

    /// <summary>A scenario takes the place of an earlier one that has its name. The others come after.</summary>
    private static Sequence Added(IReadOnlyList<Node> earlier, Node own)
    {
        var (items, added) = (earlier.ToList(), new List<Node>());
        foreach (var item in ItemsOf(own))
        {
            var same = items.FindIndex(other => earlier.Contains(other) && NameOf(other) == NameOf(item));
            if (same < 0)
                added.Add(item);
            else
                items[same] = item;
        }

        return new Sequence([.. items, .. added], own.Place);
    }

    /// <summary>A section such as <c>data</c> or <c>cost</c> keeps the keys that are not given again.</summary>
    private static Mapping Merged(Mapping under, Mapping own, Type? declared)
    {
        if (declared is null || !(declared.IsSubclassOf(typeof(Section)) || Key.ValueOf(declared) is not null))
            return own;
        var both = declared.IsArray
            ? own.Entries.Aggregate(under, (merged, entry) => merged.With(entry.Key, entry.Value))
            : Overriding.Of(under, own, declared);
        return both.Keeping(key => under[key] is null || own[key] is not { IsEmpty: true });
    }

    private Node Join(Node root, List<InputFile> chain)
    {
        if (root is not Mapping own)
            return root;
        if (ItemsOf(own[Scenarios]).Any(item => item is Scalar { IsEmpty: false }))
        {
            var (key, list) = own.Entries.First(entry => entry.Key.Text == Scenarios);
            own = own.With(key, new Sequence([.. ItemsOf(list).SelectMany(WrittenOut)], list.Place));
        }

        if (own[Extends] is not Scalar { IsEmpty: false, Text: not "" } path)
            return own;
        var file = Parent(path, chain);
        return Join(files.Yaml(file, findings), [.. chain, file]) is Mapping under
            ? own.Entries.Where(entry => entry.Key.Text != Extends)
                .Aggregate(new Mapping(under.Entries, own.Place), LaidOver)
            : throw new InputException(new Place(file.Name), "a project needs keys with values, as in `key: value`.");
    }

    private InputFile Parent(Scalar written, List<InputFile> chain)
    {
        var path = files.FromProject(new Word(written.Text.Trim(), written.Place));
        var file = files.Find(path);
        if (Directory.Exists(file.Path))
            file = files.Find(path with { Text = $"{path.Text}/{ProjectSettings.FileName}" });
        var again = chain.FindIndex(other => RealPath.Names(other.Path).Intersect(RealPath.Names(file.Path)).Any());
        if (again >= 0)
        {
            throw new InputException(
                written.Place,
                "this `extends` is circular: "
                + $"{string.Join(" extends ", chain.Skip(again).Append(file).Select(one => one.Name))}.",
                "Take one of them out.");
        }

        return chain.Count <= Deepest
            ? file
            : throw new InputException(
                written.Place, $"`extends` may lead through {Deepest} files at most.", "Join some of them into one.");
    }

    private Mapping LaidOver(Mapping project, (Scalar Key, Node Value) entry)
    {
        var (name, own) = (entry.Key.Text, entry.Value);
        if (project[name] is not { } under)
            return project.With(entry.Key, own);
        if (own is { IsEmpty: true } or Sequence { Items: [] })
            return own is Sequence ? project.With(entry.Key, own) : project.Keeping(key => key != name);
        if (Laws.Contains(name) && ItemsOf(under).FirstOrDefault(law => !IsAmong(law, own)) is { } lost)
        {
            files.Warn(
                entry.Key.Place,
                $"these `{name}` replace those of {under.Place.File}, so the one at {lost.Place} does not apply.",
                "To keep it, write it here too.");
        }

        var declared = Array.Find(Key.Of(typeof(ProjectSettings)), key => key.Name == name)?.Type;
        return project.With(
            entry.Key,
            name == Scenarios ? Added(ItemsOf(under), own)
            : under is Mapping earlier && own is Mapping keys ? Merged(earlier, keys, declared)
            : own);

        static bool IsAmong(Node law, Node list) => ItemsOf(list).Any(other =>
            NameOf(law) is { } named ? named == NameOf(other) : JsonNode.DeepEquals(law.Json, other.Json));
    }

    /// <summary>The scenarios of a file or a folder. One without a name takes its file's.</summary>
    private IEnumerable<Node> WrittenOut(Node item)
    {
        if (item is not Scalar { IsEmpty: false } written)
            return [item];
        var path = files.FromProject(new Word(written.Text.Trim(), written.Place));
        return [.. (findings.Try(() => files.Bills(path)) ?? []).Select(Read).OfType<Node>()];

        Mapping? Read(InputFile file) => findings.Try(() => files.Yaml(file, findings) switch
        {
            Sequence { Items: [Mapping only] } => Named(only, file),
            Mapping bill when bill[Scenarios] is null && bill[Extends] is null => Named(bill, file),
            var other => throw new InputException(
                other.Place,
                "a file that `scenarios` names must hold one scenario.",
                "Start it with that scenario's own keys, such as `title` and `changes`."),
        });

        static Mapping Named(Mapping bill, InputFile file) => bill[Name] is not null
            ? bill
            : bill.With(
                new Scalar(Name, bill.Place),
                new Scalar(Path.GetFileNameWithoutExtension(file.Name), bill.Place, written: "\"\""));
    }
}
