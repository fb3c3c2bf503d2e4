namespace Muster.Tables.Tests;

public class DateColumnTests
{
    private static readonly int Latest = new DateOnly(2022, 12, 31).DayNumber;

    [Theory]
    [InlineData("2017-06-30|2017-06-30 23:59:59|2017-06-30T23:30:00.123-05:00|2017-06-30T00:00:00Z|2017/6/30")]
    [InlineData("30/06/2017|30-6-2017|30.06.2017|30/06/17|30/06/2017 14:05")]
    [InlineData("6/30/2017|06-30-17|6/30/2017 12:00:00 AM")]
    [InlineData("30 June 2017|June 30, 2017|30-Jun-17|Friday, June 30th, 2017|2017-Jun-30")]
    [InlineData("30 de junio de 2017|30-jun.-2017|viernes, 30 de JUNIO del 2017")]
    [InlineData("30JUN2017|30JUN17|30JUN2017:00:00:00|30jun2017 10:15:00")]
    [InlineData("42916|42916.75|42916,5")]
    [InlineData("20170630|20170630.0|20170630143000")]
    [InlineData("6302017|06302017")]
    [InlineData("30062017")]
    [InlineData("063017|63017")]
    [InlineData("Jun-17|June 2017|2017-06|06/2017|2017M06|junio de 2017|Apr-Jun 2017")]
    [InlineData("201706")]
    [InlineData("2017Q2|2017-Q2|Q2 2017|2017 T2|2nd quarter 2017")]
    [InlineData("2016/17|2016-17|2016/2017|FY2017|FY 2016-17")]
    public void Every_way_of_writing_30_June_2017_is_that_day(string cells) =>
        Assert.Equal(cells.Split('|').Select(_ => "2017-06-30"), Read(cells));

    [Theory]
    [InlineData("01/02/2020|13/02/2020", "2020-02-01|2020-02-13")]
    [InlineData("01/02/2020|02/13/2020", "2020-01-02|2020-02-13")]
    [InlineData("1022020|12252020", "2020-01-02|2020-12-25")]
    [InlineData("01/01/2020|05/05/2021", "2020-01-01|2021-05-05")]
    [InlineData("2011-11|2011-12", "2011-11-30|2011-12-31")]
    [InlineData("2010-11|2011-12", "2011-06-30|2012-06-30")]
    [InlineData("2019|2020", "2019-12-31|2020-12-31")]
    [InlineData("2020-W01", "2020-01-05")]
    [InlineData("2020-01-05|2020-03-01|43862|12345", "2020-01-05|2020-03-01|2020-02-01|?")]
    [InlineData("2020-01-05|2020-03-01|2020|2020-02", "2020-01-05|2020-03-01|?|?")]
    public void The_whole_column_decides_what_one_cell_cannot(string cells, string expected) =>
        Assert.Equal(expected.Split('|'), Read(cells));

    [Theory]
    [InlineData("01/02/2020|03/04/2020")]
    [InlineData("1022020|3042020")]
    [InlineData("01.02.20")]
    public void A_column_that_reads_either_way_names_the_setting_and_no_date(string cells)
    {
        var refusal = Given.Refusal(() => Read(cells));
        Assert.Equal(new Place("given", 2, 2), refusal.Place);
        Assert.Contains("`dates: day-first`", refusal.Remedy);
        Assert.DoesNotContain("20", refusal.Message);
    }

    [Fact]
    public void The_setting_decides_and_cells_that_contradict_it_are_unreadable() => Assert.Equal(
        ["2020-01-02", "?"], Read("01/02/2020|13/02/2020", options: new() { Dates = DateOrder.MonthFirst }));

    [Fact]
    public void A_column_written_both_ways_cites_a_line_of_each() => Assert.Contains(
        "day first on line 2, but month first on line 4",
        Given.Refusal(() => Read("13/01/2020|01/02/2020|01/13/2020")).Message);

    [Fact]
    public void Two_digit_years_that_may_stand_first_are_not_taken_for_days() =>
        Assert.Contains("first or last", Given.Refusal(() => Read("17/06/30|17/07/02|18/01/15")).Message);

    [Fact]
    public void The_century_of_two_digits_depends_on_what_the_dates_are()
    {
        const string Cells = "15-Mar-05|15-Mar-30|15-Mar-60|15-Mar-99";
        Assert.Equal(["2005-03-15", "1930-03-15", "1960-03-15", "1999-03-15"], Read(Cells, DateRole.Birth));
        Assert.Equal(["2005-03-15", "2030-03-15", "1960-03-15", "1999-03-15"], Read(Cells, DateRole.Event));
        Assert.Equal(["2005-03-15", "2030-03-15", "2060-03-15", "1999-03-15"], Read(Cells, DateRole.Due));
    }

    [Fact]
    public void A_birth_with_a_year_of_two_digits_is_never_in_the_future() =>
        Assert.Equal(["2022-12-31", "1923-01-01"], Read("31-Dec-22|01-Jan-23", DateRole.Birth));

    [Theory]
    [InlineData("|99999999|00000000|0|9999-12-31|12/31/9999|0000-00-00|99/99/9999|99991231|31DEC9999|2958465")]
    [InlineData("0001-01-01|1900-01-01 00:00:00|1899-12-30|00/01/1900|NA")]
    public void Placeholders_are_missing(string cells) => Assert.All(Read(cells), date => Assert.Equal("", date));

    [Theory]
    [InlineData("2021-02-29|2020-13-01|31/04/2020|0202-01-05|soon|2020-01-05x|2020-01-05 25:00|2017Q5|1.5|-3")]
    [InlineData("34|51|27")]
    [InlineData("21000|21500")]
    public void What_is_no_date_is_unreadable(string cells) => Assert.All(Read(cells), date => Assert.Equal("?", date));

    [Theory]
    [InlineData("yyyy-MM-dd HH:mm")]
    [InlineData("d/M/yyyy")]
    [InlineData("M/d/yy")]
    [InlineData("dd.MM.yy")]
    [InlineData("Mddyyyy")]
    [InlineData("ddMMyyyy")]
    [InlineData("MMddyy")]
    [InlineData("ddMMMyyyy")]
    [InlineData("dddd, MMMM d, yyyy")]
    public void Dates_that_the_framework_writes_are_read_back(string format)
    {
        var random = new Random(7);
        var dates = Enumerable.Range(0, 500).Select(_ => new DateTime(2000, 1, 1).AddDays(random.Next(8000))).ToList();
        var cells = string.Join('|', dates.Select(date => date.ToString(format, null)));
        Assert.Equal(dates.Select(date => $"{date:yyyy-MM-dd}"), Read(cells));
    }

    private static string[] Read(string cells, DateRole role = DateRole.Event, ReadOptions? options = null)
    {
        var table = Given.Column(cells, options);
        return Array.ConvertAll(
            table.ReadDates(table.Require("x"), role, Latest),
            day => day switch { Day.Missing => "", Day.Unreadable => "?", _ => Day.Text(day) });
    }
}
