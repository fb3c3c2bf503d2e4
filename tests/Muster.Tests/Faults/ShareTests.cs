using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary>The shares in <c>changes.csv</c> add up to the impact, whatever it is measured against.</summary>
public sealed class ShareTests
{
    /// <summary>Ten a day lose half of 40 days, and not 30.</summary>
    [Fact]
    public void Shares_add_up_where_a_discount_also_weakens_the_scenario_compared_to()
    {
        var results = Example.Run("assume-recalibrated");

        Assert.Equal(100, results.Impact("b", "group", "court")[^1], 0.01);
        Assert.Equal(results.Impact("b")[^1], Shares(results, "b", 2028), 0.01);
    }

    /// <summary>The bill takes 100 days off 300. With its amendments, half of the admissions stay 160 days.</summary>
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.4)]
    [InlineData(0.2, 0.2)]
    [InlineData(0.5, 0.1)]
    public void Shares_add_up_whatever_the_two_discounts(double ofBill, double ofAmended)
    {
        var project = WithStays + "groups:\n" + Group("all", "{ method: fixed, length: 300 days }") + $$"""
            scenarios:
              - { name: bill, discount: {{100 * ofBill}}%, changes: [{ from: 2021-07-01, stay: -100 days }] }
              - name: amended
                include: [bill]
                compare-to: bill
                discount: {{100 * ofAmended}}%
                changes: [{ from: 2021-07-01, stay: -20% }, { from: 2021-07-01, admissions: -50% }]
            """;

        var results = Run(project, "kind", (300, "any"));

        var impact = (80 - 300) * (1 - ofAmended) + 100 * (1 - ofBill);
        Assert.Equal(impact, results.ImpactOn("2023-06-30", "amended"), 0.01);
        Assert.Equal(impact, Shares(results, "amended", 2023), 0.01);
    }

    private static double Shares(Results results, string scenario, int year) =>
        results.Column("changes", "impact_share", $"scenario = '{scenario}' and year = {year}").Sum();
}
