using Muster.Scenarios;

namespace Muster.Uncertainties;

/// <summary>How a scenario's count answers to more arrivals in any month, and to longer stays.</summary>
/// <param name="Vintages">The count by period of admission.</param>
/// <param name="ToStays">For each row and period, the people added if all stays were twice as long, in a line.</param>
/// <param name="ToLevels">
/// For each row and period, the people who move in step with the groups that have only counts.
/// </param>
internal sealed record Response(Vintages Vintages, double[][] ToStays, double[][] ToLevels)
{
    /// <summary>Small enough to be linear, and large enough to move every stay by whole days.</summary>
    private const double Nudge = 0.1;

    public static Response Of(Projection projection, Scenario scenario, int[] rows)
    {
        var (world, reform) = projection.Enact(scenario, totalOnly: rows is [0]);
        var census = rows is [0] ? world.Census.InTotal() : world.Census;
        var response = Of(census, reform, rows);
        if (scenario.Discount.Value == 0)
            return response;

        var (without, lost) = (Of(census, world.Law, rows), scenario.Discount.Value);
        response.Vintages.MoveTowards(without.Vintages, lost);
        return response with
        {
            ToStays = Between(response.ToStays, without.ToStays),
            ToLevels = Between(response.ToLevels, without.ToLevels),
        };

        double[][] Between(double[][] with, double[][] none) =>
            [.. with.Zip(none, (own, other) => own.Zip(other, (a, b) => a + lost * (b - a)).ToArray())];
    }

    /// <summary>The stays are lengthened before any change meets them, so 60 days off is still 60 days off.</summary>
    private static Response Of(Census census, Reform reform, int[] rows)
    {
        var vintages = Vintages.Of(census, reform.Everyone, rows);
        var slower = PaceLever.ForEveryone(census.Model.Records, 1 + Nudge);
        var longer =
            census.Count(reform.Everyone.Select(cohort => cohort with { Changes = [slower, .. cohort.Changes] }));
        return new Response(
            vintages,
            [
                .. rows.Select((row, index) =>
                    longer.Population(row).Zip(vintages.Population(index), (a, b) => (a - b) / Nudge).ToArray()),
            ],
            Array.ConvertAll(rows, row => reform.Levels?.Population(row) ?? new double[longer.Timeline.Periods + 1]));
    }
}
