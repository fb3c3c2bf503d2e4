using System.Collections.Concurrent;

namespace Muster;

/// <summary>
/// A project with its records loaded once and its own scenarios run, on which others can then be tried. A sketch is
/// checked and counted by the code that would run it from the file. Any thread may call it.
/// </summary>
internal sealed class ProjectSession
{
    private const int Seed = RunOptions.UsualSeed;

    private readonly Lock turn = new();
    private readonly InputFile file;
    private readonly Projection projection;
    private readonly Dictionary<string, Matches> counted = [];
    private readonly ConcurrentDictionary<string, Intervals> ranged = [];
    private readonly DriverFacets drivers;
    private (Projection Projection, Results Results) divided;
    private PastProjection[]? backtest;

    /// <param name="path">The project file.</param>
    /// <param name="cancellation">Stops the loading, and all later counting.</param>
    /// <exception cref="InputException">The project would not run.</exception>
    public ProjectSession(string path, CancellationToken cancellation)
    {
        // The text is taken first, so that an edit made during the loading counts as one made meanwhile.
        Text = new ProjectText(path);
        var project = LoadedProject.Load(path);
        (file, Files) = (project.File, new ScenarioFiles(Text, project.Plan));
        var sources = project.Sources.Keeping(Facets.Wants);
        Plan = project.Plan;
        (projection, Saved) = divided = Run(Projection.Open(Quicker(Plan, sources), sources, cancellation));
        var system = projection.Baseline.System;
        drivers = new DriverFacets(system.Controls, projection.Evidence.Counts.Levels);
        Facets = new Facets(Records, drivers);
        Inputs =
            [.. Saved.Inputs.Where(input => input.Given is null).Select(input => input.Path), .. project.BillFolders];
        var hasSentences = Facets.Measure("sentence") is not null;
        var levers = LeverChoice.In(
            system.Controls, Plan.Settings.Caseloads, hasStays: system.Prison.Groups.Count > 0, hasSentences);
        Levers = [.. levers.Where(lever => lever.Usual != "life" || system.Prison.Mortality is not null)];
    }

    public ProjectText Text { get; }

    /// <summary>Where its scenarios are written.</summary>
    public ScenarioFiles Files { get; }

    /// <summary>The results of the scenarios in the file.</summary>
    public Results Saved { get; }

    public Plan Plan { get; }

    public Facets Facets { get; }

    /// <summary>The levers that this project's data allows.</summary>
    public IReadOnlyList<LeverChoice> Levers { get; }

    /// <summary>The paths of the project file and of every file and folder that it reads.</summary>
    public IReadOnlyList<string> Inputs { get; }

    public bool HasRecords => Plan.Settings.Data.HasRecords;

    public bool HasIds => Records.Attributes.ContainsKey("id");

    /// <summary>What results can be divided by: the project's breakdowns, then every other category.</summary>
    public IEnumerable<string> Breakdowns => Saved.Breakdowns.Skip(1)
        .Union(Plan.Settings.Housing is null ? [] : [HousingRules.Column])
        .Union(Facets.Categories.Concat(drivers.Of(Driver.Population)).Select(facet => facet.Column))
        .Union(Records.HasAges ? [Layout.Age] : []);

    private Records Records => projection.Evidence.Records;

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
            var (own, saved) = DividedBy(breakdown);
            if (sketch is null)
                return saved.With(saved.All.Select(one => one with { Intervals = ranged.GetValueOrDefault(one.Name) }));
            var tried = ScenarioRun.Of(own, sketch.AddedTo(own.Plan).Scenarios[^1], Seed, withParts: false);
            return own.Snapshot(file, [.. saved.All, tried], Seed);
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
            sources = projection.Sources.Copy();
        var plan = sketch?.AddedTo(projection.Plan) ?? projection.Plan;
        var (apart, wanted) = (Projection.Open(plan, sources, stop), Find(plan, sketch, scenario));
        var earlier = EarlierOrigins.Of(apart);
        apart = apart.WithHeadline(earlier);
        ScenarioResult[] results =
        [
            .. new[] { wanted, plan.Find(wanted.CompareTo) }.Distinct()
                .Select(one => ScenarioRun.Of(apart, one, Seed, withParts: false)),
        ];
        var all = Uncertainty.Add(apart, results, Seed, Backtest())[0].Intervals!;
        all = all with
        {
            Population = Total(all.Population),
            Impact = Total(all.Impact),
            ChanceOver = Total(all.ChanceOver),
        };
        return sketch is null ? ranged[scenario] = all : all;

