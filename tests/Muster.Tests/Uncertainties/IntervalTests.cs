namespace Muster.Tests;

public sealed class IntervalTests
{
    private const string NoDrift = """
        sensitivity: no
        uncertainty: { method: simulated, arrivals-drift: 0%, stay-drift: 0%, runs: 4000 }

        """;

    private const string Drifting = """
        sensitivity: no
        uncertainty: { method: simulated, arrivals-drift: 5%, stay-drift: 3% }

        """;

    private const double NinetyFifth = 1.6449;

    /// <summary>
    /// The systems are independent, so the number that right intervals hold is binomial. Each bound cuts off at most
    /// half a percent: of 64 intervals at 90%, fewer than 51 hold with chance 0.0038 and all 64 with 0.0012; at 60%,
    /// fewer than 28 with 0.0030 and more than 48 with 0.0040. The 60% interval is the better test of too much width,
    /// since it has more room to hold too many. The full study is the benchmark <c>coverage</c>.
    /// </summary>
    [Fact]
    public void Intervals_hold_the_truth_in_drifting_systems_neither_too_seldom_nor_too_often()
    {
        using var scratch = new Scratch();
        var trials = Enumerable.Range(1_001, 64)
            .SelectMany(seed => new DriftingSystem(seed, mostAYear: 3_000).Run(scratch.Folder)).ToList();

        Assert.All(trials.GroupBy(trial => (trial.OfImpact, trial.Months)), same =>
        {
            Assert.InRange(same.Count(trial => trial.Held), 51, 63);
            Assert.InRange(same.Count(trial => trial.HeldAtSixty), 28, 48);
        });
    }

    [Fact]
    public void Chance_alone_gives_the_spread_of_two_Poisson_counts()
    {
        // The 3,000 inside are a Poisson count, and so are the replayed admissions that stand for them.
        var results = SteadyPrison.Run(NoDrift);

        Assert.Equal(1, Reach(results.All[0].Intervals.Population[0], 24) / (NinetyFifth * Math.Sqrt(6_000)), 0.06);
    }

    [Fact]
    public void Drift_in_arrivals_widens_the_band_as_a_random_walk_would()
    {
        // Those inside at month 60 came in months 51-60, and the level was learned in the 12 before the origin. The two
        // means of a walk are 50 months apart, and each adds a third of its own length.
        var results = SteadyPrison.Run(NoDrift.Replace("arrivals-drift: 0%", "arrivals-drift: 5%"));
        var drift = 3_000 * 0.05 * Math.Sqrt((50 + 10 / 3.0 + 12 / 3.0) / 12);

        var expected = NinetyFifth * Math.Sqrt(drift * drift + 6_000);
        Assert.Equal(1, Reach(results.All[0].Intervals.Population[0], 60) / expected, 0.06);
    }

    [Fact]
    public void Quantiles_are_in_order_and_start_from_the_true_count()
    {
        var quantiles = SteadyPrison.Run(Drifting).All[0].Intervals.Population[0];

        Assert.All(quantiles, line => Assert.Equal(3_000, line[0], 6));
        Assert.All(
            quantiles.Zip(quantiles[1..]),
            pair => Assert.All(pair.First.Zip(pair.Second).Skip(1), both => Assert.True(both.First < both.Second)));
    }

    [Fact]
    public void An_impact_shares_the_baselines_draws_so_its_band_is_its_own()
    {
        var bill = SteadyPrison.Run(Drifting + SteadyPrison.Bill("stay: -30 days")).All[1].Intervals;

        Assert.All(bill.Impact[0], line => Assert.Equal(new double[7], line[..7]));
        Assert.InRange(-300, bill.Impact[0][1][^1], bill.Impact[0][7][^1]);
        Assert.True(Reach(bill.Impact[0], 60) < Reach(bill.Population[0], 60) / 5);
    }

    [Fact]
    public void A_range_is_spread_evenly_round_its_midpoint()
    {
        // The full cut frees 1,500 beds. Nine tenths of an uptake of 30% to 70% lie between 32% and 68%.
        const string Exact = "sensitivity: no\nuncertainty: { method: fan, a: 0, b: 0 }\n";
        var results = SteadyPrison.Run(Exact + SteadyPrison.Bill("stay: -150 days, uptake: 30% to 70%"));
        var period = results.PeriodOf("2023-06-30");

        Assert.Equal(-750, results.Impact("bill")[period], 6);
        Assert.Equal(-1_020, results.All[1].Intervals.Impact[0][1][period], 1.0);
        Assert.Equal(-480, results.All[1].Intervals.Impact[0][7][period], 1.0);
    }

