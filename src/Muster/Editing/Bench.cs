using Muster.Data;
using Muster.People;
using Muster.Scenarios;
using Muster.Settings;
using Muster.Uncertainties;
using Muster.Yaml;

namespace Muster.Editing;

/// <summary>
/// A project with its records loaded once and its own scenarios run, on which others can then be tried. A sketch is
/// checked and counted by the code that would run it from the file. Any thread may call it.
/// </summary>
internal sealed class Bench
{
    private static readonly int Seed = new RunOptions().Seed;

    private readonly Lock turn = new();
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, Matches> counted = [];
    private readonly DriverFacets drivers;
    private Results? lastDivided;

    /// <param name="path">The project file.</param>
    /// <param name="cancellation">Stops the loading, and all later counting.</param>
    /// <exception cref="InputException">The project would not run.</exception>
    public Bench(string path, CancellationToken cancellation)
    {
        // The text is taken first, so that an edit made during the loading counts as one made meanwhile.
        (Text, this.cancellation) = (new ProjectText(path), cancellation);
        var project = Project.Load(path);
        Saved = RunAll(project, project.Open(cancellation, Facets.Wants));
        var world = Saved.Projection.Baseline;
        drivers = new DriverFacets(world.System.Controls, Saved.Projection.Basis.Counts.Levels);
        Facets = new Facets(Records, drivers);
        Inputs = [.. Saved.Inputs.Select(input => input.Path)];
        Levers = [.. LeverChoice.In(world, hasSentences: Facets.Measure("sentence") is not null)];
    }

    public ProjectText Text { get; }

    /// <summary>The results of the scenarios in the file.</summary>
    public Results Saved { get; }

    public Plan Plan => Saved.Projection.Plan;

    public Facets Facets { get; }

    /// <summary>The levers that this project's data allows.</summary>
    public IReadOnlyList<LeverChoice> Levers { get; }

    /// <summary>The paths of the project file and of every file that it reads.</summary>
    public IReadOnlyList<string> Inputs { get; }

    public bool HasRecords => Records.Count > 0;

    public bool HasIds => Records.Attributes.ContainsKey("id");

    /// <summary>What results can be divided by: the project's breakdowns, then every other category.</summary>
    public IEnumerable<string> Breakdowns => Reported(Saved)
        .Union(Facets.Categories.Concat(drivers.Of(Driver.Population)).Select(facet => facet.Column))
        .Union(Records.HasAges ? [Layout.Age] : []);

    private Records Records => Saved.Projection.Basis.Records;

    /// <summary>A scenario to start from.</summary>
    public Sketch NewSketch() => Sketch.New(Plan, Levers[0]);

    /// <summary>The file's scenarios, and then the sketch.</summary>
    /// <param name="sketch">Null for the file's alone.</param>
    /// <param name="breakdown">One of the <see cref="Breakdowns"/> that the results must have.</param>
    /// <exception cref="InputException">The sketch has mistakes.</exception>
    public Results Try(Sketch? sketch, string? breakdown = null)
    {
        lock (turn)
        {
            var saved = breakdown is null ? Saved : DividedBy(breakdown);
            if (sketch is null)
                return saved;
            return saved.With([.. saved.All, Run(saved.Projection, Resolve(sketch, saved.Projection.Plan))]);
        }
    }

    /// <summary>
    /// The intervals of the total that a run would give. They are worked out apart, so that other calls need not wait.
    /// </summary>
    /// <param name="sketch">The sketch, if there is one.</param>
    /// <param name="scenario">The name of a scenario of the file otherwise.</param>
    /// <param name="stop">Gives them up.</param>
    public Intervals IntervalsOf(Sketch? sketch, string scenario, CancellationToken stop)
    {
        Sources sources;
        lock (turn)
            sources = Saved.Projection.Basis.Sources.Copy();
        var plan = sketch is null ? Plan : With(sketch, Plan);
        var (projection, wanted) =
            (Open(plan, sources, stop), sketch is null ? plan.Find(scenario) : plan.Scenarios[^1]);
        ScenarioResult[] results =
            [.. new[] { wanted, plan.Find(wanted.CompareTo) }.Distinct().Select(one => Run(projection, one))];
        Uncertainty.Add(projection, results, Seed);
        var all = results[0].Intervals!;
        return all with
        {
            Population = Total(all.Population),
            Impact = Total(all.Impact),
            ChanceOver = Total(all.ChanceOver),
        };

        static SortedDictionary<int, T> Total<T>(SortedDictionary<int, T> byRow) =>
            new(byRow.Where(row => row.Key == 0).ToDictionary());
    }

