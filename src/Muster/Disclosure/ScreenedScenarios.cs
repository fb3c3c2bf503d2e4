namespace Muster;

/// <summary>Disclosure control for each scenario's totals, which cannot be hidden as a category is.</summary>
/// <param name="whole">The results as they were counted.</param>
/// <param name="rules">The rules.</param>
internal sealed class ScreenedScenarios(Results whole, DisclosureRules rules)
{
    private readonly Dictionary<string, ScenarioResult> screened = [];
    private readonly Ledger baseline = whole.All[0].Baseline.Rounded(rules);

    public ScenarioResult Of(ScenarioResult scenario)
    {
        if (!screened.TryGetValue(scenario.Name, out var known))
            screened[scenario.Name] = known = Screen(scenario);
        return known;
    }

    private static Ledger Count(ScenarioResult scenario) => scenario.Baseline.Plus(scenario.Difference);

    private ScenarioResult Screen(ScenarioResult scenario)
    {
        var others = whole.ComparisonsOf(scenario);
        var standIns = StandIns(scenario.Population(), others, other => other.Population());
        var count = Count(scenario).Rounded(scenario.Baseline, rules)
            .Withholding(Counts(standIns, other => Count(Of(other))), rules);
        var result = scenario with
        {
            Baseline = baseline,
            Difference = count.Plus(baseline, -1),
            Withheld = Array.ConvertAll(standIns, other => other is not null),
            Intervals = Screen(scenario.Intervals, standIns, other => Of(other).Intervals),
            System = [.. scenario.System.Select(series => Screen(series, others))],
            Caseloads = [.. scenario.Caseloads.Select((own, index) => Screen(own, index, others))],
            Learned = scenario.Learned.Rounded(rules),
        };
        result = Emptied(result, scenario.Population());
        List<ScenarioResult> sides = [result, .. others.Select(Of)];
        return result with
        {
            Changes = Screen(scenario.Changes, period => sides.Exists(one => one.Withheld[period])),
            Beds = scenario.Beds is { } beds ? new BedPlanner(result, new Findings()).Plan(beds.Peak) : null,
        };
    }

    /// <summary>
    /// A bill that leaves only a few people inside would count them: freeing all the men counts the women. So it is
    /// taken to leave nobody, and its ranges, which would centre on the few, are not given.
    /// </summary>
    private ScenarioResult Emptied(ScenarioResult result, double[] people)
    {
        var nobody = new Ledger(whole.Layout, whole.Timeline);
        Ledger?[] standIns = [.. whole.All[0].Population().Select((usual, period) =>
            rules.IsSmallMove(people[period]) && usual >= rules.Threshold && !result.Withheld[period] ? nobody : null)];
        return !standIns.Contains(nobody) ? result : result with
        {
            Difference = Count(result).Withholding(standIns, rules).Plus(baseline, -1),
            Withheld = [.. result.Withheld.Zip(standIns, (isWithheld, other) => isWithheld || other is not null)],
            Intervals = null,
        };
    }

    /// <summary>For each period, the scenario from which some figures differ by only a few people, if any.</summary>
    private ScenarioResult?[] StandIns(
        double[] own, List<ScenarioResult> others, Func<ScenarioResult, double[]?> figures)
    {
        var theirs = others.ConvertAll(other => (Scenario: other, Figures: figures(other)));
        return Array.ConvertAll(Rows.All(own.Length), period => theirs
            .Find(other => other.Figures is { } known && rules.IsSmallMove(own[period] - known[period])).Scenario);
    }

    private static Ledger?[] Counts(ScenarioResult?[] standIns, Func<ScenarioResult, Ledger> count)
    {
        var counts = standIns.OfType<ScenarioResult>().Distinct().ToDictionary(other => other.Name, count);
        return Array.ConvertAll(standIns, other => other is null ? null : counts[other.Name]);
    }

    private CaseloadResult Screen(CaseloadResult own, int index, List<ScenarioResult> others)
    {
        var standIns = StandIns(own.Count.Population(), others, other => other.Caseloads[index].Count.Population());
        return own with
        {
            Count = own.Count.Rounded(whole.All[0].Caseloads[index].Count, rules)
                .Withholding(Counts(standIns, other => Of(other).Caseloads[index].Count), rules),
            Withheld = Array.ConvertAll(standIns, other => other is not null),
            Intervals = Screen(own.Intervals, standIns, other => Of(other).Caseloads[index].Intervals),
        };
    }

    private SystemSeries Screen(SystemSeries series, List<ScenarioResult> others)
    {
        var standIns = StandIns(series.Values, others, In);
        return series with
        {
            Values = [.. series.Values.Select((people, period) =>
                standIns[period] is { } other ? In(Of(other))![period] : rules.RoundUnlessSmall(people))],
        };

        double[]? In(ScenarioResult other) =>
            other.System.FirstOrDefault(one => (one.Group, one.Measure) == (series.Group, series.Measure))?.Values;
    }

    private Intervals? Screen(Intervals? own, ScenarioResult?[] standIns, Func<ScenarioResult, Intervals?> theirs)
    {
        return own is null ? null : own with
        {
            Population = Each(
                own.Population, (other, row, at) => theirs(other)?.Population.GetValueOrDefault(row)?[at]),
            Impact = Each(own.Impact, (_, _, _) => null),
        };

        SortedDictionary<int, double[][]> Each(
            SortedDictionary<int, double[][]> byRow, Func<ScenarioResult, int, int, double[]?> instead) => new(
            byRow.ToDictionary(row => row.Key, row => row.Value.Select((quantile, at) => quantile
                .Select((people, period) =>
                    standIns[period] is { } other ? instead(other, row.Key, at)?[period] ?? 0 : rules.Round(people))
                .ToArray()).ToArray()));
    }

    /// <summary>
    /// The changes' parts add up to the impact. So where one is small, or the impact is not the true one, all are
    /// blurred.
    /// </summary>
    private List<ChangeResult> Screen(IReadOnlyList<ChangeResult> changes, Func<int, bool> isAltered)
    {
        var blurs = Array.ConvertAll(Rows.All(whole.Dates.Count), period => isAltered(period)
            || changes.Any(one => rules.IsSmallMove(one.Alone[period]) || rules.IsSmallMove(one.Share[period])));
        return
        [
            .. changes.Select(change => Reach(change) with { Alone = Part(change.Alone), Share = Part(change.Share) }),
        ];

        double[] Part(double[] effect) =>
            [.. effect.Select((people, period) => blurs[period] ? rules.Blur(people) : rules.Round(people))];
    }

    /// <summary>
    /// The people reached are whoever meets a condition, so they may be all but a hidden few. Each year's are blurred,
    /// and their mean change is in whole days, whose decimals would give the divisor away.
    /// </summary>
    private ChangeResult Reach(ChangeResult change)
    {
        var (people, days) = (new double[change.People.Length], new double[change.Days.Length]);
        foreach (var year in whole.Years)
        {
            var reached = year.Sum(change.People);
            people[year.Last] = rules.Blur(reached);
            days[year.Last] = people[year.Last] * (reached > 0 ? Math.Round(year.Sum(change.Days) / reached) : 0);
        }

        var overdue = rules.IsSmall(change.Overdue) ? change.Overdue : rules.Blur(change.Overdue);
        return change with { People = people, Days = days, Overdue = overdue };
    }
}
