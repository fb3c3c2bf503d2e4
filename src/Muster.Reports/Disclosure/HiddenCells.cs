namespace Muster.Reports;

/// <summary>
/// Decides which of a stock's counts and flows to hide. There are three kinds of secret: a small category, a small flow
/// and a small impact. Each is hidden with enough others, by <see cref="Suppression"/>.
/// </summary>
internal sealed class HiddenCells
{
    private readonly StockFigures stock;
    private readonly DisclosureRules rules;
    private readonly Suppression suppression;

    /// <summary>The rows that are only counted. Such counts are often published elsewhere.</summary>
    private readonly HashSet<int> counted;

    private readonly HashSet<int>[] counts;
    private readonly HashSet<int>[] monthlyFlows;
    private readonly Dictionary<int, HashSet<int>> yearlyFlows = [];
    private readonly HashSet<int>[] past;
    private readonly Dictionary<string, HiddenImpacts> impacts;

    public HiddenCells(StockFigures stock, DisclosureRules rules)
    {
        (this.stock, this.rules) = (stock, rules);
        var (layout, usual) = (stock.Layout, stock.Scenarios[0]);
        suppression = new Suppression(layout, stock.Breakdowns, row => Numeral.Round(usual.People[row].Sum()));
        counted = [.. Rows.All(layout.Counted.Count).SelectMany(layout.RowsOfCounted).Intersect(suppression.All)
            .Where(row => usual.Flows[row].All(flows => flows is { Admissions: 0, Releases: 0 }))];
        (counts, monthlyFlows) = (new HashSet<int>[usual.People[0].Length], new HashSet<int>[usual.People[0].Length]);

        HashSet<int> secret = [], hidden = [];
        Protect(secret, hidden, People(0));
        (counts[0], monthlyFlows[0]) = ([.. hidden], []);
        past = HideInPast([.. secret], [.. hidden]);
        foreach (var year in stock.Years)
            HideIn(year, secret, hidden);
        impacts = stock.Scenarios.ToDictionary(
            scenario => scenario.Name, scenario => new HiddenImpacts(stock, scenario, rules, suppression, counts));
    }

    public bool Hides(string scenario, int row, int period) =>
        counts[period].Contains(row) || impacts.GetValueOrDefault(scenario)?.Hides(row, period) == true;

    public bool HidesInAny(int row, int period) =>
        row > 0 && stock.Scenarios.Any(scenario => Hides(scenario.Name, row, period));

    public bool HidesInPast(int row, int date) => past[date].Contains(row);

    /// <summary>A month's flows lead from the last count to this one, so either would give away the other.</summary>
    public bool HidesFlows(string scenario, int row, int period) => monthlyFlows[period].Contains(row)
        || counts[period].Contains(row) || counts[Math.Max(0, period - 1)].Contains(row)
        || IsAltered(scenario, row, period) || IsAltered(scenario, row, Math.Max(0, period - 1));

    public bool HidesFlows(string scenario, int row, FinancialYear year) => yearlyFlows[year.Year].Contains(row)
        || year.Periods.Append(year.Periods[0] - 1).Any(period => IsAltered(scenario, row, period));

    private static bool IsSomebody(double people) => Numeral.Round(people) != 0;

    private bool IsAltered(string scenario, int row, int period) =>
        impacts.GetValueOrDefault(scenario)?.HidesFlowsAround(row, period) == true;

    private Func<int, IEnumerable<double>> People(int period) =>
        row => stock.Scenarios.Select(scenario => scenario.People[row][period]);

