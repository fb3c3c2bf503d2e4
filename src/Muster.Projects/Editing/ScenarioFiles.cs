namespace Muster.Projects;

/// <summary>
/// Works out the edits that save or delete a scenario, wherever it is written: in the project file, or in a bill's own
/// file. What the project takes from another that it extends is never changed, since others may extend that too.
/// </summary>
/// <param name="project">The project file.</param>
/// <param name="plan">What was read from it.</param>
internal sealed class ScenarioFiles(ProjectText project, Plan plan)
{
    private const string Scenarios = "scenarios";
    private const string Name = "name";

    private readonly Mapping root = (Mapping)project.Root;
    private readonly ProjectFiles paths = new(project.File, []);

    /// <summary>Whether a scenario comes from a project that this one extends.</summary>
    public bool Inherits(string scenario) => Find(scenario) is var own && !IsInline(own) && ItemNaming(own) is null;

    /// <summary>The file that a sketch would be saved in.</summary>
    public string HomeOf(Sketch? sketch) =>
        sketch?.Replaces is { } name && plan.Scenarios.Any(one => one.Name == name) && !Inherits(name)
            ? Find(name).Place.File!
            : project.File.Name;

    /// <summary>A new scenario goes after the others. A new name is also given wherever the old one is used.</summary>
    public FileEdit[] Saving(Sketch sketch)
    {
        var name = sketch.Name.Trim();
        if (sketch.Replaces is not { } old)
            return [project.Adding(sketch.ToNode())];
        if (Inherits(old))
            return name == old ? [project.Adding(sketch.ToNode())] : throw Inherited(old);

        var changed = UsersOf(old).Where(user => name != old && !Inherits(user.Name.Text))
            .ToDictionary(user => user.Name.Text, Node? (user) => Renaming((Mapping)user.Written, old, name));
        changed[old] = sketch.From(Path.GetDirectoryName(HomeOf(sketch))).ToNode();
        return Rewriting(changed);
    }

    /// <summary>A bill's own file is kept. It is taken off the project's list, or else given another ending.</summary>
    public FileEdit[] Deleting(string scenario)
    {
        if (Inherits(scenario))
            throw Inherited(scenario);
        if (UsersOf(scenario).Select(user => Phrase.Quote(user.Name.Text)).ToList() is [_, ..] users)
        {
            throw new InputException(
                default,
                $"{Phrase.Quote(scenario)} is not deleted, because other scenarios include it or are compared with it: "
                + $"{Phrase.Some(users, 5)}.",
                "Edit or delete those first.");
        }

        var own = Find(scenario);
        if (IsInline(own))
            return Rewriting(new() { [scenario] = null });
        var item = ItemNaming(own);
        return plan.Settings.Scenarios.Count(other => ItemNaming(other) == item) == 1
            ? [Listing(other => other == item ? null : other)]
            : TextOf(own).SettingAside();
    }

    private static Mapping Renaming(Mapping user, string old, string name)
    {
        return new Mapping(
            [.. user.Entries.Select(one => one.Key.Text is "include" or "compare-to" ? (one.Key, In(one.Value)) : one)],
            user.Place);

        Node In(Node node) => node is Sequence list ? new Sequence([.. list.Items.Select(In)], list.Place)
            : node.Text?.Trim() == old ? Sketch.Value(name)
            : node;
    }

    private static Mapping Nameless(Node scenario) => ((Mapping)scenario).Keeping(key => key != Name);

    private InputException Inherited(string scenario) => new(
        new Place(Find(scenario).Place.File),
        $"{Phrase.Quote(scenario)} belongs to a project that this one extends.",
        "Open that project to rename or delete it.");

    private ScenarioSettings Find(string name) => plan.Settings.Scenarios.FirstOrDefault(one => one.Name.Text == name)
        ?? throw Plan.Unknown(new Word(name, default), plan.Settings.Scenarios.Select(one => one.Name.Text));

    private IEnumerable<ScenarioSettings> UsersOf(string name) => plan.Settings.Scenarios.Where(
        other => other.CompareTo?.Text == name || other.Include.Any(included => included.Text == name));

    private bool IsInline(ScenarioSettings scenario) => scenario.Place.File == project.File.Name;

    /// <summary>The item of the project's own list that names a bill's file or its folder.</summary>
    private Node? ItemNaming(ScenarioSettings bill)
    {
        var path = PathOf(bill.Place.File!);
        return IsInline(bill) ? null : Sketch.ItemsOf(root[Scenarios]).OfType<Scalar>().FirstOrDefault(
            item => PathOf(item.Text.Trim()) is var named && (named == path || named == Path.GetDirectoryName(path)));
    }

    private string PathOf(string name) => paths.Find(new Word(name, default)).Path;

    private ProjectText TextOf(ScenarioSettings bill) => new(PathOf(bill.Place.File!), bill.Place.File);

    /// <summary>The edits that give some scenarios other settings, or take them out.</summary>
    private FileEdit[] Rewriting(Dictionary<string, Node?> changed)
    {
        var own = changed.Keys.Select(Find).ToLookup(IsInline);
        List<FileEdit> edits = [.. own[false].Select(bill => Rewriting(bill, (Mapping)changed[bill.Name.Text]!))];
        if (own[true].Any())
            edits.Add(Listing(item => changed.GetValueOrDefault(item[Name]?.Text?.Trim() ?? "", item)));
        return [.. edits];
    }

    /// <summary>A bill that takes its name from its file goes on doing so, unless it is renamed.</summary>
    private FileEdit Rewriting(ScenarioSettings bill, Mapping wanted)
    {
        var text = TextOf(bill);
        var whole = text.Root;
        if (Sketch.ItemsOf(whole) is not [Mapping old] || !NodeText.Same(Nameless(old), Nameless((Node)bill.Written)))
            throw FileEdit.Outdated(text.File.Name);
        wanted = old[Name] is null && wanted[Name]?.Text == bill.Name.Text ? Nameless(wanted) : wanted;
        return text.Saying(whole is Sequence ? new Sequence([wanted], default) : wanted);
    }

    /// <summary>An empty list is left out, since it would also take out the scenarios of an extended project.</summary>
    private FileEdit Listing(Func<Node, Node?> change)
    {
        List<Node> items = [.. Sketch.ItemsOf(root[Scenarios]).Select(change).OfType<Node>()];
        var list = root[Scenarios] is Sequence ? new Sequence(items, default) : items.FirstOrDefault();
        return project.Saying(
            items.Count == 0 ? root.Keeping(key => key != Scenarios) : root.With(Sketch.Value(Scenarios), list!));
    }
}
