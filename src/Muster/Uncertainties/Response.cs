namespace Muster;

/// <summary>How a scenario's count answers to more arrivals in any month, and to longer stays.</summary>
/// <param name="Vintages">The count by period of admission.</param>
/// <param name="ToStays">
/// For each row and period, the people added by stays 10% longer, extrapolated in a line to stays 100% longer.
/// </param>
/// <param name="ToLevels">
/// For each row and period, the people who move in step with the groups that have only counts.
/// </param>
internal sealed record Response(Vintages Vintages, double[][] ToStays, double[][] ToLevels)
{
    /// <summary>Small enough to be linear, and large enough to move every stay by whole days.</summary>
    private const double Nudge = 0.1;

    /// <summary>The same for the total on each caseload, by the period of joining it.</summary>
    public IReadOnlyList<Response> Caseloads { get; private init; } = [];

    public static Response Of(Projection projection, Scenario scenario, int[] rows)
    {
        var (before, outcome) = projection.Enact(scenario, totalOnly: rows is [0]);
        var census = rows is [0] ? before.Census.InTotal() : before.Census;
        var (response, lost) = (Of(census, outcome, rows), scenario.Discount.Value);
        return lost == 0 ? response : response.Towards(Of(census, before.Outcome, rows), lost);
    }

    /// <summary>
    /// A term that the law fixes does not drift. A learned one moves those who joined after the origin.
    /// </summary>
    private static Response Of(CaseloadCount count)
    {
        var vintages = count.Vintages();
        var (people, first) = (vintages.Population(0), vintages[0, 0].ToArray());
        return new Response(
            vintages,
            [[.. people.Zip(first, (all, start) => count.Caseload.HasLearnedTerms ? all - start : 0)]],
            [new double[people.Length]]);
    }

    private Response Towards(Response without, double lost)
    {
        Vintages.MoveTowards(without.Vintages, lost);
        return this with
        {
            ToStays = Between(ToStays, without.ToStays),
            ToLevels = Between(ToLevels, without.ToLevels),
            Caseloads = [.. Caseloads.Zip(without.Caseloads, (own, other) => own.Towards(other, lost))],
        };

        double[][] Between(double[][] with, double[][] none) =>
            [.. with.Zip(none, (own, other) => own.Zip(other, (a, b) => a + lost * (b - a)).ToArray())];
    }

    /// <summary>The stays are lengthened before any change meets them, so 60 days off is still 60 days off.</summary>
    private static Response Of(Census census, Outcome outcome, int[] rows)
    {
        var vintages = Vintages.Of(census, outcome.Everyone, rows);
        var slower = PaceLever.ForEveryone(census.Stock.Records, 1 + Nudge);
        var longer =
            census.Count(outcome.Everyone.Select(cohort => cohort with { Changes = [slower, .. cohort.Changes] }));
        return new Response(
            vintages,
            [
                .. rows.Select((row, index) =>
                    longer.Population(row).Zip(vintages.Population(index), (a, b) => (a - b) / Nudge).ToArray()),
            ],
            Array.ConvertAll(rows, outcome.Levels.Population))
        {
            Caseloads = [.. outcome.Caseloads.Select(Of)],
        };
    }
}
