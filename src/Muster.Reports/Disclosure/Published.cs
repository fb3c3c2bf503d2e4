namespace Muster.Reports;

/// <summary>
/// The second step of disclosure control, after <see cref="Screening"/>. Whatever is given by category is read through
/// this, and is NaN where <c>suppress-below</c> hides it.
/// </summary>
internal sealed class Published
{
    private readonly Lazy<HiddenCells> hidden;
    private readonly Lazy<(string, string)[]> inputs;

    /// <param name="results">Screened results for a file, or whole ones for the analyst's own screen.</param>
    public Published(Results results)
    {
        (Results, Rules) = (results, DisclosureRules.Of(results.Settings));
        inputs = new(() => [.. results.Inputs.Select(input => (input.Name, input.Sha256()))]);
        hidden = new(() => new HiddenCells(StockFigures.OfPrison(results, Breakdowns()), Rules));
    }

    public Results Results { get; }

    public DisclosureRules Rules { get; }

    /// <summary>The same results after both steps, as any file must have them.</summary>
    public Published ForFiles => Results.Screened() is var screened && screened != Results ? new(screened) : this;

    /// <summary>The tables of what was learned, and what is hidden in them.</summary>
    public PublishedLessons Lessons => field ??= new PublishedLessons(this);

    /// <summary>Each caseload's figures, and what is hidden in them.</summary>
    public IReadOnlyList<PublishedCaseload> Caseloads =>
        field ??= [.. Results.Caseloads.Select((_, index) => new PublishedCaseload(this, index))];

    /// <summary>A scenario's effect in each place, and the net. The net is hidden with any caseload's.</summary>
    public List<PlaceEffect> Places(ScenarioResult scenario, string? against = null) =>
    [
        .. NetCost.Of(Results, scenario, against).Select((place, at) =>
        {
            var parts = Caseloads.Where((_, index) => at == index + 1 || at > Caseloads.Count).ToList();
            return place with
            {
                People = parts.Aggregate(place.People, (people, part) => part.Screen(people)),
                Costs = [.. Results.Years.Select((year, index) => parts.Exists(
                    part => year.Periods.Any(period => part.Hides(0, period))) ? double.NaN : place.Costs[index])],
            };
        }),
    ];

    /// <summary>The files that the run read. Each is hashed once, however many outputs name it.</summary>
    public IReadOnlyList<(string Name, string Sha256)> Inputs => inputs.Value;

    public int Threshold => Rules.Threshold;

    public bool Suppresses => Threshold > 0;

    /// <summary>
    /// The warnings that may be shown. Those about the data count records by category and cite their lines, so under
    /// any disclosure control they are left to <c>run.json</c>.
    /// </summary>
    public IReadOnlyList<Problem> Warnings =>
        Rules.IsOn ? [.. Results.All.SelectMany(scenario => scenario.Alerts).Distinct()] : Results.Warnings;

    /// <summary>
    /// What was learned from the data, but for any fact that counts a few people, such as 3 deaths, or that gives the
    /// count of a group, which may be hidden.
    /// </summary>
    public IEnumerable<Fact> Learned => Results.Facts
        .Where(fact => !fact.Counts.Any(count => IsSmall(Math.Round(count)))
            && !(Suppresses && fact is (RemandGap or AdmissionsLevel or InferredAdmissions or SettledPopulation)));

    /// <summary>
    /// The assumptions' effects, but for a hidden group's: a tenth of its admissions would give it away.
    /// </summary>
    public IReadOnlyList<Sensitivity> Sensitivity =>
    [
        .. Results.Sensitivity.Where(moved => !Results.Layout.RowsOf([Trait.Group]).Any(row =>
            Hides(Results.All[0], row, Results.Timeline.Periods)
            && moved.Assumption.StartsWith($"{Results.Layout.Categories[row].Name}: ", StringComparison.Ordinal))),
    ];

    public bool Hides(ScenarioResult scenario, int row, int period) =>
        Suppresses && hidden.Value.Hides(scenario.Name, row, period);

