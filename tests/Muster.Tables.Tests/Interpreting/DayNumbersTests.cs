namespace Muster.Tables.Tests;

public class DayNumbersTests
{
    /// <summary>From 1 January 1970 to 30 June 2024 is 19,904 days, and the 1960s have 3,653.</summary>
    [Theory]
    [InlineData(1960, "23557|23557.0|-1|0|2000", "2024-06-30|2024-06-30|1959-12-31|1960-01-01|1965-06-23")]
    [InlineData(1970, "19904|2024-06-29|20240628", "2024-06-30|2024-06-29|2024-06-28")]
    [InlineData(1960, "23557|0|9999|99999|.", "2024-06-30||||")]
    [InlineData(1960, "2023|2024", "2023-12-31|2024-12-31")]
    public void Numbers_are_counted_from_the_year_that_is_set(int year, string cells, string expected)
    {
        var table = Given.Column(cells, new() { DaysFrom = year });
        var days = table.ReadDates(table.Require("x"), DateRole.Birth);
        Assert.Equal(expected, string.Join('|', days.Select(day => day == Day.Missing ? "" : Day.Text(day))));
    }

    [Theory]
    [InlineData("admitted")]
    [InlineData("ADMIT_DATE")]
    public void Without_the_setting_the_refusal_names_it(string header)
    {
        var table = Given.Table($"id,{header}\na,23557\nb,23000\n");
        var refusal = Given.Refusal(() => table.ReadDates(table.Fields[1], DateRole.Event));
        Assert.Contains("2024 if they are counted from 1960, and in 2034", refusal.Message);
        Assert.Contains("`days-from: 1960`", refusal.Remedy);
    }

    [Theory]
    [InlineData("born", "-500\nb,9000\nc,16000", DateRole.Birth)]
    [InlineData("scheduled_release", "23600\nb,24000\nc,31000", DateRole.Due)]
    internal void They_are_not_taken_for_a_spreadsheets_numbers(string header, string cells, DateRole role)
    {
        var table = Given.Table($"id,{header}\na,{cells}\n");
        Assert.Contains("days-from", Given.Refusal(() => table.ReadDates(table.Fields[1], role)).Remedy);
    }

    [Fact]
    public void No_other_year_is_taken() =>
        Assert.Contains("1970 for R", Given.Refusal(() => Given.Column("1", new() { DaysFrom = 1965 })).Message);
}
