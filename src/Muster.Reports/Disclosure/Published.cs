namespace Muster.Reports;

/// <summary>
/// Results as they may be published. Whatever is given by category is read through this, and is NaN where
/// <c>suppress-below</c> hides it.
/// </summary>
internal sealed class Published
{
    private readonly Lazy<Suppression> suppression;
    private readonly Lazy<HashSet<int>[]> hidden;
    private readonly Lazy<HashSet<int>[]> hiddenInPast;
    private readonly Lazy<(string, string)[]> inputs;

    public Published(Results results)
    {
        Results = results;
        inputs = new(() => [.. results.Inputs.Select(input => (input.Name, input.Sha256()))]);
        suppression = new(() => new Suppression(
            results.Layout, Breakdowns(), Threshold, row => Numeral.Round(results.All[0].Population(row).Sum())));
        hidden = new(() => Pattern(results.Dates.Count, row => [.. results.All.Select(one => one.Population(row))]));

        // The past ends at the origin, which must be hidden in the same way in both.
        hiddenInPast = new(() =>
            [.. Pattern(results.History!.Dates.Count - 1, row => [results.Past(row)!]), hidden.Value[0]]);
    }

    public Results Results { get; }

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

    public int Threshold => Results.Settings.SuppressBelow;

    public bool Suppresses => Threshold > 0;

    /// <summary>
    /// The warnings that may be shown. Those about the data count records by category and cite their lines, so with
    /// <c>suppress-below</c> they are left to <c>run.json</c>.
    /// </summary>
    public IReadOnlyList<Problem> Warnings =>
        Suppresses ? [.. Results.All.SelectMany(scenario => scenario.Alerts).Distinct()] : Results.Warnings;

    /// <summary>
    /// What was learned from the data, but for any fact that counts a few people, such as 3 deaths, or that gives the
    /// count of a group, which may be hidden.
    /// </summary>
    public IReadOnlyList<string> Learned => Results.Facts
        .Where(fact => !fact.Counts.Any(count => IsSmall(Math.Round(count)))
            && !(Suppresses && fact is (RemandGap or AdmissionsLevel)))
        .Sentences();

    /// <summary>
    /// The assumptions' effects, but for a hidden group's: a tenth of its admissions would give it away.
    /// </summary>
    public IReadOnlyList<Sensitivity> Sensitivity =>
    [
        .. Results.Sensitivity.Where(moved => !Results.Layout.RowsOf([Trait.Group]).Any(row =>
            Hides(row, Results.Timeline.Periods)
            && moved.Assumption.StartsWith($"{Results.Layout.Categories[row].Name}: ", StringComparison.Ordinal))),
    ];

    public bool Hides(int row, int period) => Suppresses && hidden.Value[period].Contains(row);

    /// <summary>A month's flows lead from the last count to this one, so either would give away the other.</summary>
    public bool HidesFlows(int row, int period) => Hides(row, period) || (period > 0 && Hides(row, period - 1));

    public bool Hides(int row, FinancialYear year) => Suppresses && year.Periods.Any(period => Hides(row, period));

    /// <summary>Whether a row is hidden on any date.</summary>
    public bool EverHides(int row) => Suppresses && Array.Exists(hidden.Value, rows => rows.Contains(row));

    /// <summary>Beds added up with a margin for each level would be one more equation for the hidden levels.</summary>
    public bool HidesBeds(int row, FinancialYear year) => Hides(row, year)
        || (!Results.Layout.IsByHousing(row) && Results.Settings.HousingLevels.Any(level => level.Margin is not null)
            && Results.Layout.RowsOf([HousingRules.Column]).Any(level => Hides(level, year)));

    public bool HidesFlows(int row, FinancialYear year) => Hides(row, year) || Hides(row, year.Periods[0] - 1);

    /// <summary>Whether a number of people that is no part of a published sum is too small to show.</summary>
    public bool IsSmall(double people) => Numeral.Round(people) is > 0 and var shown && shown < Threshold;

    public double[] Population(ScenarioResult scenario, int row = 0) => Screen(scenario.Population(row), row);

    public double[] Impact(ScenarioResult scenario, int row = 0) => Screen(Results.Impact(scenario, row), row);

    /// <summary>A row's count on each date of <see cref="Results.History"/>; null if there is none.</summary>
    public double[]? History(int row) => Results.Past(row)
        ?.Select((people, date) => Suppresses && hiddenInPast.Value[date].Contains(row) ? double.NaN : people)
            .ToArray();

    /// <summary>Any measure of a row, by period.</summary>
    public double[] Screen(double[] values, int row) =>
        Suppresses ? [.. values.Select((value, period) => Hides(row, period) ? double.NaN : value)] : values;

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

    private HashSet<int>[] Pattern(int dates, Func<int, double[][]> series)
    {
        var known = new double[Results.Layout.Categories.Count][][];
        return Array.ConvertAll(
            Rows.All(dates),
            date => suppression.Value.Hide(row => (known[row] ??= series(row)).Select(people => people[date])));
    }
}
