namespace Muster;

/// <summary>
/// A project at one origin, fitted and ready to count any scenario. A run, a slider's move, a solver's trial, a range's
/// end and a backtest all reach their count through <see cref="Enact"/>.
/// </summary>
internal sealed class Projection
{
    private readonly List<Fact> facts = [];
    private StatusQuo latest;
    private Headcounts? history;

    /// <param name="plan">The settings and scenarios.</param>
    /// <param name="sources">The files that the evidence came from.</param>
    /// <param name="evidence">What was known at the origin.</param>
    /// <param name="findings">Holds the warnings from reading it, and gets all later ones.</param>
    /// <param name="cancellation">Stops any later counting.</param>
    public Projection(Plan plan, Sources sources, Evidence evidence, Findings findings, CancellationToken cancellation)
    {
        (Plan, Sources, Findings, Cancellation) = (plan, sources, findings, cancellation);
        Timeline = new Timeline(Day.ToDate(evidence.Records.Origin), plan.Settings.Months)
        {
            Averages = plan.Settings.Measure == MonthlyMeasure.Average,
        };
        Breakdowns = new Breakdowns(evidence, [.. plan.Scenarios.Select(one => one.Settings).Distinct()], findings);
        var estimates = Estimates.Fit(evidence, plan.Settings, Timeline, Breakdowns.Layout, findings);
        latest = Baseline = new StatusQuo(estimates, findings, cancellation);
        facts.AddRange(estimates.Facts.Prepend(evidence.Counts.Unmatched).OfType<Fact>());
        if (plan.Settings.Margin is { IsLearned: true } margin)
            facts.Add(new PeakFit(margin, evidence, plan.Settings, findings).Learn());
    }

    public Plan Plan { get; }

    public Sources Sources { get; }

    public Findings Findings { get; }

    public CancellationToken Cancellation { get; }

    public Timeline Timeline { get; }

    public Breakdowns Breakdowns { get; }

    public StatusQuo Baseline { get; }

    public Evidence Evidence => Baseline.Estimates.Evidence;

    /// <summary>The margin for peaks, as learned or given.</summary>
    public Share Peak => facts.OfType<PeakMargin>().FirstOrDefault()?.Peak ?? Plan.Settings.Margin?.Peak ?? default;

    /// <summary>The count on which every scenario's difference is laid: the baseline's own, or its blend.</summary>
    public Ledger Headline { get => field ?? Baseline.Ledger; set; }

    /// <summary>Reads the evidence at the project's own origin, and fits it.</summary>
    public static Projection Open(Plan plan, Sources sources, CancellationToken cancellation)
    {
        var findings = new Findings();
        var evidence = new EvidenceReader(plan.Settings, sources, findings).Present();
        return new Projection(plan, sources, evidence, findings, cancellation);
    }

    public void Learn(Fact fact) => facts.Add(fact);

    /// <summary>A scenario's status quo, and its changes made in it.</summary>
    public (StatusQuo Before, Outcome Outcome) Enact(Scenario scenario, bool totalOnly = false)
    {
        var before = Under(scenario.Settings);
        return (before, before.With(before.Changes.Build(scenario.Changes), totalOnly));
    }

    /// <summary>What a scenario adds to the baseline's count.</summary>
    public Ledger Difference(Scenario scenario, StatusQuo before, Outcome outcome)
    {
        var difference = new Ledger(Breakdowns.Layout, Timeline);
        if (before != Baseline)
        {
            difference.Add(before.Ledger);
            difference.Add(Baseline.Ledger, -1);
        }

        difference.Add(before.Effect(outcome), 1 - scenario.Discount.Value);
        return difference;
    }

    /// <summary>The people on each caseload in a scenario.</summary>
    public List<CaseloadResult> Caseloads(Scenario scenario, StatusQuo before, Outcome outcome) =>
    [
        .. scenario.Settings.Caseloads.Select((settings, index) =>
        {
            var (with, lost) = (outcome.Caseloads[index].Ledger, scenario.Discount.Value);
            var count = new Ledger(with.Layout, Timeline);
            count.Add(with, 1 - lost);
            count.Add(before.Outcome.Caseloads[index].Ledger, lost);
            var file = settings.Capacity is null
                ? null
                : FiguresFile.Read(settings.Capacity, ["capacity", "beds", "places", "count"], Evidence, Findings);
            if (file is { Columns: [_, ..] } && count.Layout.RowsOf(file.Columns).Length == 0)
            {
                throw new InputException(
                    settings.PlaceOf(nameof(settings.Capacity)),
                    $"these places are by {string.Join(" and ", file.Columns)}, and \"{settings.Name}\" is not "
                    + "counted so.",
                    "Add that to `report-by`.");
            }

            return new CaseloadResult(settings, count)
            {
                Capacity = file?.On(count.Layout, Timeline, false, row => count.Population(row).Max() < 1e-6) ?? [],
            };
        }),
    ];

