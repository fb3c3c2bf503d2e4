namespace Muster.Tables.Tests;

public class MonthTests
{
    [Fact]
    public void Arithmetic_carries_across_years()
    {
        Assert.Equal(new DateOnly(2024, 2, 29), (new Month(2023, 11) + 3).LastDay);
        Assert.Equal(new Month(2022, 12), new Month(2023, 1) - 1);
        Assert.Equal(14, new Month(2024, 1) - new Month(2022, 11));
    }

    [Theory]
    [InlineData(6, 6, 2024)]
    [InlineData(7, 6, 2025)]
    [InlineData(12, 12, 2024)]
    public void A_financial_year_is_named_for_its_end(int month, int yearEnd, int expected) =>
        Assert.Equal(expected, new Month(2024, month).FinancialYear(yearEnd));
}
