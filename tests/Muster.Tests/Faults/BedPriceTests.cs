namespace Muster.Tests.Faults;

/// <summary>A bed costs 11,000 a year up to 100 beds and 45,000 from 1,000, by each month's impact.</summary>
public sealed class BedPriceTests
{
    [Fact]
    public void Beds_that_are_empty_for_half_a_year_save_half_of_a_whole_years_cost() =>
        Series.Equal([-22_500_000, -45_000_000], Costs(Example.Run("midyear-cost")));

    [Theory]
    [InlineData("2023-07-01, uptake: 10%", "2024-01-01", 6 * 100 * 11_000 + 6 * 1_000 * 45_000.0)]
    [InlineData("2024-03-01, uptake: 55%", "2024-06-01", 3 * 550 * 28_000 + 1_000 * 45_000.0)]
    public void Each_month_has_the_price_of_its_own_number_of_beds(string some, string all, double twelveTimesSaved)
    {
        var changes = ((string[])[some, all])
            .Select(from => $"{{ from: {from}, applies-to: all, stay: {{ at-most: 1 year }} }}");

        var results = Example.Run(
            "midyear-cost", lines => [.. lines[..^1], $"    changes: [{string.Join(", ", changes)}]"]);

        Assert.Equal(-twelveTimesSaved / 12, Costs(results)[0], 1.0);
    }

    private static double[] Costs(Results results) => results.Column("cost", "cost", "breakdown = 'total'");
}
