using Muster.Scenarios;
using Muster.Settings;
using Muster.Yaml;

namespace Muster.Uncertainties;

/// <summary>
/// Settings that are written as a range. Each is run at both ends, and every run draws a point between them, evenly;
/// the effect is read off the lines from the ends to the midpoint, and the effects of several ranges are added.
/// </summary>
internal sealed class RangeErrors
{
    private readonly Projection projection;
    private readonly int[] rows;
    private readonly List<(Place Place, double[] Points)> ranges;
    private readonly Dictionary<(Place, int End), Plan> plans = [];
    private readonly Dictionary<(string Scenario, Place), Outcome[]> ends = [];

    public RangeErrors(Projection projection, int[] rows, int runs, int seed)
    {
        (this.projection, this.rows) = (projection, rows);
        var random = new Random(~seed);
        ranges =
        [
            .. projection.Plan.Ranges.Keys.Select(range => range.Place).Distinct()
                .OrderBy(place => (place.Line, place.Column))
                .Select(place => (place, Draws.Spaced(random, runs))),
        ];
    }

    /// <summary>Adds to each run what its points do to a scenario's population, times a sign.</summary>
    public void AddToPopulation(double[][] errors, Scenario scenario, int row, double sign = 1) =>
        Add(errors, scenario, outcome => outcome.Population[Array.IndexOf(rows, row)], sign);

    /// <summary>Takes from each run the beds that its points add.</summary>
    public void TakeCapacity(double[][] errors, Scenario scenario, int row) =>
        Add(errors, scenario, outcome => outcome.Capacity[row], -1);

    /// <summary>Whether any range has a bearing on any of the scenarios.</summary>
    public bool Bear(params Scenario[] scenarios) =>
        scenarios.Any(scenario => ranges.Exists(range => EndsOf(scenario, range.Place).Length > 0));

    private static bool Holds(Node? node, Place place) => node switch
    {
        Mapping mapping => mapping.Entries.Any(entry => Holds(entry.Value, place)),
        Sequence sequence => sequence.Items.Any(item => Holds(item, place)),
        _ => node?.Place == place,
    };

    private void Add(double[][] errors, Scenario scenario, Func<Outcome, double[]> measure, double sign)
    {
        foreach (var (place, points) in ranges)
        {
            if (EndsOf(scenario, place).Select(measure).ToList() is not [var low, var middle, var high])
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

    private Outcome[] EndsOf(Scenario scenario, Place place) => ends.TryGetValue((scenario.Name, place), out var known)
        ? known
        : ends[(scenario.Name, place)] = Run(scenario, place);

    /// <summary>The outcomes at the low end, the midpoint and the high end; none if the range has no bearing.</summary>
    private Outcome[] Run(Scenario scenario, Place place)
    {
        var believed = Holds(scenario.Settings.Node.Keeping(key => key is not ("scenarios" or "cost")), place);
        var known = projection.Plan.Scenarios.Contains(scenario);
        if (!believed && !(known && (At(0).Discount != scenario.Discount
            || scenario.Changes.Any(change => Holds(change.Settings.Node, place)))))
        {
            return [];
        }

        return [OutcomeOf(At(0)), OutcomeOf(scenario), OutcomeOf(At(1))];

        Scenario At(int end)
        {
            if (!plans.TryGetValue((place, end), out var plan))
            {
                var binder = new Binder(new Findings()) { Positions = new Dictionary<Place, double> { [place] = end } };
                plans[(place, end)] = plan = new Plan(projection.Plan.Settings.Node, binder);
            }

            var moved = known ? plan.Find(scenario.Name) : scenario with { Settings = plan.Settings };
            return believed ? moved : moved with { Settings = scenario.Settings };
        }
    }

    private Outcome OutcomeOf(Scenario scenario)
    {
        var (world, reform) = projection.Enact(scenario);
        return new Outcome(
            Array.ConvertAll(rows, projection.Difference(scenario, world, reform).Population),
            projection.Capacity(scenario));
    }

    private sealed record Outcome(double[][] Population, SortedDictionary<int, double[]> Capacity);
}