    [Fact]
    public void A_fan_follows_its_law_and_claims_nothing_of_an_impact()
    {
        var results = SteadyPrison.Run(
            "sensitivity: no\nuncertainty: { method: fan, a: 2, b: 0.5 }\n" + SteadyPrison.Bill("stay: -30 days"));

        Assert.Equal(3_000 * 0.08 * NinetyFifth, Reach(results.All[0].Intervals.Population[0], 16), 0.05);
        Assert.Equal(2_700 * 0.1 * NinetyFifth, Reach(results.All[1].Intervals.Population[0], 25), 0.05);
        Assert.Empty(results.All[1].Intervals.Impact);
    }

    [Fact]
    public void Another_model_of_the_same_counts_has_a_band_but_its_difference_has_none()
    {
        var counts = Enumerable.Range(0, 36)
            .Select(month => $"{2018 + month / 12}-{month % 12 + 1:00},{900 + month * 7 % 40}");
        var results = ScratchProject.Results(
            """
            origin: 2020-12-31
            horizon: 1 year
            data: { counts: counts.csv }
            uncertainty: simulated
            groups: [{ name: all, level: { method: series, model: no-change } }]
            scenarios:
              - { name: growing, assume: { all.level.model: exponential } }
              - { name: bill, changes: [{ from: 2021-02-01, population: -10% }] }
            """,
            ("counts.csv", string.Join('\n', counts.Prepend("month,count"))));

        Assert.True(Reach(results.Find("growing").Intervals.Population[0], 12) > 0);
        Assert.Empty(results.Find("growing").Intervals.Impact);
        Assert.Equal(
            Reach(results.All[0].Intervals.Population[0], 12) / 10, Reach(
                results.Find("bill").Intervals.Impact[0], 12), 6);
    }

    [Fact]
    public void The_chance_of_exceeding_capacity_is_that_of_having_done_so_by_each_date()
    {
        // 240 beds to spare are two standard deviations of the fan at 4 months, and one at 16.
        var fan = SteadyPrison.Run("sensitivity: no\ncapacity: 3240\nuncertainty: { method: fan, a: 2, b: 0.5 }");
        var simulated = SteadyPrison.Run(NoDrift + "capacity: 3000").All[0].Intervals.ChanceOver[0];

        Assert.Equal(0.0228, fan.All[0].Intervals.ChanceOver[0][4], 0.001);
        Assert.Equal(0.1587, fan.All[0].Intervals.ChanceOver[0][16], 0.001);
        Assert.Equal(0.5, simulated[1], 0.01);
        Assert.Equal(simulated.Order(), simulated);
        Assert.True(simulated[^1] > 0.95);
    }

    [Fact]
    public void The_seed_moves_the_bands_and_not_the_projection()
    {
        using var project = SteadyPrison.With(Drifting);
        var (first, again, other) = (Run(1), Run(1), Run(2));

        Assert.Equal(first.All[0].Intervals.Population[0], again.All[0].Intervals.Population[0]);
        Assert.NotEqual(first.All[0].Intervals.Population[0], other.All[0].Intervals.Population[0]);
        Assert.Equal(first.Population(), other.Population());

        Results Run(int seed) => project.Run(new RunOptions { Seed = seed });
    }

    [Fact]
    public void A_short_history_is_told_how_much_is_needed_and_gets_no_band()
    {
        var project = SteadyPrison.ProjectFile.Replace("2020-12-31", "2020-06-30")
            .Replace("stays.csv", "{ file: stays.csv, complete-from: 2019-01-01 }");

        var refusal = ScratchProject.Refusal(project + "uncertainty: simulated", SteadyPrison.Stays);

        Assert.Contains("need 24 whole months of past admissions to size their drift, and the files hold 18", refusal);
        Assert.Contains("arrivals-drift: 5%", refusal);
    }

    /// <summary>Half the width of the 90% band.</summary>
    private static double Reach(double[][] quantiles, int period) => (quantiles[7][period] - quantiles[1][period]) / 2;
}