    public bool Hides(ScenarioResult scenario, int row, FinancialYear year) =>
        Suppresses && year.Periods.Any(period => Hides(scenario, row, period));

    /// <summary>Whether it is hidden in any scenario.</summary>
    public bool Hides(int row, int period) => Suppresses && hidden.Value.HidesInAny(row, period);

    /// <summary>An impact is hidden with either of the counts between which it lies.</summary>
    public bool HidesImpact(ScenarioResult scenario, int row, int period) => Hides(scenario, row, period)
        || (Suppresses && hidden.Value.Hides(scenario.Scenario.CompareTo, row, period));

    public bool HidesFlows(ScenarioResult scenario, int row, int period) =>
        Suppresses && hidden.Value.HidesFlows(scenario.Name, row, period);

    public bool HidesFlows(ScenarioResult scenario, int row, FinancialYear year) =>
        Suppresses && hidden.Value.HidesFlows(scenario.Name, row, year);

    /// <summary>Whether a row is hidden in the baseline on any date.</summary>
    public bool EverHides(int row) =>
        Suppresses && Rows.All(Results.Dates.Count).Any(period => Hides(Results.All[0], row, period));

    /// <summary>Beds added up with a margin for each level would be one more equation for the hidden levels.</summary>
    public bool HidesBeds(ScenarioResult scenario, int row, FinancialYear year) => Hides(scenario, row, year)
        || (!Results.Layout.IsByHousing(row) && Results.Settings.HousingLevels.Any(level => level.Margin is not null)
            && Results.Layout.RowsOf([HousingRules.Column]).Any(level => Hides(scenario, level, year)));

    /// <summary>Whether they are hidden in any scenario.</summary>
    public bool HidesBeds(int row, FinancialYear year) =>
        Suppresses && Results.All.Any(scenario => HidesBeds(scenario, row, year));

    /// <summary>A group's recalls are its admissions, and its parole releases are among its releases.</summary>
    public bool Hides(ScenarioResult scenario, SystemSeries series, int period) => IsSmall(series.Values[period])
        || (Suppresses && Results.Layout.RowOfGroup(series.Group) is { } row && HidesFlows(scenario, row, period));

    /// <summary>Whether a number of people that is no part of a published sum is too small to show.</summary>
    public bool IsSmall(double people) => Rules.IsSmall(people);

    public double[] Population(ScenarioResult scenario, int row = 0) =>
        Without(scenario.Population(row), period => Hides(scenario, row, period));

    public double[] Impact(ScenarioResult scenario, int row = 0) =>
        Without(Results.Impact(scenario, row), period => HidesImpact(scenario, row, period));

    /// <summary>A row's count on each date of <see cref="Results.History"/>; null if there is none.</summary>
    public double[]? History(int row) =>
        Results.Past(row) is { } people ? Without(people, date => hidden.Value.HidesInPast(row, date)) : null;

    /// <summary>Any measure of a row, by period, whichever scenario it is of.</summary>
    public double[] Screen(double[] values, int row) => Without(values, period => Hides(row, period));

    private double[] Without(double[] values, Func<int, bool> isHidden) =>
        Suppresses ? [.. values.Select((value, at) => isHidden(at) ? double.NaN : value)] : values;

    private List<int[]> Breakdowns()
    {
        var categories = Results.Layout.Categories;
        var shown = Results.All
            .SelectMany(one => (int[])[.. one.Capacity.Keys, .. one.Residents.Keys, .. RowsWithIntervals(one)])
            .Concat(Results.Reported).Concat(Results.All.Count > 1 ? Results.Affected : []);
        return
        [
            .. shown.Where(row => row > 0).Order().Select(row => categories[row].Breakdown).Distinct()
                .Select(breakdown => Results.Layout.RowsOf([breakdown])),
        ];

        static IEnumerable<int> RowsWithIntervals(ScenarioResult one) => one.Intervals?.Population.Keys.ToArray() ?? [];
    }
}
