using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>A scenario that is being built, and is not yet in the project file.</summary>
/// <param name="Name">Its name in the results.</param>
/// <param name="Title">What it is, in words; may be empty.</param>
/// <param name="Changes">Its changes, in order.</param>
internal sealed record Sketch(string Name, string Title, IReadOnlyList<ChangeSketch> Changes)
{
    /// <summary>Where its settings are said to stand, since they are in no file.</summary>
    public static readonly Place Place = new("the new scenario");

    /// <summary>The scenario whose assumptions, discount and comparison it has too, if it needs any.</summary>
    public string? Follows { get; init; }

    /// <summary>A scenario with one change, for everyone.</summary>
    public static Sketch New(Plan plan, LeverChoice lever) =>
        new(FreeName(plan, "proposal"), "", [ChangeSketch.New(lever, UsualStart(plan.Settings))]);

    /// <summary>
    /// A scenario that gives the same numbers as one in the project, with what it includes written out.
    /// </summary>
    public static Sketch CopyOf(Scenario scenario, Plan plan, Facets facets)
    {
        var changes = Array.ConvertAll(scenario.Changes, change => ChangeSketch.Of(change, facets));
        var plain = scenario is { Assumptions: [], Discount.Value: 0, CompareTo: ScenarioSettings.Baseline };
        return new Sketch(FreeName(plan, scenario.Name), "", changes is [var one] ? [one.With("name", null)] : changes)
        {
            Follows = plain ? null : scenario.Name,
        };
    }

    /// <summary>
    /// The first of a month, a year after the origin or a tenth of the way to the horizon if that is less.
    /// </summary>
    public static DateOnly UsualStart(ProjectSettings project) =>
        (Month.Of(project.Origin) + Math.Min(12, project.Months / 10)).LastDay.AddDays(1);

    public static Scalar Value(string text) => new(text, Place, written: "\"\"");

    public static Expression Parse(string condition) => Expression.Parse(condition, _ => Place);

    /// <summary>With one change replaced, or taken out if there is no replacement.</summary>
    public Sketch Replace(int position, ChangeSketch? change) => this with
    {
        Changes = [.. Changes.Select((old, index) => index == position ? change : old).OfType<ChangeSketch>()],
    };

    /// <summary>Its settings, as they are tried and as they are saved.</summary>
    public Mapping ToNode(Plan plan)
    {
        var model = plan.Find(Follows, Place);
        var assumed = model.Assumptions.Reverse().DistinctBy(one => one.Name.Text).Reverse()
            .Select(one => (new Scalar(one.Name.Text, one.Name.Place), (Node)one.Value)).ToList();

        // As it was written, since 1/3 would not survive being written out as a percentage.
        var discount = plan.Settings.Scenarios.OrderBy(one => one.Name.Text != Follows)
            .FirstOrDefault(one => one.Discount == model.Discount);
        (string Key, Node? Value)[] settings =
        [
            ("name", Value(Name.Trim())),
            ("title", string.IsNullOrWhiteSpace(Title) ? null : Value(Title.Trim())),
            ("assume", assumed.Count == 0 ? null : new Mapping(assumed, Place)),
            ("compare-to", model.CompareTo == ScenarioSettings.Baseline ? null : Value(model.CompareTo)),
            ("discount", model.Discount.Value == 0 ? null : (Node?)discount?.Written["discount"]),
            ("changes", Changes.Count == 0 ? null : new Sequence([.. Changes.Select(one => one.InOrder())], Place)),
        ];
        return new Mapping(
            [.. settings.Where(one => one.Value is not null).Select(one => (Value(one.Key), one.Value!))], Place);
    }

    /// <summary>Writes it into the project file, after the scenarios that are there.</summary>
    public void SaveIn(ProjectText file, Plan plan) => file.Add(ToNode(plan));

    /// <summary>The plan with this as its last scenario. Only the form's own fields are read.</summary>
    /// <exception cref="InputException">The sketch has mistakes.</exception>
    public Plan AddedTo(Plan plan) => AddedTo(plan, moved: null);

    private Plan AddedTo(Plan plan, (Place, int)? moved)
    {
        var binder = new Binder(new Findings()) { Moved = moved, OpenTable = file => TableIn(plan, file) };
        var settings = binder.Read<ScenarioSettings>(Numbered(ToNode(plan)), "scenarios");
        binder.Findings.StopOnErrors();
        var project = plan.Settings with { Scenarios = [.. plan.Settings.Scenarios, settings!] };
        project.Check(binder.Findings);
        binder.Findings.StopOnErrors();

        var (name, model) = (settings!.Name.Text, plan.Find(Follows, Place));
        var changes = Proposal.Of(name, settings.Changes);
        Proposal.Check(name, changes);
        var own = binder.Ranges.Where(place => place.File == Place.File).OrderBy(place => place.Line);
        return plan with
        {
            Scenarios =
            [
                .. plan.Scenarios,
                model with { Name = name, Title = settings.Title, Preferred = false, Changes = changes },
            ],
            Ranges =
            [
                .. plan.Ranges.Select(range => range with { At = end => AddedTo(range.At(end), (range.Place, end)) }),
                .. own.Select(place => new SettingRange(place, end => AddedTo(plan, (place, end)))),
            ],
        };
    }

    /// <summary>A form has no table of its own, but a copy has that of a change in the project.</summary>
    private static Table? TableIn(Plan plan, FileSettings file) => plan.Scenarios
        .SelectMany(scenario => scenario.Changes, (_, change) => change.Settings)
        .FirstOrDefault(change => JsonNode.DeepEquals(SettingsJson.Of(change.Table), SettingsJson.Of(file)))
        ?.Grid?.Cells;

    /// <summary>Gives each field of the changes a place of its own, since a range is known by its place.</summary>
    private static Mapping Numbered(Mapping scenario)
    {
        var line = 0;
        return scenario["changes"] is { } changes ? scenario.With(Value("changes"), Placed(changes)) : scenario;

        Node Placed(Node node)
        {
            var place = Place with { Line = ++line };
            return node switch
            {
                Mapping fields => new Mapping([.. fields.Entries.Select(one => (one.Key, Placed(one.Value)))], place),
                Sequence list => new Sequence([.. list.Items.Select(Placed)], place),
                _ => new Scalar(node.Text!, place, written: node.IsEmpty ? "" : "\"\""),
            };
        }
    }

    private static string FreeName(Plan plan, string stem) =>
        Enumerable.Range(2, ProjectSettings.MostScenarios).Select(number => $"{stem}-{number}").Prepend(stem).First(
            name => !plan.Scenarios.Any(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)));
}
