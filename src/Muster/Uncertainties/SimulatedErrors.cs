namespace Muster;

/// <summary>
/// Chance, with drift in arrivals and stays. The count is linear in arrivals, so a scenario is counted once by month
/// of admission and each run only reweighs that count.
/// </summary>
internal sealed class SimulatedErrors : IErrors
{
    private readonly Projection projection;
    private readonly Drifts drifts;
    private readonly Shocks arrivals;
    private readonly Response baseline;
    private readonly Futures[] futures;
    private readonly double[][][] baselineErrors;
    private readonly List<Counted> latest = [];

    public SimulatedErrors(Projection projection, SimulatedSettings settings, int[] rows, int seed)
    {
        (this.projection, Rows, Runs) = (projection, rows, settings.Runs);
        drifts = new Drifts(projection, settings);
        var (random, periods) = (new Random(seed), projection.Timeline.Periods);
        arrivals = Shocks.Draw(random, drifts.YearsOfArrivals, periods, Runs);
        var stays = Shocks.Draw(random, drifts.YearsOfStays, periods, Runs);
        var (luck, impactLuck) =
            (RunTables.Scores(random, periods + 1, Runs), RunTables.Scores(random, periods + 1, Runs));

        baseline = Response.Of(projection, projection.Plan.Scenarios[0], rows);
        futures =
        [
            .. from index in Enumerable.Range(0, rows.Length)
               let drift = drifts.Of(rows[index])
               select new Futures(
                   drift.Arrivals.Paths(arrivals, withNoise: true).AsShares(),
                   Futures.StaysEnding(drift.Stays.Paths(stays, withNoise: false), baseline.Vintages, index),
                   LevelErrors.Of(projection, rows[index], Runs, seed),
                   Futures.Lasting(luck, baseline.Vintages, index),
                   Futures.Lasting(impactLuck, baseline.Vintages, index)),
        ];
        baselineErrors = [.. futures.Select((own, index) => own.Errors(baseline, null, index, drifts.YearsOfArrivals))];
    }

    public int Runs { get; }

    public int[] Rows { get; }

    public int? MeasuredTo => null;

    public double[][] Population(ScenarioResult scenario, int row)
    {
        var errors = Difference(scenario.Scenario, baseline, row);
        errors.Add(baselineErrors[Array.IndexOf(Rows, row)]);
        return errors;
    }

    public double[][] Impact(ScenarioResult scenario, ScenarioResult comparison, int row) =>
        Difference(scenario.Scenario, Count(comparison.Scenario).Response, row);

    private double[][] Difference(Scenario scenario, Response less, int row)
    {
        var (own, index) = (Count(scenario), Array.IndexOf(Rows, row));
        return own.Response == less
            ? RunTables.Zeros(projection.Timeline.Periods, Runs)
            : (index == 0 ? own.Total : futures[index]).Errors(own.Response, less, index, drifts.YearsOfArrivals);
    }

    /// <summary>Only a scenario and its comparison are kept, so memory does not grow with scenarios.</summary>
    private Counted Count(Scenario scenario)
    {
        if (scenario == projection.Plan.Scenarios[0])
            return new Counted(scenario, baseline, futures[0]);
        if (latest.Find(counted => counted.Scenario == scenario) is { } known)
            return known;

        var total = drifts.OfThoseReachedBy(scenario) is { } own
            ? futures[0] with { Arrivals = own.Paths(arrivals, withNoise: true).AsShares() }
            : futures[0];
        latest.RemoveRange(0, Math.Max(0, latest.Count - 1));
        latest.Add(new Counted(scenario, Response.Of(projection, scenario, Rows), total));
        return latest[^1];
    }

    private sealed record Counted(Scenario Scenario, Response Response, Futures Total);
}