        // Every scenario has the same baseline, so its backtest is run once.
        IEnumerable<PastProjection> Backtest()
        {
            foreach (var past in backtest ??= [.. earlier.Behind(apart)])
                yield return past;
        }

        static SortedDictionary<int, T> Total<T>(SortedDictionary<int, T> byRow) =>
            new(byRow.Where(row => row.Key == 0).ToDictionary());
    }

    /// <summary>
    /// The people whom a change could reach; null if it acts on a caseload, or on a driver that is not a count.
    /// </summary>
    public Matches? Reach(ChangeSketch change) => change.Lever.Moves switch
    {
        null when change.Lever.ActsOnRecords => Count(change.Who),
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
            var condition = projection.Baseline.Changes.ConditionOf(who.Text == "" ? null : Sketch.Parse(who.Text));
            return counted[who.Text] = Matches.Of(projection.Baseline, condition);
        }
    }

    /// <summary>Varies one number of one of a sketch's own changes until a goal is just met.</summary>
    public Solution Solve(Sketch sketch, int change, string dial, Goal goal)
    {
        lock (turn)
        {
            var scenario = sketch.AddedTo(projection.Plan).Scenarios[^1];
            var own = scenario.Changes[^sketch.Changes.Count..];
            return new Solver(projection, scenario, goal).Solve(own[change].Name, dial);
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
            var lookup =
                new Lookup(projection, Find(sketch?.AddedTo(projection.Plan) ?? projection.Plan, sketch, scenario));
            return HasIds ? [.. lookup.ById(person)]
                : int.TryParse(person, out var line) ? [.. lookup.ByLine(line)]
                : throw new InputException(default, "the records have no ids, so give the number of a line.");
        }
    }

    /// <summary>Writes a sketch into the project's files, if it runs. The session is then out of date.</summary>
    /// <returns>The edits that were made.</returns>
    public FileEdit[] Save(Sketch sketch)
    {
        Try(sketch);
        return Write(Files.Saving(sketch));
    }

    /// <summary>Makes some edits, unless the project could then no longer be read.</summary>
    public FileEdit[] Write(FileEdit[] edits)
    {
        FileEdit.Apply(edits, () => LoadedProject.Load(file.Path));
        return edits;
    }

    private static Scenario Find(Plan plan, Sketch? sketch, string scenario) =>
        sketch is null ? plan.Find(scenario) : plan.Scenarios[^1];

    /// <summary>
    /// Housing doubles the time of a count, so it is left out unless some beds or prices depend on it.
    /// </summary>
    private static Plan Quicker(Plan plan, Sources sources)
    {
        return plan.Scenarios.Select(one => one.Settings).Distinct().All(CanDoWithout)
            ? plan.Changed(settings => settings.WithoutHousing())
            : plan;

        bool CanDoWithout(ProjectSettings settings) => settings.Housing?.All(level => level.IsOnlyCounted) == true
            && !settings.ReportBy.Any(columns => columns.Any(name => name.Text == HousingRules.Column))
            && !IsByHousing(settings.Capacity) && !IsByHousing(settings.Residents);

        bool IsByHousing(Figures? figures) =>
            figures?.File is { } file && sources.Table(file, new Findings()).Find(HousingRules.Column) is not null;
    }

    private (Projection, Results) Run(Projection opened) =>
        (opened, opened.Snapshot(file, ScenarioRun.All(opened.WithHeadline(), Seed, withParts: false), Seed));

    /// <summary>Every breakdown slows every count, so one that the project lacks is counted apart.</summary>
    private (Projection, Results) DividedBy(string? breakdown)
    {
        if (breakdown is null || Saved.Breakdowns.Contains(breakdown))
            return (projection, Saved);
        if (divided.Results.Breakdowns.Contains(breakdown))
            return divided;
        var plan = (breakdown == HousingRules.Column ? Plan : projection.Plan)
            .Changed(settings => settings with { ReportBy = [[new ColumnName(breakdown, Sketch.Place)]] });
        return divided = Run(Projection.Open(plan, projection.Sources, projection.Cancellation));
    }
}
