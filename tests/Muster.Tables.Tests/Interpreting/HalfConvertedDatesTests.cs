namespace Muster.Tables.Tests;

public class HalfConvertedDatesTests
{
    private static readonly DateOnly[] Weeks =
        [.. Enumerable.Range(0, 60).Select(week => new DateOnly(2023, 1, 2).AddDays(7 * week))];

    [Theory]
    [InlineData("dd/MM/yyyy", "day-first", false)]
    [InlineData("M/d/yy", "month-first", false)]
    [InlineData("dd.MM.yyyy", "day-first", true)]
    public void They_are_refused_until_the_order_is_set(string format, string order, bool asNumbers)
    {
        var cells = Weeks.Select(day => day.Day > 12 ? day.ToString(format, null)
            : asNumbers ? $"{new DateTime(day.Year, day.Day, day.Month).ToOADate()}"
            : $"{day:yyyy-dd-MM}").ToList();
        var refusal = Given.Refusal(() => Read(cells, new()));
        Assert.Contains("has half converted", refusal.Message);
        Assert.Contains(order, refusal.Remedy);

        var findings = new Findings();
        var stated = order == "day-first" ? DateOrder.DayFirst : DateOrder.MonthFirst;
        Assert.Equal(Weeks.Select(day => day.DayNumber), Read(cells, findings, stated));
        Assert.Contains("swapped back", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void A_few_such_dates_may_be_chance_and_draw_a_warning()
    {
        var findings = new Findings();
        Assert.Equal("2024-03-01", Day.Text(Read(["2024-03-01", "27/07/2024"], findings)[0]));
        Assert.Contains("may have half converted", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void Dates_that_are_only_written_in_two_ways_are_read_quietly()
    {
        var findings = new Findings();
        var cells = Weeks.Select((day, at) => at % 2 == 0 ? $"{day:O}" : $"{day:dd/MM/yyyy}");
        Assert.Equal(Weeks.Select(day => day.DayNumber), Read(cells, findings));
        var months = Enumerable.Range(1, 12).SelectMany(month => (string[])[$"2023-{month}-01", $"28/{month}/2024"]);
        Assert.Equal("2023-12-01", Day.Text(Read(months, findings)[^2]));
        Assert.Empty(findings.Warnings);
    }

    private static int[] Read(IEnumerable<string> cells, Findings findings, DateOrder? order = null)
    {
        var rows = string.Concat(cells.Select(cell => $"1,{cell}\n"));
        var table = Given.Table($"id,x\n{rows}", new() { Dates = order }, findings);
        return table.ReadDates(table.Require("x"), DateRole.Event);
    }
}
