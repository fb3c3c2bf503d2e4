namespace Muster.Projects;

/// <summary>Reads a project's nodes into settings, and works out what each scenario includes and assumes.</summary>
internal sealed class PlanReader
{
    /// <summary>
    /// The top-level keys that a scenario may assume otherwise. The rest decide who is counted, and when.
    /// </summary>
    private static readonly string[] Assumable =
        ["mortality", "capacity", "residents", "cost", "changes", "courts", "parole-board", "overlays"];

    private readonly Binder binder;
    private readonly Dictionary<string, Scenario?> resolved = [];
    private readonly List<string> including = [];

    private PlanReader(ProjectSettings settings, Binder binder) => (this.binder, Settings) = (binder, settings);

    private ProjectSettings Settings { get; }

    /// <summary>The settings that some assumptions are known to give; null if they must be read.</summary>
    private Func<Named<Written>[], ProjectSettings?> Known { get; init; } = _ => null;

    private IEnumerable<string> Names =>
        Settings.Scenarios.Select(one => one.Name.Text).Prepend(ScenarioSettings.Baseline);

    /// <summary>Reads a project file's text, or throws with all of its mistakes.</summary>
    /// <param name="file">Its name.</param>
    /// <param name="text">Its text.</param>
    /// <param name="files">Opens the other files that it is written in; null if the text stands alone.</param>
    public static Plan Read(string file, string text, ProjectFiles? files = null)
    {
        var findings = new Findings();
        var root = YamlFile.Read(file, text, findings);
        RefuseLaterFormat(root);
        if (files is not null)
            root = findings.Try(() => new ProjectLayers(files, findings).Join(root));
        if (root is null)
            findings.StopOnErrors();
        return Read(root!, files, findings, moved: null);
    }

    /// <summary>Works out one more scenario beside those of a plan, which it may include.</summary>
    public static Scenario Beside(
        Plan plan, ScenarioSettings scenario, Binder binder, Func<Named<Written>[], ProjectSettings?> known)
    {
        var reader = new PlanReader(plan.Settings, binder) { Known = known };
        foreach (var other in plan.Scenarios)
            reader.resolved[other.Name] = other;
        var resolved = reader.Resolve(scenario);
        binder.Findings.StopOnErrors();
        return resolved!;
    }

    private static Plan Read(Node root, ProjectFiles? files, Findings findings, (Place, int)? moved)
    {
        var binder = new Binder(findings)
        {
            Moved = moved,
            FromProject = path => files?.FromProject(path) ?? path,
            OpenTable = table => files?.Table(table),
        };
        var reader = new PlanReader(ReadSettings(root, binder), binder);
        var scenarios = reader.Settings.Scenarios.Select(reader.Resolve).ToList();
        binder.Findings.StopOnErrors();
        return new Plan(reader.Settings, [.. new Plan(reader.Settings).Scenarios, .. scenarios.OfType<Scenario>()])
        {
            Columns = binder.Columns
                .Concat(scenarios.Select(one => one!.Settings).Append(reader.Settings)
                    .SelectMany(settings => settings.Caseloads).SelectMany(caseload => caseload.Needs))
                .ToHashSet(),
            Ranges =
            [
                .. from place in binder.Ranges
                   orderby (place.Line, place.Column)
                   select new SettingRange(place, end => Read(root, files, new Findings(), (place, end))),
            ],
        };
    }

    /// <summary>A later format may have keys that this version lacks, and a list of those would only mislead.</summary>
    private static void RefuseLaterFormat(Node root)
    {
        if (root["format"] is Scalar format && Numeral.TryParse(format.Text, out var number)
            && number > ProjectSettings.CurrentFormat)
        {
            throw new InputException(
                format.Place,
                $"this version of Muster reads format {ProjectSettings.CurrentFormat}, not {format.Text}.",
                "Update Muster.");
        }
    }

    private static ProjectSettings ReadSettings(Node root, Binder binder)
    {
        RefuseLaterFormat(root);
        var settings = binder.Read<ProjectSettings>(root, "");
        binder.Findings.StopOnErrors();
        return settings!;
    }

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
            throw Plan.Unknown(other, Names);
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
        Named<Written>[] assumptions = [.. parts.SelectMany(part => part.Assumptions).Distinct(), .. scenario.Assume];
        Proposal.Check(scenario.Name.Text, changes);

        var discounts = parts.Where(part => part.Changes.Length > 0).Select(part => part.Discount).Distinct().ToList();
        if (scenario.Discount is null && discounts.Count > 1)
        {
            throw new InputException(
                scenario.PlaceOf(nameof(scenario.Include)),
                "these scenarios have different discounts.",
                "Give this one its own `discount`.");
        }

        var settings = parts.Find(part => part.Assumptions.SequenceEqual(assumptions))?.Settings
            ?? Known(assumptions)
            ?? (assumptions.Length == 0
                ? Settings
                : binder.Read<ProjectSettings>(
                    assumptions.Aggregate(((Mapping)Settings.Written).Keeping(key => key != "scenarios"), Assume), ""));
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
        : Resolve(Array.Find(
            Settings.Scenarios, scenario => scenario.Name.Text == name.Text) ?? throw Plan.Unknown(name, Names));

    /// <summary>The project's nodes with one setting replaced.</summary>
    private Mapping Assume(Mapping root, Named<Written> assumption)
    {
        var (path, place) = (assumption.Name.Text.Split('.'), assumption.Name.Place);
        if (Assumable.Contains(path[0]))
            return Overriding.At(root, typeof(ProjectSettings), path, (Node)assumption.Value, place);

        var index = Array.FindIndex(Settings.Groups, group => group.Name.Text == path[0]);
        var caseload = Array.FindIndex(Settings.Caseloads, own => own.Name.Text == path[0]);
        if (caseload >= 0 && path.Length > 1 && CaseloadSettings.Assumable.Contains(path[1])
            && (index < 0 || path[1] != "arrivals"))
        {
            return With("caseloads", caseload, typeof(CaseloadSettings));
        }

        if (caseload >= 0 && index < 0)
        {
            throw new InputException(
                place,
                $"`assume` cannot set {Phrase.Quote(assumption.Name.Text)}.",
                $"Of a caseload it can set {string.Join(", ", CaseloadSettings.Assumable)}.");
        }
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

        return With("groups", index, typeof(GroupSettings));

        Mapping With(string key, int item, Type type)
        {
            var list = root[key]!;
            Node[] items = [.. (list as Sequence)?.Items ?? [list]];
            items[item] = Overriding.At(items[item], type, path.AsSpan(1), (Node)assumption.Value, place);
            return root.With(new Scalar(key, list.Place), new Sequence(items, list.Place));
        }
    }
}
