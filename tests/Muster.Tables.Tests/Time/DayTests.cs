namespace Muster.Tables.Tests;

public class DayTests
{
    [Theory]
    [InlineData("2024-02-29", true)]
    [InlineData("2023-02-29", false)]
    [InlineData("30/06/2024", false)]
    [InlineData("0224-06-30", false)]
    public void Only_real_ISO_dates_are_parsed(string text, bool parsed) =>
        Assert.Equal(parsed, Day.TryParse(text, out _));

    [Fact]
    public void A_leap_day_becomes_the_28th_in_other_years() =>
        Assert.Equal("2025-02-28", Day.Text(Day.AddYears(new DateOnly(2024, 2, 29).DayNumber, 1)));
}