    /// <summary>
    /// The people whom a change could reach; null if it moves a driver that is not a count of people.
    /// </summary>
    public Matches? Reach(ChangeSketch change) => change.Lever.Moves switch
    {
        null => Count(change.Who),
        Driver.Population =>
            new(drivers.Counted(change.Who.Text.Length == 0 ? null : Sketch.Parse(change.Who.Text)), null),
        _ => null,
    };

    /// <summary>How many people with records meet a condition.</summary>
    public Matches Count(Criteria who)
    {
        const int MostRemembered = 200;
        lock (turn)
        {
            if (counted.TryGetValue(who.Text, out var known))
                return known;
            if (counted.Count > MostRemembered)
                counted.Clear();
            var condition = Saved.Projection.Basis.ConditionOf(who.Text.Length == 0 ? null : Sketch.Parse(who.Text));
            return counted[who.Text] = Matches.Of(Saved.Projection.Baseline, condition);
        }
    }

    /// <summary>Varies one number of a sketch's change until a goal is just met.</summary>
    public Solution Solve(Sketch sketch, int change, string dial, Goal goal)
    {
        lock (turn)
        {
            var scenario = Resolve(sketch, Plan);
            return new Solver(Saved.Projection, scenario, goal).Solve(scenario.Changes[change].Name, dial);
        }
    }

    /// <summary>One person's stays under a sketch, or else under a scenario of the file.</summary>
    /// <param name="sketch">The sketch, if there is one.</param>
    /// <param name="scenario">The scenario's name otherwise.</param>
    /// <param name="person">An id or, where the records have none, a line.</param>
    public IReadOnlyList<Story> Explain(Sketch? sketch, string scenario, string person)
    {
        lock (turn)
        {
            var lookup = new Lookup(Saved.Projection, sketch is null ? Plan.Find(scenario) : Resolve(sketch, Plan));
            return HasIds ? [.. lookup.ById(person)]
                : int.TryParse(person, out var line) ? [.. lookup.ByLine(line)]
                : throw new InputException(default, "the records have no ids, so give the number of a line.");
        }
    }

    /// <summary>Writes a sketch into the project file, if it runs. The bench is then out of date.</summary>
    public void Save(Sketch sketch)
    {
        Try(sketch);
        Text.Add(sketch.ToNode(Plan));
    }

    private static IEnumerable<string> Reported(Results results) =>
        results.Reported.Skip(1).Select(row => results.Layout.Categories[row].Breakdown);

    private static ScenarioResult Run(Projection projection, Scenario scenario) =>
        ScenarioRun.Of(projection, scenario, projection.Plan.Find(scenario.CompareTo), Seed, withParts: false);

    private static Results RunAll(Project project, Projection projection)
    {
        var findings = new Findings();
        var results = projection.Plan.Scenarios.Select(one => findings.Try(() => Run(projection, one))).ToList();
        findings.StopOnErrors();
        return new Results(project, projection, [.. results.OfType<ScenarioResult>()], Seed);
    }

    /// <summary>A plan on files that have been read.</summary>
    private static Projection Open(Plan plan, Sources sources, CancellationToken stop) =>
        new(plan, sources, plan.Settings.Origin, plan.Settings.Months, stop);

    /// <summary>The plan that the file would give with the sketch in it.</summary>
    private Plan With(Sketch sketch, Plan plan)
    {
        // The changes are read from their text, as if below the file's last line: a range is known by its place.
        var scenario = sketch.ToNode(plan);
        var text = new string('\n', Text.Lines.Length) + string.Join('\n', NodeText.Item(scenario));
        var written = (Mapping)((Sequence)YamlFile.Read(Sketch.Place.File!, text, new Findings())).Items[0];
        if (written["changes"] is { } changes)
            scenario = scenario.With(Sketch.Value("changes"), changes);
        return new Plan(Insertion.Into(plan.Settings.Node, scenario), new Binder(new Findings()));
    }

    /// <summary>Its settings are those already loaded, so that its baseline need not be counted again.</summary>
    private Scenario Resolve(Sketch sketch, Plan plan) =>
        With(sketch, plan).Scenarios[^1] with { Settings = plan.Find(sketch.Follows).Settings };

    /// <summary>Every breakdown slows every count, so one that the project lacks is counted apart.</summary>
    private Results DividedBy(string breakdown)
    {
        if (Reported(Saved).Contains(breakdown))
            return Saved;
        if (lastDivided is not null && Reported(lastDivided).Contains(breakdown))
            return lastDivided;
        var root = Plan.Settings.Node.With(Sketch.Value("report-by"), Sketch.Value(breakdown));
        var plan = new Plan(root, new Binder(new Findings()));
        return lastDivided = RunAll(Saved.Project, Open(plan, Saved.Projection.Basis.Sources, cancellation));
    }
}
