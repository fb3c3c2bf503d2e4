namespace Muster.Projects;

/// <summary>A scenario that is being built or edited, and is not yet saved.</summary>
/// <param name="Name">Its name in the results.</param>
/// <param name="Title">What it is, in words; may be empty.</param>
/// <param name="Changes">Its own changes, in order.</param>
internal sealed record Sketch(string Name, string Title, IReadOnlyList<ChangeSketch> Changes)
{
    /// <summary>Where its settings are said to stand, since they are in no file.</summary>
    public static readonly Place Place = new("the new scenario");

    /// <summary>Its other settings, such as <c>include</c> and <c>assume</c>, as they will be written.</summary>
    public Mapping Others { get; private init; } = new([], Place);

    /// <summary>The saved scenario that it will replace, as it was when opened; null if it is new.</summary>
    public Mapping? Original { get; init; }

    /// <summary>The name of that scenario.</summary>
    public string? Replaces => Original?["name"]?.Text?.Trim();

    /// <summary>Its name in the results until it is saved. A star tells it from the saved version.</summary>
    public string TrialName =>
        Name.Trim() + (Name.Trim().Equals(Replaces, StringComparison.OrdinalIgnoreCase) ? "*" : "");

    /// <summary>A scenario with one change, for everyone.</summary>
    public static Sketch New(Plan plan, LeverChoice lever) =>
        new(FreeName(plan, "proposal"), "", [ChangeSketch.New(lever, plan.Settings)]);

    /// <summary>A scenario from its settings, and its changes as a form holds them.</summary>
    public static Sketch Of(Mapping scenario, IEnumerable<ChangeSketch> changes) =>
        new(scenario["name"]?.Text ?? "", scenario["title"]?.Text ?? "", [.. changes])
        {
            Others = scenario.Keeping(key => key is not ("name" or "title" or "changes")),
        };

    /// <summary>A saved scenario as it is written, to be saved in its place.</summary>
    public static Sketch Editing(string name, Plan plan, Facets facets)
    {
        var saved = plan.Settings.Scenarios.First(one => one.Name.Text == name);
        var written = (Mapping)saved.Written;
        return Of(written, saved.Changes.Select(change => ChangeSketch.Of(change, facets))) with { Original = written };
    }

    /// <summary>
    /// A scenario that gives the same numbers as one in the project, with what it includes written out.
    /// </summary>
    public static Sketch CopyOf(Scenario scenario, Plan plan, Facets facets)
    {
        var changes = scenario.Changes.Select(change =>
            ChangeSketch.Of(change.Settings, facets).With("name", scenario.Changes.Length == 1 ? null : change.Name));

        // As it was written, since 1/3 would not survive being written out as a percentage.
        var discount = plan.Settings.Scenarios.OrderBy(one => one.Name.Text != scenario.Name)
            .FirstOrDefault(one => one.Discount == scenario.Discount);
        return new Sketch(FreeName(plan, scenario.Name), "", [.. changes])
            .With("assume", Assumed(scenario.Assumptions))
            .ComparedTo(scenario.CompareTo)
            .With("discount", scenario.Discount.Value == 0 ? null : (Node?)discount?.Written["discount"]);
    }

    /// <summary>Assumptions as one setting, in which the last word on each path holds; null for none.</summary>
    public static Mapping? Assumed(IEnumerable<Named<Written>> assumptions) =>
        assumptions.Reverse().DistinctBy(one => one.Name.Text).Reverse()
            .Select(one => (new Scalar(one.Name.Text, one.Name.Place), (Node)one.Value)).ToList() is [_, ..] entries
            ? new Mapping(entries, Place)
            : null;

    /// <summary>The items of a list, for which a single item may stand.</summary>
    public static IReadOnlyList<Node> ItemsOf(Node? list) =>
        list is null or { IsEmpty: true } ? [] : (list as Sequence)?.Items ?? [list];

    public static Scalar Value(string text) => new(text, Place, written: "\"\"");

    public static Expression Parse(string condition) => Expression.Parse(condition, _ => Place);

    /// <summary>With one change replaced, or taken out if there is no replacement.</summary>
    public Sketch Replace(int position, ChangeSketch? change) => this with
    {
        Changes = [.. Changes.Select((old, index) => index == position ? change : old).OfType<ChangeSketch>()],
    };

    /// <summary>Without that very change. Asking twice takes out no other.</summary>
    public Sketch Without(ChangeSketch change) =>
        Changes.Contains(change) ? this with { Changes = [.. Changes.Where(other => other != change)] } : this;

    /// <summary>With one of its <see cref="Others"/> replaced, or taken out.</summary>
    public Sketch With(string key, Node? value) =>
        this with { Others = value is null ? Others.Keeping(other => other != key) : Others.With(Value(key), value) };

    public Sketch ComparedTo(string scenario) =>
        With("compare-to", scenario == ScenarioSettings.Baseline ? null : Value(scenario));

    /// <summary>With its paths starting at a folder within the project's, as in a bill's own file.</summary>
    public Sketch From(string? folder) =>
        string.IsNullOrEmpty(folder) ? this : this with { Changes = [.. Changes.Select(one => one.From(folder))] };

    /// <summary>
    /// The sketch once the project's files have changed. It follows its original to a new name. If that has been
    /// edited or deleted, it becomes a new scenario, so that neither version is lost.
    /// </summary>
    public Sketch Within(Plan plan)
    {
        var saved = plan.Settings.Scenarios.Select(one => (Mapping)one.Written).ToList();
        if (Original is null || saved.Exists(one => NodeText.Same(one, Original)))
            return this;
        var renamed = saved.FindAll(one => NodeText.Same(one.With(Value("name"), Original["name"]!), Original));
        return renamed is [var same] && !plan.Scenarios.Any(one => one.Name == Replaces)
            ? this with { Original = same, Name = Name.Trim() == Replaces ? same["name"]!.Text! : Name }
            : With("preferred", null) with { Original = null, Name = FreeName(plan, Name.Trim()) };
    }

    /// <summary>Its settings, as they are saved.</summary>
    public Mapping ToNode()
    {
        List<(Scalar, Node)> settings = [(Value("name"), Value(Name.Trim()))];
        if (!string.IsNullOrWhiteSpace(Title))
            settings.Add((Value("title"), Value(Title == Original?["title"]?.Text ? Title : Title.Trim())));
        settings.AddRange(Others.Entries);
        if (Changes is [var only] && Original?["changes"] is Mapping)
            settings.Add((Value("changes"), only.InOrder()));
        else if (Changes.Count > 0)
            settings.Add((Value("changes"), new Sequence([.. Changes.Select(one => one.InOrder())], Place)));
        return new Mapping(settings, Place);
    }

    private static string FreeName(Plan plan, string stem) =>
        Enumerable.Range(2, ProjectSettings.MostScenarios).Select(number => $"{stem}-{number}").Prepend(stem).First(
            name => !plan.Scenarios.Any(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)));
}
