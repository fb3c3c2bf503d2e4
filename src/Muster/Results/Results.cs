namespace Muster;

/// <summary>What a run of a project found. These figures are whole: none is hidden or rounded.</summary>
public sealed class Results
{
    /// <summary>The breakdowns by which a scenario's impact is always given, where the records allow.</summary>
    internal static readonly string[] AffectedColumns = ["race", "sex", Layout.Age];

    internal Results(
        ProjectSettings settings, Layout layout, Timeline timeline, IReadOnlyList<ScenarioResult> scenarios)
    {
        (Settings, Layout, Timeline, All) = (settings, layout, timeline, scenarios);
        Dates = Array.ConvertAll(Timeline.Ends, Day.ToDate);
        Years = FinancialYear.Of(Timeline, Settings.YearEnd);
    }

    /// <summary>The project's title.</summary>
    public string Title => Settings.Title;

    /// <summary>The origin, then each month's end up to the horizon.</summary>
    public IReadOnlyList<DateOnly> Dates { get; }

    /// <summary>The names of the scenarios, with <c>baseline</c> first.</summary>
    public IReadOnlyList<string> Scenarios => [.. All.Select(scenario => scenario.Name)];

    /// <summary>The breakdowns that the project reports: <c>total</c>, <c>group</c> and its <c>report-by</c>.</summary>
    public IReadOnlyList<string> Breakdowns => [.. Reported.Select(row => Layout.Categories[row].Breakdown).Distinct()];

    /// <summary>The names of the caseloads beside the prison.</summary>
    public IReadOnlyList<string> Caseloads => [.. Settings.Caseloads.Select(caseload => caseload.Name.Text)];

    /// <summary>Everything that was missing, assumed or left out.</summary>
    public IReadOnlyList<Problem> Warnings => [.. Cautions, .. All.SelectMany(scenario => scenario.Alerts).Distinct()];

    /// <summary>The warnings about the data and the baseline's settings.</summary>
    internal IReadOnlyList<Problem> Cautions { get; init; } = [];

    /// <summary>What was learned from the data, in the order in which it was.</summary>
    internal IReadOnlyList<Fact> Facts { get; init; } = [];

    /// <summary>The baseline's stays, shares served and drivers, as tables.</summary>
    internal LearnedTables Learned => All[0].Learned;

    /// <summary>Whether nobody is admitted in the baseline.</summary>
    internal bool IsRunOff => Facts.Any(fact => fact is RunOff { Scenarios: [] });

    internal IReadOnlyList<ScenarioResult> All { get; private set; }

    /// <summary>The results as they were counted, which these are unless they have been screened.</summary>
    internal Results Whole { get => field ?? this; init; }

    internal int Seed { get; init; }

    internal IReadOnlyList<FinancialYear> Years { get; }

    internal ProjectSettings Settings { get; }

    internal Timeline Timeline { get; }

    internal Layout Layout { get; }

    /// <summary>The rows of the layout that the project asks for, the total first.</summary>
    internal int[] Reported { get; init; } = [];

    /// <summary>The rows by housing, race, sex and age, by which every scenario's impact is given.</summary>
    internal int[] Affected =>
    [
        .. Layout.Housing is null ? [] : Layout.RowsOf([HousingRules.Column]),
        .. AffectedColumns.SelectMany(name => Layout.RowsOf([name])),
    ];

    /// <summary>The count before the origin; null where the data does not give it.</summary>
    internal Headcounts? History { get; init; }

    /// <summary>The main assumptions, the one that matters most first; none unless intervals were asked for.</summary>
    internal IReadOnlyList<Sensitivity> Sensitivity { get; init; } = [];

    /// <summary>The last edition's baseline against this one's; null without <c>previous-edition</c>.</summary>
    internal EditionComparison? AgainstPrevious { get; init; }

    /// <summary>
    /// Why the total moved in the last year, and why it moves in the preferred scenario or the baseline.
    /// </summary>
    internal IReadOnlyList<Account> Accounts { get; init; } = [];

    /// <summary>What takes the last edition's total to this one's, on each date that they share.</summary>
    internal Bridge? Bridge { get; init; }

