namespace Muster;

/// <summary>
/// Settings that are written as a range. Each is run at both ends, and every run draws a point between them, evenly;
/// the effect is read off the lines from the ends to the midpoint, and the effects of several ranges are added.
/// </summary>
internal sealed class RangeErrors
{
    private readonly Projection projection;
    private readonly int[] rows;
    private readonly List<(SettingRange Range, double[] Points)> ranges;
    private readonly Dictionary<(Place, int End), Plan> plans = [];
    private readonly Dictionary<(string Scenario, Place), Reading[]> ends = [];

    public RangeErrors(Projection projection, int[] rows, int runs, int seed)
    {
        (this.projection, this.rows) = (projection, rows);
        var random = new Random(~seed);
        ranges = [.. projection.Plan.Ranges.Select(range => (range, RunTables.Spaced(random, runs)))];
    }

    /// <summary>Adds to each run what its points do to a scenario's population, times a sign.</summary>
    public void AddToPopulation(double[][] errors, Scenario scenario, int row, double sign = 1) =>
        Add(errors, scenario, reading => reading.Population[Array.IndexOf(rows, row)], sign);

    /// <summary>The same for the people on a caseload.</summary>
    public void AddToCaseload(double[][] errors, Scenario scenario, int index, double sign = 1) =>
        Add(errors, scenario, reading => reading.Caseloads[index], sign);

    /// <summary>Takes from each run the beds that its points add.</summary>
    public void TakeCapacity(double[][] errors, Scenario scenario, int row) =>
        Add(errors, scenario, reading => reading.Capacity[row], -1);

    /// <summary>Whether any range has a bearing on any of the scenarios.</summary>
    public bool Bear(params Scenario[] scenarios) =>
        scenarios.Any(scenario => ranges.Exists(range => EndsOf(scenario, range.Range).Length > 0));

    /// <summary>Without the settings that move neither a count nor a capacity.</summary>
    private static ProjectSettings Beliefs(ProjectSettings project) => project with
    {
        Scenarios = [],
        Cost = null,
        Margin = null,
        Build = null,
        Housing = [.. project.HousingLevels.Select(level => level with { Cost = null, Margin = null, Build = null })],
    };

    private void Add(double[][] errors, Scenario scenario, Func<Reading, double[]> measure, double sign)
    {
        foreach (var (range, points) in ranges)
        {
            if (EndsOf(scenario, range).Select(measure).ToList() is not [var low, var middle, var high])
                continue;
            for (var period = 0; period < errors.Length; period++)
            {
                for (var run = 0; run < points.Length; run++)
                {
                    var end = points[run] < 0.5 ? low[period] : high[period];
                    errors[period][run] += sign * (end - middle[period]) * Math.Abs(2 * points[run] - 1);
                }
            }
        }
    }

    private Reading[] EndsOf(Scenario scenario, SettingRange range) =>
        ends.TryGetValue((scenario.Name, range.Place), out var known)
            ? known
            : ends[(scenario.Name, range.Place)] = Run(scenario, range);

    /// <summary>The outcomes at the low end, the midpoint and the high end; none if the range has no bearing.</summary>
    private Reading[] Run(Scenario scenario, SettingRange range)
    {
        var believed = Beliefs(scenario.Settings).Holds(range.Place);
        return believed || scenario.Changes.Any(change => change.Settings.Holds(range.Place))
            || At(0).Discount != scenario.Discount
                ? [ReadingOf(At(0)), ReadingOf(scenario), ReadingOf(At(1))]
                : [];

        Scenario At(int end)
        {
            if (!plans.TryGetValue((range.Place, end), out var plan))
                plans[(range.Place, end)] = plan = range.At(end);
            var moved = plan.Find(scenario.Name);
            return believed ? moved : moved with { Settings = scenario.Settings };
        }
    }

    private Reading ReadingOf(Scenario scenario)
    {
        var (before, outcome) = projection.Enact(scenario);
        return new Reading(
            Array.ConvertAll(rows, projection.Difference(scenario, before, outcome).Population),
            projection.Capacity(scenario),
            [.. projection.Caseloads(scenario, before, outcome).Select(caseload => caseload.Population())]);
    }

    private sealed record Reading(
        double[][] Population, SortedDictionary<int, double[]> Capacity, double[][] Caseloads);
}
