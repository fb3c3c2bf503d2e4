using static Muster.Testing.SteadyPrison;

namespace Muster.Tests;

/// <summary>Top-level changes. The steady prison's origin is 2020-12-31, and it replays 2019.</summary>
public sealed class LawTests
{
    private const string Settled = "2023-12-31";

    [Fact]
    public void A_law_is_part_of_the_baseline_and_of_every_scenario()
    {
        var results = Run("changes: [{ from: 2021-03-01, admissions: -50% }]\n" + Bill("stay: -30 days"));

        Assert.Equal(1500, results.On(Settled), 6);
        Assert.Equal(-150, results.ImpactOn(Settled, "bill"), 6);
    }

    [Theory]
    [InlineData("from: 2019-01-01, stay: -30 days", 3000)]
    [InlineData("from: 2019-01-01, admissions: -50%", 3000)]
    [InlineData("from: 2019-01-01, admissions: +365", 3000)]
    [InlineData("from: 2020-01-01, stay: -30 days", 2700)]
    [InlineData("from: 2020-01-01, admissions: -50%", 1500)]
    [InlineData("from: 2019-01-01, stay: -30 days, in-records: no", 2700)]
    [InlineData("from: 2019-01-01, serve: 45%", 2700)]
    public void Only_records_from_before_a_past_law_are_changed_when_they_are_replayed(string law, double settled) =>
        Assert.Equal(settled, Run($"changes: [{{ {law} }}]").On(Settled), 6);

    [Fact]
    public void A_law_from_the_middle_of_the_replayed_year_changes_only_the_part_before_it()
    {
        var flows = Run("changes: [{ from: 2019-07-01, admissions: -50% }]").All[0].Flows();

        Assert.Equal((150, 310), (flows[6].Admissions, flows[7].Admissions));
    }

    [Theory]
    [InlineData("admissions: -50%")]
    [InlineData("admissions: -365")]
    [InlineData("applies-to: all, stay: -200 days")]
    [InlineData("applies-to: all, release-when: served >= 10 days")]
    public void No_past_law_changes_the_population_at_the_origin(string lever)
    {
        var results = Run($"changes: [{{ from: 2020-06-01, in-records: no, {lever} }}]");

        Assert.Equal(3000, results.Population()[0]);
        Assert.True(results.Population()[1] < 2990);
    }
}
