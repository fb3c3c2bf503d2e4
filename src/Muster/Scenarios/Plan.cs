using Muster.Modelling;
using Muster.Settings;
using Muster.Yaml;

namespace Muster.Scenarios;

/// <summary>A project file, read and checked as far as it can be without the data.</summary>
internal sealed class Plan
{
    public const int MostScenarios = 1_000;

    /// <summary>
    /// The top-level keys that a scenario may assume otherwise. The rest decide who is counted, and when.
    /// </summary>
    private static readonly string[] Assumable =
        ["mortality", "capacity", "residents", "cost", "changes", "courts", "parole-board", "overlays"];

    private readonly Binder binder;
    private readonly Dictionary<string, Scenario?> resolved = [];
    private readonly List<string> including = [];

    /// <param name="root">The file's nodes.</param>
    /// <param name="binder">Reads them. It may hold earlier findings.</param>
    public Plan(Node root, Binder binder)
    {
        this.binder = binder;
        Settings = ProjectSettings.Read(root, binder);
        if (Settings.Scenarios.Length > MostScenarios)
        {
            throw new InputException(
                Settings.Scenarios[MostScenarios].Place,
                $"a project may have {Phrase.Number(MostScenarios)} scenarios.");
        }

        var scenarios = Settings.Scenarios.Select(Resolve).ToList();
        binder.Findings.StopOnErrors();
        Scenarios = [new Scenario(ScenarioSettings.Baseline, Settings, []), .. scenarios.OfType<Scenario>()];
    }

    public ProjectSettings Settings { get; }

    /// <summary>The baseline, then the others in the order written.</summary>
    public IReadOnlyList<Scenario> Scenarios { get; }

    /// <summary>Every column that the project names.</summary>
    public IReadOnlySet<string> Columns => binder.Columns;

    /// <summary>The settings that are written as a range, each with its key.</summary>
    public IReadOnlyDictionary<Scalar, string> Ranges => binder.Ranges;

    private IEnumerable<string> Names =>
        Settings.Scenarios.Select(one => one.Name.Text).Prepend(ScenarioSettings.Baseline);

    /// <summary>The named scenario; the baseline for null.</summary>
    public Scenario Find(string? name, Place usedAt = default) =>
        Scenarios.FirstOrDefault(scenario => scenario.Name == (name ?? ScenarioSettings.Baseline))
        ?? throw Unknown(new Word(name!, usedAt));

    private InputException Unknown(Word name) =>
        new(name.Place, $"there is no scenario {Phrase.Quote(name.Text)}. {Spelling.Suggest(name.Text, Names)}");

    private Scenario? Resolve(ScenarioSettings scenario)
    {
        var name = scenario.Name.Text;
        if (resolved.TryGetValue(name, out var known))
            return known;
        including.Add(name);
        resolved[name] = binder.Findings.Try(() => Combine(scenario));
        including.Remove(name);
        return resolved[name];
    }

    private Scenario? Combine(ScenarioSettings scenario)
    {
        if (scenario.CompareTo is { } other && !Names.Contains(other.Text))
            throw Unknown(other);
        if (scenario.CompareTo?.Text == scenario.Name.Text)
            throw new InputException(scenario.CompareTo.Place, "a scenario cannot be compared to itself.");

        List<Scenario?> found =
            [.. scenario.Include.Where(name => name.Text != ScenarioSettings.Baseline).Select(Included)];
        if (found.Contains(null))
            return null;

        // Two included scenarios may both include a third, whose changes are still made only once.
        List<Scenario> parts = [.. found.OfType<Scenario>()];
        Proposal[] changes =
        [
            .. parts.SelectMany(part => part.Changes).Distinct(),
            .. Proposal.Of(scenario.Name.Text, scenario.Changes),
        ];
        Named<Node>[] assumptions = [.. parts.SelectMany(part => part.Assumptions).Distinct(), .. scenario.Assume];
        if (changes.GroupBy(change => change.Name).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new InputException(
                clash.Last().Settings.Place,
                $"\"{scenario.Name}\" has two changes named {Phrase.Quote(clash.Key)}.",
                "Rename one.");
        }

        var discounts = parts.Where(part => part.Changes.Length > 0).Select(part => part.Discount).Distinct().ToList();
        if (scenario.Discount is null && discounts.Count > 1)
        {
            throw new InputException(
                scenario.PlaceOf(nameof(scenario.Include)),
                "these scenarios have different discounts.",
                "Give this one its own `discount`.");
        }

        var settings = parts.Find(part => part.Assumptions.SequenceEqual(assumptions))?.Settings
            ?? (assumptions.Length == 0
                ? Settings
                : binder.Read<ProjectSettings>(
                    assumptions.Aggregate(Settings.Node.Keeping(key => key != "scenarios"), Assume), ""));
        return settings is null ? null : new Scenario(scenario.Name.Text, settings, changes)
        {
            Title = scenario.Title,
            Preferred = scenario.Preferred,
            Assumptions = assumptions,
            Discount = scenario.Discount ?? discounts.FirstOrDefault(),
            CompareTo = scenario.CompareTo?.Text ?? ScenarioSettings.Baseline,
        };
    }

    private Scenario? Included(Word name) => including.Contains(name.Text)
        ? throw new InputException(
            name.Place,
            "this `include` is circular: "
            + $"{string.Join(" includes ", including.SkipWhile(one => one != name.Text).Append(name.Text))}.",
            "Take one of them out.")
        : Resolve(Array.Find(Settings.Scenarios, scenario => scenario.Name.Text == name.Text) ?? throw Unknown(name));

    /// <summary>The project's nodes with one setting replaced.</summary>
    private Mapping Assume(Mapping root, Named<Node> assumption)
    {
        var (path, place) = (assumption.Name.Text.Split('.'), assumption.Name.Place);
        if (Assumable.Contains(path[0]))
            return Overlay.At(root, typeof(ProjectSettings), path, assumption.Value, place);

        var index = Array.FindIndex(Settings.Groups, group => group.Name.Text == path[0]);
        if (index < 0 || path is [_] or [_, "name" or "where", ..])
        {
            string[] choices = [.. Settings.Groups.Select(group => group.Name.Text), .. Assumable];
            throw new InputException(
                place,
                "`assume` cannot set "
                + $"{Phrase.Quote(assumption.Name.Text)}.{(index < 0 ? " " + Spelling.Suggest(path[0], choices) : "")}",
                $"Name a setting of a group's method, such as `{choices[0]}.arrivals.years`, or one under "
                + $"{string.Join(", ", Assumable)}.");
        }

        var groups = root["groups"]!;
        Node[] items = [.. (groups as Sequence)?.Items ?? [groups]];
        items[index] = Overlay.At(items[index], typeof(GroupSettings), path.AsSpan(1), assumption.Value, place);
        return root.With(new Scalar("groups", groups.Place), new Sequence(items, groups.Place));
    }
}
