using Muster.People;
using Muster.Scenarios;
using Muster.Settings;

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
        Facets = new Facets(Records);
        Inputs = [.. Saved.Inputs.Select(input => input.Path)];
        var sentences = Facets.Measure("sentence") is not null;
        Levers = [.. LeverChoice.All.Where(lever => sentences || !lever.NeedsSentences)];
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
    public IEnumerable<string> Breakdowns => Saved.Reported.Skip(1).Select(row => Saved.Layout.Categories[row].Breakdown)
        .Union(Facets.Categories.Select(facet => facet.Column))
        .Union(Records.HasAges ? [Layout.Age] : []);

    private Records Records => Saved.Projection.Basis.Records;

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
            var projection = saved.Projection;
            var scenario = Resolve(sketch, projection.Plan);
            var result = ScenarioRun.Of(projection, scenario, projection.Plan.Find(scenario.CompareTo), Seed);
            return new Results(saved.Project, projection, [.. saved.All, result], Seed);
        }
    }

    /// <summary>How many people meet a condition.</summary>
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

    private static Results RunAll(Project project, Projection projection)
    {
        var (plan, findings) = (projection.Plan, new Findings());
        var results = plan.Scenarios
            .Select(one => findings.Try(() => ScenarioRun.Of(projection, one, plan.Find(one.CompareTo), Seed)))
            .ToList();
        findings.StopOnErrors();
        return new Results(project, projection, [.. results.OfType<ScenarioResult>()], Seed);
    }

    /// <summary>The plan that the file would give with the sketch in it.</summary>
    private static Plan With(Sketch sketch, Plan plan) =>
        new(Insertion.Into(plan.Settings.Node, sketch.ToNode(plan)), new Binder(new Findings()));

    /// <summary>Its settings are those already loaded, so that its baseline need not be counted again.</summary>
    private static Scenario Resolve(Sketch sketch, Plan plan) =>
        With(sketch, plan).Scenarios[^1] with { Settings = plan.Find(sketch.Follows).Settings };

    /// <summary>Every breakdown slows every count, so one that the project lacks is counted apart.</summary>
    private Results DividedBy(string breakdown)
    {
        if (Has(Saved))
            return Saved;
        if (lastDivided is not null && Has(lastDivided))
            return lastDivided;
        var root = Plan.Settings.Node.With(Sketch.Value("report-by"), Sketch.Value(breakdown));
        return lastDivided = RunAll(Saved.Project, Open(new Plan(root, new Binder(new Findings())), cancellation));

        bool Has(Results results) => results.Layout.RowsOf([breakdown]).Length > 0;
    }

    /// <summary>Another plan on the files that have been read.</summary>
    private Projection Open(Plan plan, CancellationToken stop) =>
        new(plan, Saved.Projection.Basis.Sources, plan.Settings.Origin, plan.Settings.Months, stop);
}
