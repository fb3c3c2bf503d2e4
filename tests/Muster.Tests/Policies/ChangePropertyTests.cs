using Muster.Tests.Naive;

namespace Muster.Tests;

public sealed class ChangePropertyTests
{
    private static readonly string[] Cuts =
    [
        "stay: -45 days", "stay: -20%", "stay: { at-most: 50 days }", "release-when: served >= 1 month and age > 30",
    ];

    public static TheoryData<string> Methods => ["adjusted", "mixture", "observed"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_impact_is_exactly_zero_before_a_change_starts(string method)
    {
        string[] others =
        [
            "stay: +30%", "admissions: -50%", "admissions: +40", "admissions: -4",
            "stay: -1 year, feedback: { share: 50%, delay: 0 days, like: class = \"A\" }",
        ];
        var results = Run(method, [.. Cuts, .. others]);

        Assert.All(results.Scenarios.Skip(1), name =>
        {
            Assert.All(results.Impact(name).Take(results.PeriodOf("2021-03-31")), impact => Assert.Equal(0, impact));
            Assert.Contains(results.Impact(name), impact => Math.Abs(impact) > 0.01);
        });
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void An_empty_or_zero_change_equals_the_baseline(string method)
    {
        var results = Run(
            method,
            [null, "stay: -0 days", "stay: +0%", "admissions: 0%", "admissions: +0", "stay: -50%, uptake: 0%",
                "stay: { at-least: 0 days }", method == "observed" ? null : "sentence: +0%"]);

        Assert.All(results.Scenarios, name => Assert.Equal(results.Population(), results.Population(name)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Half_the_uptake_gives_half_the_impact(string method)
    {
        string[] levers = [.. Cuts, "stay: +1 year", "admissions: -30%", "admissions: +40", "admissions: -4"];

        var results = Run(method, [.. levers.SelectMany(lever => new[] { lever, $"{lever}, uptake: 50%" })]);

        Assert.All(
            results.Scenarios.Skip(1).Chunk(2),
            pair => Series.Equal(results.Impact(pair[0]).Select(impact => impact / 2), results.Impact(pair[1])));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_cut_in_stays_never_raises_the_population_of_any_category(string method)
    {
        var results = Run(method, Cuts);

        Assert.All(
            results.All.SelectMany(scenario => results.Reported.Select(row => results.Impact(scenario, row).Max())),
            highest => Assert.True(highest < 1e-9));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(9)]
    public void Shapley_shares_sum_to_the_joint_impact_whether_or_not_orders_are_sampled(int count)
    {
        string[] levers =
            ["admissions: -10%", .. Cuts, "admissions: +9%", "serve: 40%", "stay: +9 days", "sentence: -5%"];
        var changes = levers.Take(count).Select(lever => $"{{ from: 2024-03-10, where: class = \"A\", {lever} }}");
        using var project = new NaivePrison("scheduled", 21, new DateOnly(2020, 6, 30))
            .Project($"scenarios: [{{ name: bill, discount: 20%, changes: [{string.Join(", ", changes)}] }}]");

        var results = project.Run();

        var parts = results.Find("bill").Changes;
        Assert.Equal(count, parts.Count);
        Series.Equal(results.Impact("bill"), results.Dates.Select((_, period) => parts.Sum(one => one.Share[period])));
        Assert.NotEqual(results.Impact("bill")[^1], parts.Sum(one => one.Alone[^1]), 2);
    }

    /// <summary>A scenario for each lever, for everyone from 2021-03-10; null gives one with no change.</summary>
    private static Results Run(string method, string[] levers)
    {
        var scenarios = levers.Select((lever, index) => lever is null
            ? $"{{ name: s{index} }}"
            : $"{{ name: s{index}, changes: [{{ from: 2021-03-10, applies-to: all, {lever} }}] }}");
        using var project = new NaivePrison(method, 21, new DateOnly(2020, 6, 30))
            .Project($"scenarios: [{string.Join(", ", scenarios)}]");
        return project.Run();
    }
}
