using static Muster.Testing.InventedPrison;
using static Muster.Tests.PastPrison;

namespace Muster.Tests;

public sealed class BlendTests
{
    private const string Scenarios = """
        capacity: 640
        scenarios:
          - { name: cut, changes: [{ from: 2024-01-01, stay: -20% }] }
          - { name: growing, assume: { others.arrivals.growth: 10% } }
        """;

    /// <summary>Admissions rose by half a year before the origin, so the count is still climbing.</summary>
    private static readonly (string, string) Rising = Stays(Everyone.Concat(
        Everyone.Where((one, index) => one.Admitted > Origin.AddYears(-1) && index % 2 == 0)
            .Select(one => one with { Id = $"{one.Id}b" })));

    private static readonly Lazy<Results> Plain =
        new(() => ScratchProject.Results(ProjectText(more: Scenarios), Rising));

    private static readonly Lazy<Results> Blended = new(() => ScratchProject.Results(
        ProjectText(
            more: $"{Scenarios}\nheadline: blend\nuncertainty: {{ method: fan, a: 1, b: 0.5 }}\nsensitivity: no"),
        Rising));

    [Fact]
    public void Weights_go_by_inverse_squared_errors_drawn_towards_a_half()
    {
        var outlook = new OriginForecasts(ScratchProject.Projection(ProjectText(more: Scenarios), Rising));

        Assert.Equal(0.5, Blend.Of(outlook, []).Weight.Value);
        Assert.Equal((0.5 + 0.9) / 2, Blend.Of(outlook, [new(0.5, 2), new(0.5, 1)]).Weight.Value, 9);
    }

    [Fact]
    public void It_is_the_same_whatever_other_origins_and_horizon_are_asked_for()
    {
        var alone = Backtest(ProjectText(), [Earlier], 6, Rising).Totals(BacktestMethods.Blend);
        var among = Backtest(ProjectText(), [Earlier.AddMonths(-6), Earlier, Earlier.AddYears(1)], 12, Rising)
            .Totals(BacktestMethods.Blend).Where(row => row.Origin == Earlier).Take(6);

        Assert.Equal(
            alone.Select(row => Math.Round(row.Projected.Centre, 6)),
            among.Select(row => Math.Round(row.Projected.Centre, 6)));
    }

    [Fact]
    public void The_headline_is_the_blend_that_a_backtest_scores_and_says_so()
    {
        var scored = Backtest(ProjectText(), [Origin], 24, Rising).Totals(BacktestMethods.Blend);

        Assert.All(scored, row => Assert.Equal(row.Projected.Centre, Blended.Value.Population()[row.Horizon], 6));
        Assert.InRange(
            Blended.Value.Population()[^1], Plain.Value.Population()[0] + 1, Plain.Value.Population()[^1] - 1);
        Assert.Equal(
            Plain.Value.Population()[^1], Blended.Value.Facts.OfType<BlendWeight>().Single().ProjectionAlone, 6);
    }

    [Theory]
    [InlineData("baseline")]
    [InlineData("cut")]
    [InlineData("growing")]
    public void Under_a_blended_headline_impacts_flows_sums_and_intervals_stay_consistent(string name)
    {
        var (results, scenario) = (Blended.Value, Blended.Value.Find(name));
        var total = scenario.Population();
        foreach (var period in Enumerable.Range(1, 24))
        {
            Assert.Equal(Plain.Value.Impact(name)[period], total[period] - results.Population()[period], 6);
            Assert.Equal(Plain.Value.Find(name).Flows()[period].Net, scenario.Flows()[period].Net, 6);
            Assert.Equal(total[period], scenario.Intervals.Population[0][4][period], 6);
            foreach (var rows in results.Reported.GroupBy(row => results.Layout.Categories[row].Breakdown))
            {
                Assert.Equal(total[period], rows.Sum(row => scenario.Population(row)[period]), 6);
                Assert.All(rows, row => Assert.Equal(
                    scenario.Population(row)[period] - scenario.Population(row)[period - 1],
                    scenario.Flows(row)[period].Net + scenario.Adjustments(row)[period],
                    1e-6));
            }
        }

        var projection = ScratchProject.Projection(ProjectText(more: $"{Scenarios}\nheadline: blend"), Rising);
        Assert.Equal(total[^1], projection.Total(projection.Plan.Find(scenario.Name))[^1], 6);
    }

    [Fact]
    public void A_law_that_the_counts_cannot_know_of_is_not_watered_down()
    {
        const string Law = "changes: [{ from: 2023-08-01, applies-to: all, stay: -90% }]";
        var model = ScratchProject.Results(ProjectText(more: Law), Rising).Population()[^1];
        var blended = ScratchProject.Results(ProjectText(more: $"{Law}\nheadline: blend"), Rising).Population()[^1];

        Assert.Equal(model / Plain.Value.Population()[^1], blended / Blended.Value.Population()[^1], 6);
    }

    [Fact]
    public void A_snapshot_alone_has_nothing_to_blend_with() => Assert.Contains(
        "a blend needs at least 3 past counts",
        ScratchProject.Refusal(
            """
            origin: 2023-06-30
            headline: blend
            data: { population: inside.csv }
            groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 9 years } }]
            """,
            ("inside.csv", "admitted\n2020-01-01")));
}