    /// <summary>
    /// Adds a date's small rows to the secrets, and hides them with their cover. Neither set ever shrinks as the dates
    /// move away from the origin: a cover that came back unchanged would give away what it had covered.
    /// </summary>
    /// <param name="secret">The secrets so far.</param>
    /// <param name="hidden">The rows that are hidden so far.</param>
    /// <param name="people">A row's count in each scenario. One scenario would give another away.</param>
    /// <param name="flows">The flows of the date's year, if they are published.</param>
    private void Protect(
        HashSet<int> secret, HashSet<int> hidden, Func<int, IEnumerable<double>> people, YearOfFlows? flows = null)
    {
        secret.UnionWith(suppression.All.Where(row => people(row).Any(rules.IsSmall)));
        var filled = suppression.All.Where(row => people(row).All(IsSomebody)).ToHashSet();
        var live = secret.Where(row => people(row).Any(IsSomebody)).ToHashSet();
        hidden.UnionWith(people(0).Any(rules.IsSmall) ? suppression.All
            : suppression.Cover(live.Contains, row => filled.Contains(row) && !counted.Contains(row), hidden)
                ?? suppression.Cover(live.Contains, filled.Contains, hidden) ?? suppression.All);
        hidden.UnionWith(secret);

        // A category that nobody leaves is no cover for releases, nor one that nobody joins for admissions.
        foreach (var moves in flows is null ? [] : (Func<int, bool>[])[flows.Admits, flows.Releases])
            hidden.UnionWith(suppression.Cover(row => secret.Contains(row) && moves(row), moves, hidden) ?? []);
    }

    private HashSet<int>[] HideInPast(HashSet<int> secret, HashSet<int> hidden)
    {
        var dates = new HashSet<int>[stock.Past.FirstOrDefault()?.Length ?? 0];
        for (var date = dates.Length - 1; date >= 0; date--)
        {
            // The past ends at the origin, which is hidden in the same way in both.
            if (date < dates.Length - 1)
                Protect(secret, hidden, row => [stock.Past[row][date]]);
            dates[date] = [.. hidden];
        }

        return dates;
    }

    /// <summary>
    /// Where people both come and go, it is enough to hide a small flow. Where they only go, the counts on either side
    /// give it, so they are hidden too: between the year's ends for a small month, and from then on for a small year.
    /// </summary>
    private void HideIn(FinancialYear year, HashSet<int> secret, HashSet<int> hidden)
    {
        var flows = new YearOfFlows(stock, stock.Scenarios[0], year, rules);
        var (ofYear, inCountsOfYear) = HideFlows(flows.HasFewInYear, flows, hidden);
        secret.UnionWith(inCountsOfYear);
        var (ofMonths, inCountsOfMonths) = HideFlows(flows.HasFewInAMonth, flows, ofYear);
        HashSet<int> between = [];
        foreach (var period in year.Periods)
        {
            Protect(secret, hidden, People(period), flows);
            between.UnionWith(hidden);
            if (period != year.Last && inCountsOfMonths.Count > 0)
                Protect(inCountsOfMonths, between, People(period), flows);
            counts[period] = [.. period == year.Last ? hidden : between];
        }

        ofYear.UnionWith(hidden);
        CoverTheCover(ofYear, flows);
        ofMonths.UnionWith(between.Concat(ofYear));
        CoverTheCover(ofMonths, flows);
        yearlyFlows[year.Year] = ofYear;
        foreach (var period in year.Periods)
            monthlyFlows[period] = ofMonths;
    }

    /// <summary>
    /// A row that covers admissions has its releases hidden too, and they would follow from the totals if those that it
    /// trades with have none.
    /// </summary>
    private void CoverTheCover(HashSet<int> hidden, YearOfFlows flows)
    {
        for (var before = 0; before < hidden.Count;)
        {
            before = hidden.Count;
            foreach (var moves in (Func<int, bool>[])[flows.Admits, flows.Releases])
            {
                var exposed = suppression.Exposed(hidden.Where(moves));
                hidden.UnionWith(suppression.Cover(exposed.Contains, moves, hidden) ?? []);
            }
        }
    }

    /// <returns>The rows whose flows are hidden, and the secrets that only hiding their counts can keep.</returns>
    private (HashSet<int> Hidden, HashSet<int> InCounts) HideFlows(
        Func<int, bool> isSecret, YearOfFlows flows, HashSet<int> hidden)
    {
        var cover = suppression.Cover(row => isSecret(row) && flows.IsTwoWay(row), flows.IsTwoWay, hidden);
        return (
            [.. hidden, .. cover ?? []],
            [.. suppression.All.Where(row => isSecret(row) && (cover is null || !flows.IsTwoWay(row)))]);
    }
}
