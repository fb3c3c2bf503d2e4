namespace Muster.Tables.Tests;

public class DurationTests
{
    [Theory]
    [InlineData("2y 6m", 913.125)]
    [InlineData("2 years, 6 months", 913.125)]
    [InlineData("2 AÑOS 6 meses", 913.125)]
    [InlineData("18 months", 547.875)]
    [InlineData("1.5yrs", 547.875)]
    [InlineData(" 2 weeks 1 day ", 15)]
    [InlineData("0y 0m 0d", 0)]
    [InlineData("life", double.PositiveInfinity)]
    [InlineData("LFE", double.PositiveInfinity)]
    [InlineData("Death", double.PositiveInfinity)]
    [InlineData("SDP", double.PositiveInfinity)]
    public void A_year_is_365_and_a_quarter_days_and_a_month_a_twelfth_of_that(string text, double days)
    {
        Assert.True(Duration.TryParse(text, out var duration));
        Assert.Equal(days, duration.Days);
    }

    [Theory]
    [InlineData("")]
    [InlineData("6")]
    [InlineData("2y 6")]
    [InlineData("1,5 years")]
    [InlineData("-1 year")]
    [InlineData("pending")]
    public void Anything_else_is_refused_not_taken_for_zero(string text) =>
        Assert.False(Duration.TryParse(text, out _));

    [Theory]
    [InlineData(730.5, "2 years")]
    [InlineData(30.4375, "1 month")]
    [InlineData(620.5, "620.5 days")]
    [InlineData(0, "0 days")]
    public void It_is_written_in_the_largest_unit_that_divides_it(double days, string text) =>
        Assert.Equal(text, new Duration(days).ToString());

    [Fact]
    public void Half_a_day_rounds_up_whatever_binary_fractions_say() =>
        Assert.Equal(621, new Duration(0.85 * 730).WholeDays);
}
