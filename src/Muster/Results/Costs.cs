namespace Muster;

/// <summary>
/// What a scenario's impact costs. The rate follows the size of the whole change in each month, so the costs of the
/// categories add up to the total's. Beds with a cost of their own are sized on their own.
/// </summary>
internal sealed class Costs
{
    private readonly Results results;
    private readonly ScenarioResult scenario;
    private readonly ProjectSettings project;

    public Costs(Results results, ScenarioResult scenario) =>
        (this.results, this.scenario, project) = (results, scenario, scenario.Scenario.Settings);

    /// <summary>The column that says which of a cost's exceptions applies. No user's column has it.</summary>
    public static string ColumnOf(CostSettings cost) => "#" + string.Join('#', cost.Except.Select(one => one.Where));

    /// <summary>The columns that decide what a bed costs; none if all beds cost the same.</summary>
    public static string[] ColumnsOf(ProjectSettings project) =>
    [
        .. project.HousingLevels.Any(level => level.Cost is not null) ? [HousingRules.Column] : (string[])[],
        .. project.Cost is { Except.Length: > 0 } cost ? [ColumnOf(cost)] : (string[])[],
    ];

    /// <summary>The cost of a row of the layout in each financial year; NaN if the project gives no cost.</summary>
    public double[] ByYear(int row)
    {
        var kinds = Kinds(row).Select(kind => (kind.Rate, Whole: Impact(kind.Whole), Part: Impact(kind.Part))).ToList();

        // Only people whose housing is unknown can lack a cost when others have one.
        return kinds.Exists(kind => kind.Rate is null
            && (project.AnyCost is null || Array.Exists(kind.Part, people => Math.Abs(people) > 1e-6)))
            ? [.. results.Years.Select(_ => double.NaN)]
            : ByYear(results.Years, kinds.Where(kind => kind.Rate is not null)!);
    }

    /// <summary>The cost in each year of some kinds of place, each a part of the change in all of its kind.</summary>
    public static double[] ByYear(
        IReadOnlyList<FinancialYear> years, IEnumerable<(CostSettings Rate, double[] Whole, double[] Part)> kinds)
    {
        var costs = new double[years.Count];
        foreach (var (rate, all, own) in kinds)
        {
            foreach (var (index, year) in years.Index())
            {
                costs[index] += year.Periods.Sum(period => own[period] * RateFor(rate, all[period])) / 12
                    * Math.Pow(1 + rate.Inflation.Value, index);
            }
        }

        return costs;
    }

    /// <summary>The cost of a person-year in a change of so many beds.</summary>
    public static double RateFor(CostSettings cost, double beds)
    {
        var (low, high) = (cost.Marginal ?? cost.Average!.Value, cost.Average ?? cost.Marginal!.Value);
        var size = Math.Abs(beds);
        return size <= cost.MarginalUpTo ? low
            : size >= cost.AverageFrom ? high
            : low + (high - low) * (size - cost.MarginalUpTo) / (cost.AverageFrom - cost.MarginalUpTo);
    }

    private double[] Impact(int[] rows) => rows.Select(row => results.Impact(scenario, row)).Aggregate(
        new double[results.Dates.Count], (sum, next) => [.. sum.Zip(next, (one, other) => one + other)]);

    /// <summary>
    /// For each kind of bed: its cost, its rows in the whole population, and its rows within this category.
    /// </summary>
    private IEnumerable<(CostSettings? Rate, int[] Whole, int[] Part)> Kinds(int row)
    {
        var (layout, columns) = (results.Layout, ColumnsOf(project));
        if (columns.Length == 0)
            return [(project.Cost, [0], [row])];

        var parts = layout.PartsOf(row, columns).ToLookup(part => KindOf(part.Values), part => part.Row);
        return from whole in layout.PartsOf(0, columns)
               group whole.Row by KindOf(whole.Values) into kind
               where parts.Contains(kind.Key)
               select (RateOf(kind.Key), kind.ToArray(), parts[kind.Key].ToArray());

        // A level's own cost holds for everyone in it. The other levels share the project's, with its exceptions.
        (int Level, int Exception) KindOf(string[] values) =>
            columns[0] == HousingRules.Column
                && Array.FindIndex(project.HousingLevels, one => one.Name.Text == values[0] && one.Cost is not null)
                    is >= 0 and var level
                ? (level, -1)
                : (-1, Rows.All(project.Cost?.Except.Length ?? 0).FirstOrDefault(one => $"{one}" == values[^1], -1));
    }

    private CostSettings? RateOf((int Level, int Exception) kind) =>
        kind.Exception >= 0 ? (CostSettings)project.Cost!.Except[kind.Exception].Settings
        : kind.Level < 0 ? project.Cost
        : project.CostOf(project.HousingLevels[kind.Level]);
}
