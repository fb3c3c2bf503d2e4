using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>Reads a sketch into typed settings, by the code that would read it from the file.</summary>
internal static class SketchBinding
{
    private const int LinesToAChange = 1_000;

    /// <summary>Which of a sketch's changes a place is in, from 0; null if it is in none.</summary>
    public static int? ChangeAt(Place place) =>
        place.File == Sketch.Place.File && place.Line >= LinesToAChange ? place.Line / LinesToAChange - 1 : null;

    /// <summary>The plan with the sketch as its last scenario. Only the sketch's own settings are read.</summary>
    /// <exception cref="InputException">The sketch has mistakes.</exception>
    public static Plan AddedTo(this Sketch sketch, Plan plan) => AddedTo(sketch, plan, moved: null);

    private static Plan AddedTo(Sketch sketch, Plan plan, (Place, int)? moved)
    {
        var binder = new Binder(new Findings()) { Moved = moved, OpenTable = file => TableIn(plan, file) };
        var tried = sketch.With("preferred", null) with { Name = sketch.TrialName };
        var settings = binder.Read<ScenarioSettings>(Numbered(tried.ToNode()), "scenarios");
        binder.Findings.StopOnErrors();
        var project = plan.Settings with { Scenarios = [.. plan.Settings.Scenarios, settings!] };
        project.Check(binder.Findings);
        binder.Findings.StopOnErrors();

        var scenario = PlanReader.Beside(plan, settings!, binder, assumptions => Assuming(plan, assumptions));
        var own = binder.Ranges.Where(place => place.File == Sketch.Place.File).OrderBy(place => place.Line);
        return plan with
        {
            Scenarios = [.. plan.Scenarios, scenario],
            Ranges =
            [
                .. plan.Ranges.Select(
                    range => range with { At = end => AddedTo(sketch, range.At(end), (range.Place, end)) }),
                .. own.Select(place => new SettingRange(place, end => AddedTo(sketch, plan, (place, end)))),
            ],
        };
    }

    /// <summary>The settings of a scenario that assumes the same, whatever its name. They are fitted already.</summary>
    private static ProjectSettings? Assuming(Plan plan, Named<Written>[] assumptions) => plan.Scenarios
        .FirstOrDefault(one => NodeText.Same(Sketch.Assumed(one.Assumptions), Sketch.Assumed(assumptions)))?.Settings;

    /// <summary>A form has no table of its own, but a copy has that of a change in the project.</summary>
    private static Table? TableIn(Plan plan, FileSettings file) => plan.Scenarios
        .SelectMany(scenario => scenario.Changes, (_, change) => change.Settings)
        .FirstOrDefault(change => JsonNode.DeepEquals(SettingsJson.Of(change.Table), SettingsJson.Of(file)))
        ?.Grid?.Cells;

    /// <summary>Gives each field of the changes a place of its own, since a range is known by its place.</summary>
    private static Mapping Numbered(Mapping scenario)
    {
        var line = 0;
        var changes = Sketch.ItemsOf(scenario["changes"]).Select((change, index) =>
        {
            line = (index + 1) * LinesToAChange;
            return Placed(change);
        });
        return scenario.With(Sketch.Value("changes"), new Sequence([.. changes], Sketch.Place));

        Node Placed(Node node)
        {
            var place = Sketch.Place with { Line = ++line };
            return node switch
            {
                Mapping fields => new Mapping([.. fields.Entries.Select(one => (one.Key, Placed(one.Value)))], place),
                Sequence list => new Sequence([.. list.Items.Select(Placed)], place),
                _ => new Scalar(node.Text!, place, written: node.IsEmpty ? "" : "\"\""),
            };
        }
    }
}