    /// <summary>A scenario's total population at the origin and each month's end.</summary>
    public double[] Total(Scenario scenario)
    {
        var (before, outcome) = Enact(scenario, totalOnly: true);
        var kept = 1 - scenario.Discount.Value;
        var blending = Headline.Population().Zip(Baseline.Ledger.Population(), (shown, model) => shown - model);
        return
        [
            .. before.Ledger.Population().Zip(blending, (model, step) => model + step)
                .Zip(before.Effect(outcome).Population(), (people, effect) => people + kept * effect),
        ];
    }

    /// <summary>A scenario's beds on each date, for each row of the layout that has a capacity.</summary>
    public SortedDictionary<int, double[]> Capacity(Scenario scenario) => HousingCapacity.Add(
        On(Breakdowns.Capacity(scenario.Settings), interpolate: false),
        scenario.Settings,
        Breakdowns,
        Baseline.Ledger,
        Findings);

    public SortedDictionary<int, double[]> Residents(Scenario scenario) =>
        On(Breakdowns.Residents(scenario.Settings), interpolate: true);

    /// <summary>The counts of some rows for so many years up to the origin, where they meet the projection.</summary>
    public Headcounts Past(IEnumerable<int> rows, int years = 10) =>
        new PastCensus(Evidence, Breakdowns.Layout) { AtOrigin = Baseline.Ledger }.Count(rows, years);

    /// <summary>What has been found so far, with nothing in it that could count again.</summary>
    /// <param name="project">The project file.</param>
    /// <param name="scenarios">The scenarios' counts.</param>
    /// <param name="seed">The seed that they were given.</param>
    /// <param name="appraisal">What else is known of the baseline.</param>
    public Results Snapshot(
        InputFile project, IReadOnlyList<ScenarioResult> scenarios, int seed, Appraisal? appraisal = null)
    {
        history ??= Past(Breakdowns.Reported);
        return new Results(Plan.Settings, Breakdowns.Layout, Timeline, scenarios)
        {
            Reported = Breakdowns.Reported,
            Seed = seed,
            Facts = [.. facts],
            Cautions = [.. Findings.Warnings],
            Skipped = Evidence.Skipped,
            Inputs = [project, .. Sources.Opened],
            History = history.Dates.Count > 1 ? history : null,
            Sensitivity = appraisal?.Sensitivity ?? [],
            Accounts = appraisal?.Accounts ?? [],
            Bridge = appraisal?.Bridge,
            AgainstPrevious = appraisal?.Previous is { } previous
                ? EditionComparison.Of(previous, new(Against.Edition, "this run", Figures(scenarios[0])))
                : null,
        };
    }

    /// <summary>Only the baseline and the last other one are kept, so memory does not grow with scenarios.</summary>
    private StatusQuo Under(ProjectSettings settings)
    {
        if (settings == Baseline.Settings)
            return Baseline;
        if (settings == latest.Settings)
            return latest;

        var estimates = Baseline.Estimates.Assuming(settings, Breakdowns.Layout, Findings);
        if (Plan.Scenarios.Where(one => one.Settings == settings).Select(one => one.Name).ToList() is [_, ..] names)
            facts.AddRange(estimates.Facts.Select(fact => fact with { Scenarios = names }));
        return latest = new StatusQuo(estimates, Findings, Cancellation);
    }

    private Headcounts Figures(ScenarioResult scenario)
    {
        var figures = new Headcounts();
        foreach (var row in Breakdowns.Reported)
        {
            var category = Breakdowns.Layout.Categories[row];
            var (people, flows) = (scenario.Population(row), scenario.Flows(row));
            foreach (var (period, day) in Timeline.Ends.Index())
                figures.Add(category, Day.ToDate(day), new Headcount(people[period], flows[period]));
        }

        return figures;
    }

    private SortedDictionary<int, double[]> On(FiguresFile? file, bool interpolate) =>
        file?.On(Breakdowns.Layout, Timeline, interpolate, row => Baseline.Ledger.Population(row).Max() < 1e-6) ?? [];
}

/// <summary>The baseline's main assumptions, ranked, and the last edition to set it against.</summary>
internal sealed record Appraisal(IReadOnlyList<Sensitivity> Sensitivity, Edition? Previous)
{
    public IReadOnlyList<Account> Accounts { get; init; } = [];

    public Bridge? Bridge { get; init; }
}
