namespace Muster;

/// <summary>Puts intervals round projections: for the total, each group, and whatever has a capacity.</summary>
internal static class Uncertainty
{
    /// <summary>The scenarios with their <see cref="ScenarioResult.Intervals"/>.</summary>
    /// <param name="projection">The loaded project.</param>
    /// <param name="scenarios">Results from it. An impact has intervals if its comparison is among them.</param>
    /// <param name="seed">Seeds the draws.</param>
    /// <param name="backtest">The baseline's errors from earlier origins. It is read only if it is needed.</param>
    public static ScenarioResult[] Add(
        Projection projection, IReadOnlyList<ScenarioResult> scenarios, int seed, IEnumerable<PastProjection> backtest)
    {
        var settings = projection.Plan.Settings.Uncertainty ?? new SimulatedSettings();
        var groups = projection.Breakdowns.Layout.RowsOf([Trait.Group]);
        int[] wanted =
        [
            0,
            .. (groups.Length > 1 ? groups : []).Union(scenarios.SelectMany(scenario => scenario.Capacity.Keys))
                .Where(row => row > 0).Order(),
        ];
        IErrors errors = settings is FanSettings fan
            ? FanErrors.Of(projection, fan)
            : new SimulatedErrors(projection, (SimulatedSettings)settings, wanted, seed, backtest);
        var ranges = new RangeErrors(projection, errors.Rows, errors.Runs, seed);
        return
        [
            .. scenarios.Select(scenario => scenario with
            {
                Intervals = Of(scenario),
                Caseloads =
                    [.. scenario.Caseloads.Select((own, at) => own with { Intervals = OnCaseload(scenario, at) })],
            }),
        ];

        ScenarioResult? ComparisonOf(ScenarioResult scenario) =>
            scenarios.FirstOrDefault(other => other != scenario && other.Name == scenario.Scenario.CompareTo);

        // Past editions are of the prison alone, so they give a caseload no intervals.
        Intervals? OnCaseload(ScenarioResult scenario, int index)
        {
            if (errors is not SimulatedErrors simulated)
                return null;
            var (own, draws) = (scenario.Caseloads[index], simulated.OnCaseload(index, scenario.Scenario, null));
            ranges.AddToCaseload(draws, scenario.Scenario, index);
            var intervals = new Intervals(true, new() { [0] = Quantiles(own.Population(), draws, least: 0) }, [], []);
            if (own.Capacity.TryGetValue(0, out var places))
                intervals.ChanceOver[0] = ChanceOver(own.Population(), draws, places);
            if (ComparisonOf(scenario) is { } other)
            {
                draws = simulated.OnCaseload(index, scenario.Scenario, other.Scenario);
                ranges.AddToCaseload(draws, scenario.Scenario, index);
                ranges.AddToCaseload(draws, other.Scenario, index, -1);
                intervals.Impact[0] = Quantiles(own.Over(other.Caseloads[index]), draws, double.NegativeInfinity);
            }

            return intervals;
        }

        Intervals Of(ScenarioResult scenario)
        {
            var comparison = ComparisonOf(scenario);
            var intervals = new Intervals(errors.MeasuredTo is null, [], [], [])
            {
                MeasuredTo = errors.MeasuredTo ?? int.MaxValue,
            };
            foreach (var row in errors.Rows)
            {
                var (central, draws) = (scenario.Population(row), errors.Population(scenario, row));
                ranges.AddToPopulation(draws, scenario.Scenario, row);
                intervals.Population[row] = Quantiles(central, draws, least: Math.Min(0, central.Min()));
                if (scenario.Capacity.TryGetValue(row, out var beds))
                {
                    ranges.TakeCapacity(draws, scenario.Scenario, row);
                    intervals.ChanceOver[row] = ChanceOver(central, draws, beds);
                }

                if (comparison is null || !HasBand(scenario.Scenario, comparison.Scenario))
                    continue;
                draws = errors.Impact(scenario, comparison, row);
                ranges.AddToPopulation(draws, scenario.Scenario, row);
                ranges.AddToPopulation(draws, comparison.Scenario, row, -1);
                double[] impact = [.. central.Zip(comparison.Population(row), (own, other) => own - other)];
                intervals.Impact[row] = Quantiles(impact, draws, double.NegativeInfinity);
            }

            return intervals;
        }

        // Past editions say nothing of how wrong an impact may be, nor do past counts of the gap between two models of
        // them. A narrow band would claim that they do.
        bool HasBand(Scenario own, Scenario other) => ranges.Bear(own, other) || (errors.MeasuredTo is null
            && own.Settings.Groups.Select(group => group.Level)
                .SequenceEqual(other.Settings.Groups.Select(group => group.Level)));
    }

    /// <summary>By probability, then by period. Of n runs in order, the k-th stands at k / (n + 1).</summary>
    private static double[][] Quantiles(double[] central, double[][] errors, double least)
    {
        var quantiles = Array.ConvertAll(Intervals.Probabilities, _ => new double[central.Length]);
        Parallel.For(0, central.Length, period =>
        {
            var runs = (double[])errors[period].Clone();
            Array.Sort(runs);
            foreach (var (index, probability) in Intervals.Probabilities.Index())
            {
                var rank = probability * (runs.Length + 1) - 1;
                var error = double.Lerp(runs[(int)rank], runs[(int)rank + 1], rank % 1);
                quantiles[index][period] = Math.Max(least, central[period] + error);
            }
        });
        return quantiles;
    }

    /// <summary>The share of runs that have been over capacity on some date so far.</summary>
    private static double[] ChanceOver(double[] central, double[][] errors, double[] beds)
    {
        var over = new bool[errors[0].Length];
        return [.. errors.Select((runs, period) =>
        {
            for (var run = 0; run < runs.Length; run++)
                over[run] |= central[period] + runs[run] > beds[period] + 1e-6;
            return (double)over.AsSpan().Count(true) / over.Length;
        })];
    }
}
