using Muster.Settings;

namespace Muster.Scenarios;

/// <summary>Runs one scenario in full: its count, and each change's part in it.</summary>
internal static class ScenarioRun
{
    /// <param name="projection">The loaded project.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="comparison">The scenario that it is compared to.</param>
    /// <param name="seed">Picks the orders that are sampled among many changes.</param>
    /// <param name="withParts">Whether to work out each change's part, which takes a count for each subset.</param>
    public static ScenarioResult Of(
        Projection projection, Scenario scenario, Scenario comparison, int seed, bool withParts = true)
    {
        var (world, reform) = projection.Enact(scenario);
        var isBaseline = scenario.Name == ScenarioSettings.Baseline;
        var shown = isBaseline ? world.Law : reform;

        // Changes that the comparison also makes are part of the background, so the shares add up to the impact.
        var background = comparison.Changes.All(scenario.Changes.Contains)
            ? comparison.Changes.Select(one => one.Name).ToHashSet()
            : [];
        var players =
            Rows.Where(withParts ? shown.Changes.Length : 0, index => !background.Contains(shown.Changes[index].Name));
        var changes = isBaseline ? shown.Changes : world.Changes.Build(scenario.Changes);
        var before = players.Length == 0 || (players.Length == changes.Length && !isBaseline)
            ? new double[projection.Basis.Timeline.Periods + 1]
            : Total([]);
        var kept = 1 - scenario.Discount.Value;
        var (alone, shares) =
            Shapley.Of(players.Length, Effect(shown.Difference.Population()), some => Effect(Total(some)), seed);

        return new ScenarioResult(scenario, projection.Headline, projection.Difference(scenario, world, reform))
        {
            Changes = [.. players.Select((change, index) =>
                new ChangeResult(
                    changes[change].Name,
                    shown.Touches[change].People,
                    shown.Touches[change].Days,
                    alone[index],
                    shares[index]))],
            Alerts = [.. shown.Changes.Zip(shown.Touches, world.Changes.Alerts).SelectMany(alerts => alerts)],
            System = [.. reform.System.Select(series => Discounted(series, world.Law.System, kept))],
            Capacity = projection.Capacity(scenario),
            Residents = projection.Residents(scenario),
        };

        double[] Effect(double[] total) => [.. total.Zip(before, (with, without) => kept * (with - without))];

        double[] Total(int[] some)
        {
            var absent = players.Except(players.Gather(some)).ToHashSet();
            Change[] made = [.. changes.Where((_, index) => !absent.Contains(index))];
            return (isBaseline ? world.WithOnly(made) : world.With(made, totalOnly: true)).Difference.Population();
        }
    }

    private static SystemSeries Discounted(SystemSeries series, IReadOnlyList<SystemSeries> unchanged, double kept) =>
        unchanged.FirstOrDefault(other => (other.Group, other.Measure) == (series.Group, series.Measure)) is { } before
            ? series with { Values = [.. before.Values.Zip(series.Values, (from, to) => double.Lerp(from, to, kept))] }
            : series;
}
