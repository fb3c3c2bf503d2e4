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
    private readonly Futures[] ofCaseloads;
    private readonly double scale;
    private readonly List<Counted> latest = [];

    /// <param name="projection">The loaded project.</param>
    /// <param name="settings">Its settings for intervals.</param>
    /// <param name="rows">The rows that get intervals, the total first.</param>
    /// <param name="seed">Seeds the draws.</param>
    /// <param name="backtest">The projection's errors from earlier origins. It is read only if it is needed.</param>
    public SimulatedErrors(
        Projection projection, SimulatedSettings settings, int[] rows, int seed, IEnumerable<PastProjection> backtest)
    {
        (this.projection, Rows, Runs) = (projection, rows, settings.Runs);
        drifts = new Drifts(projection, settings);
        var (random, periods) = (new Random(seed), projection.Timeline.Periods);
        arrivals = Shocks.Draw(random, drifts.OfArrivals, periods, Runs);
        var stays = Shocks.Draw(random, drifts.OfStays, periods, Runs);
        var (luck, impactLuck) =
            (RunTables.Scores(random, periods + 1, Runs), RunTables.Scores(random, periods + 1, Runs));

        baseline = Response.Of(projection, projection.Plan.Scenarios[0], rows);
        var levels = Array.ConvertAll(rows, row => LevelErrors.Of(projection, row, Runs, settings.Skip, seed));
        scale = BacktestScale.Of(
            projection, settings, backtest, () => Draw(0, 1).Errors(baseline, 0, drifts.YearsOfLuck));
        futures = [.. Enumerable.Range(0, rows.Length).Select(index => Draw(index, scale))];

        ofCaseloads =
        [
            .. projection.Plan.Settings.Caseloads.Zip(
                baseline.Caseloads,
                (caseload, own) => Drawn(drifts.Of(caseload), own.Vintages, 0, RunTables.Zeros(periods, Runs), scale)),
        ];

        Futures Draw(int index, double times) =>
            Drawn(drifts.Of(rows[index]), baseline.Vintages, index, levels[index], times);

        Futures Drawn(
            (Drift Arrivals, Drift Stays) drift, Vintages people, int index, double[][] level, double times) =>
            new(
                drift.Arrivals.Paths(arrivals, withNoise: true, times).AsShares(),
                Futures.StaysEnding(drift.Stays.Paths(stays, withNoise: false, times), people, index),
                level,
                Futures.Lasting(luck, people, index, times),
                Futures.Lasting(impactLuck, people, index, times));
    }

    public int Runs { get; }

    public int[] Rows { get; }

    public int? MeasuredTo => null;

    public double[][] Population(ScenarioResult scenario, int row)
    {
        var (own, index) = (Count(scenario.Scenario), Array.IndexOf(Rows, row));
        var errors = futures[index].Errors(
            own.Response,
            index,
            drifts.YearsOfLuck,
            index == 0 && own.Total != futures[0] ? (baseline, own.Total.Arrivals) : null);
        if (projection.Headline == projection.Baseline.Ledger)
            return errors;

        // A blend may hold fewer people than the model, and then it has fewer to lose.
        var (shown, blend) = (scenario.Population(row), projection.Headline.Population(row));
        foreach (var (period, model) in projection.Baseline.Ledger.Population(row).Index())
        {
            var step = blend[period] - model;
            if (step < 0 && shown[period] > 0)
                errors[period].Add(step / (shown[period] - step), errors[period]);
        }

        return errors;
    }

    public double[][] Impact(ScenarioResult scenario, ScenarioResult comparison, int row)
    {
        var (less, own, index) = (Count(comparison.Scenario), Count(scenario.Scenario), Array.IndexOf(Rows, row));
        return own.Response == less.Response
            ? RunTables.Zeros(projection.Timeline.Periods, Runs)
            : (index == 0 ? own.Total : futures[index])
                .Difference(own.Response, less.Response, index, drifts.YearsOfLuck);
    }

    /// <summary>The errors in the people on a caseload, or in their difference from another scenario's.</summary>
    public double[][] OnCaseload(int index, Scenario scenario, Scenario? comparison)
    {
        var less = comparison is null ? null : Count(comparison).Response.Caseloads[index];
        var own = Count(scenario).Response.Caseloads[index];
        return less is null
            ? ofCaseloads[index].Errors(own, 0, drifts.YearsOfLuck)
            : ofCaseloads[index].Difference(own, less, 0, drifts.YearsOfLuck);
    }

    /// <summary>Only a scenario and its comparison are kept, so memory does not grow with scenarios.</summary>
    private Counted Count(Scenario scenario)
    {
        if (scenario == projection.Plan.Scenarios[0])
            return new Counted(scenario, baseline, futures[0]);
        if (latest.Find(counted => counted.Scenario == scenario) is { } known)
            return known;

        var total = drifts.OfThoseReachedBy(scenario) is { } own
            ? futures[0] with { Arrivals = own.Paths(arrivals, withNoise: true, scale).AsShares() }
            : futures[0];
        latest.RemoveRange(0, Math.Max(0, latest.Count - 1));
        latest.Add(new Counted(scenario, Response.Of(projection, scenario, Rows), total));
        return latest[^1];
    }

    private sealed record Counted(Scenario Scenario, Response Response, Futures Total);
}