    /// <summary>The same for any run or backtest of these methods on these files.</summary>
    internal string Model => field ??= ModelKey.Of(Settings, Inputs);

    internal IReadOnlyList<SkippedRow> Skipped { get; init; } = [];

    /// <summary>The project file, then every file that was read.</summary>
    internal IReadOnlyList<InputFile> Inputs { get; init; } = [];

    /// <summary>The categories of a breakdown, which between them hold everyone once.</summary>
    /// <param name="breakdown">One of <see cref="Breakdowns"/>.</param>
    /// <exception cref="ArgumentException">There is no such breakdown.</exception>
    public IReadOnlyList<string> Categories(string breakdown) =>
        Layout.Categories.Where(one => one.Breakdown == breakdown).Select(one => one.Name).ToList() is [_, ..] names
            ? names
            : throw new ArgumentException(
                $"There is no breakdown \"{breakdown}\". {Spelling.Suggest(breakdown, Breakdowns)}", nameof(breakdown));

    /// <summary>The expected number of people inside on each of the <see cref="Dates"/>.</summary>
    /// <param name="scenario">The scenario's name.</param>
    /// <param name="breakdown">A breakdown as in <c>population.csv</c>, such as <c>sex</c> or <c>sex/age</c>.</param>
    /// <param name="category">One of its categories, such as <c>male/21-49</c>.</param>
    /// <exception cref="ArgumentException">There is no such scenario or category.</exception>
    public IReadOnlyList<double> Population(
        string scenario = "baseline", string breakdown = "total", string category = "all") =>
        Find(scenario).Population(RowOf(breakdown, category));

    /// <summary>A scenario's population less that of the scenario that it is compared to.</summary>
    /// <inheritdoc cref="Population"/>
    public IReadOnlyList<double> Impact(string scenario, string breakdown = "total", string category = "all") =>
        Impact(Find(scenario), RowOf(breakdown, category));

    /// <summary>The expected number of people on a caseload on each of the <see cref="Dates"/>.</summary>
    /// <param name="name">The caseload's name, such as <c>parole</c>.</param>
    /// <param name="scenario">The scenario's name.</param>
    /// <exception cref="ArgumentException">There is no such caseload or scenario.</exception>
    public IReadOnlyList<double> Caseload(string name, string scenario = "baseline") =>
        Find(scenario).Caseloads.FirstOrDefault(caseload => caseload.Name == name)?.Population()
        ?? throw new ArgumentException(
            $"There is no caseload \"{name}\". {Spelling.Suggest(name, Caseloads)}", nameof(name));

    internal ScenarioResult Find(string name) => All.FirstOrDefault(scenario => scenario.Name == name)
        ?? throw new ArgumentException(
            $"There is no scenario \"{name}\". {Spelling.Suggest(name, Scenarios)}", nameof(name));

    /// <summary>The scenario that one is compared to, and the baseline. The baseline itself has none.</summary>
    internal List<ScenarioResult> ComparisonsOf(ScenarioResult scenario) => scenario.Name == All[0].Name
        ? []
        : [.. All.Where(other => other.Name == scenario.Scenario.CompareTo).Union([All[0]])];

    internal double[] Impact(ScenarioResult scenario, int row) =>
    [
        .. scenario.Difference.Population(row)
            .Zip(Find(scenario.Scenario.CompareTo).Difference.Population(row), (own, other) => own - other),
    ];

    /// <summary>A reported row's count on each date of the <see cref="History"/>; null if there is none.</summary>
    internal double[]? Past(int row) => History?.Population(Layout.Categories[row]);

    /// <summary>The same results for other scenarios of the same projection.</summary>
    internal Results With(IEnumerable<ScenarioResult> scenarios)
    {
        var copy = (Results)MemberwiseClone();
        copy.All = [.. scenarios];
        return copy;
    }

    private int RowOf(string breakdown, string category) =>
        Layout.Categories.ToList().IndexOf(new Category(breakdown, category)) is >= 0 and var row
            ? row
            : throw new ArgumentException(
                $"The breakdown \"{breakdown}\" has no category \"{category}\". "
                    + Spelling.Suggest(category, Categories(breakdown)),
                nameof(category));
}
