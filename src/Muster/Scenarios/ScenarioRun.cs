namespace Muster;

/// <summary>Runs a scenario in full: its count, and each change's part in it.</summary>
internal static class ScenarioRun
{
    /// <summary>Less than this many people is what rounding leaves of nobody.</summary>
    private const double Nobody = 0.005;

    /// <summary>Every scenario of the plan. It throws with the mistakes of them all.</summary>
    public static ScenarioResult[] All(
        Projection projection, int seed, bool withParts, IProgress<string>? progress = null)
    {
        var (plan, findings, results) = (projection.Plan, new Findings(), new List<ScenarioResult?>());
        foreach (var scenario in plan.Scenarios)
        {
            progress?.Report($"Counting {scenario.Name} ({results.Count + 1} of {plan.Scenarios.Count})");
            results.Add(findings.Try(() => Of(projection, scenario, seed, withParts)));
        }

        findings.StopOnErrors();
        return [.. results.OfType<ScenarioResult>()];
    }

    /// <param name="projection">The loaded project.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="seed">Picks the orders that are sampled among many changes.</param>
    /// <param name="withParts">
    /// Whether to work out each change's part, which takes a count for each subset, and to tabulate what was learned.
    /// </param>
    public static ScenarioResult Of(Projection projection, Scenario scenario, int seed, bool withParts)
    {
        var (before, outcome) = projection.Enact(scenario);
        var shown = scenario.Name == ScenarioSettings.Baseline ? outcome.Law : outcome.Proposed;
        var kept = 1 - scenario.Discount.Value;
        var result = new ScenarioResult(scenario, projection.Headline, projection.Difference(scenario, before, outcome))
        {
            Changes = withParts ? new Attribution(before, outcome, seed).Of(scenario, projection.Plan) : [],
            Alerts = [.. before.Changes.Alerts(shown, outcome)],
            System = [.. outcome.System.Select(series => Discounted(series, before.Outcome.System, kept))],
            Learned = withParts ? Lessons.Of(projection, scenario, before, outcome) : LearnedTables.None,
            Capacity = projection.Capacity(scenario),
            Residents = projection.Residents(scenario),
            Caseloads = projection.Caseloads(scenario, before, outcome),
        };
        result = result with { Beds = new BedPlanner(result, projection.Findings).Plan(projection.Peak) };
        CheckOverlays(projection, result, before.System);
        foreach (var problem in withParts ? shown.SelectMany(change => FixedBands.Of(change, before.Estimates)) : [])
            projection.Findings.Warn(problem);
        return result;
    }

    /// <summary>An overlay's places are the user's own figure, so they may be more than there are people.</summary>
    private static void CheckOverlays(Projection projection, ScenarioResult result, JusticeSystem system)
    {
        var (layout, ends) = (projection.Breakdowns.Layout, projection.Timeline.Ends);
        foreach (var (overlay, (cell, places)) in result.Scenario.Settings.Overlays.Zip(system.Overlays))
        {
            var named = overlay.In.Select(one => Field.NameFor(one.Name.Text)).ToList();
            foreach (var row in layout.RowsOfCounted(cell).Intersect(projection.Breakdowns.Reported)
                         .Where(row => row == 0 || layout.Categories[row].Breakdown.Split('/').All(named.Contains)))
            {
                var people = result.Population(row);
                if (Rows.Where(ends.Length, at => places[at] < 0 && people[at] < -Nobody) is not [var first, ..])
                    continue;
                var whom = row == 0 ? "the total" : Phrase.Quote(layout.Categories[row].Name);
                var problem = new Problem(
                    overlay.Place,
                    $"the overlay {Phrase.Quote(overlay.Name.Text)} frees more places than there are people: in "
                    + $"{Phrase.Quote(result.Name)}, {whom} falls below zero on {Day.Text(ends[first])}.",
                    "Check its `places`, and that the groups' own projection does not include this law already.");
                projection.Findings.Warn(row == 0 ? throw new InputException([problem]) : problem);
            }
        }
    }

    private static SystemSeries Discounted(SystemSeries series, IReadOnlyList<SystemSeries> unchanged, double kept) =>
        unchanged.FirstOrDefault(other => (other.Group, other.Measure) == (series.Group, series.Measure)) is { } before
            ? series with { Values = [.. before.Values.Zip(series.Values, (from, to) => double.Lerp(from, to, kept))] }
            : series;
}
