namespace Muster.Tables.Tests;

public class LongCountsTests
{
    private const string WithTotals = """
        date,sex,status,count
        2020,male,remand,10
        2020,male,sentenced,70
        2020,male,Total,80
        2020,female,remand,1
        2020,female,sentenced,4
        2020,female,Total,5
        2020,All,Total,85
        """;

    [Theory]
    [InlineData("Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Average\n2017,,,10,,,12,,,,,,,11\n")]
    [InlineData("Month,Population\nMar-17,10\nJun-17 [p],12\n")]
    [InlineData("when;people\n2017Q1;10\n2017Q2;12(1)\n")]
    [InlineData("Year,Month,Count\n2017,3,10\n2017,6,12\n2017,Total,22\n")]
    [InlineData("Año;Mes;Internos\n2017;marzo;10\n;junio;12\n")]
    [InlineData("year,quarter,n\n2017,Q1,10\n2017,2,12\n")]
    [InlineData("year,month,day,n\n2017,3,31,10\n2017,Jun,30,12\n")]
    [InlineData("year,period,n\n2017,201703,10\n2017,201706,12\n")]
    [InlineData("Heads\n\ndate,capacity,count\n31/03/2017,9,10\n30/06/2017,9,12\nTotal,18,22\n\nSource: us\n")]
    public void Dates_and_counts_are_found_by_name_or_content(string text) =>
        Assert.Equal(["2017-03-31 10", "2017-06-30 12"], Given.Counts(text).Text());

    [Fact]
    public void Financial_years_end_in_June_with_a_warning_unless_their_end_is_given()
    {
        const string Text = "year,count\n2015/16,10\n2016/17,-\n";
        var findings = new Findings();
        Assert.Equal(["2016-03-31 10", "2017-03-31 "], Given.Counts(Text, new() { YearEnd = 3 }, findings).Text());
        Assert.Empty(findings.Warnings);
        Assert.Equal("2016-06-30 10", Given.Counts(Text, null, findings).Text()[0]);
        Assert.Contains("30 June", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void One_of_several_number_columns_must_be_named()
    {
        const string Text = "year,in,out\n2019,5,3\n2020,6,4\n";
        Assert.Contains("`--value`", Given.Refusal(() => Given.Counts(Text)).Remedy);
        Assert.Equal("2020-12-31 4|6", Given.Counts(Text, new() { Value = "Out", Also = ["in"] }).Text()[1]);
    }

    [Theory]
    [InlineData("", null, "85")]
    [InlineData("sex", null, "male 80;female 5")]
    [InlineData("status", null, "remand 11;sentenced 74")]
    [InlineData("status sex", null, "remand male 10;sentenced male 70;remand female 1;sentenced female 4")]
    [InlineData("", "Remand", "11")]
    [InlineData("", "female/total", "5")]
    public void Totals_are_never_added_to_their_parts(string by, string? row, string expected)
    {
        var options = new CountsOptions { By = by.Split(' ', StringSplitOptions.RemoveEmptyEntries), Row = row };
        Assert.Equal(expected.Split(';'), Given.Counts(WithTotals, options).Text().Select(line => line[11..]));
    }

    [Fact]
    public void Every_grouping_column_can_be_kept()
    {
        var table = Given.Counts(WithTotals, new() { By = null });
        Assert.Equal(["sex", "status"], table.Groups);
        Assert.Equal([2, 3, 5, 6], table.Rows.Select(row => row.Place.Line));
    }

    [Theory]
    [InlineData("Country North South", "30 10 20", "37 12 25")]
    [InlineData("North Country South", "10 30 20", "12 37 25")]
    [InlineData("North Leeds York South", "10 6 4 20", "12 7 5 25")]
    public void A_total_under_another_name_is_known_by_its_figures(string areas, string first, string second)
    {
        string Rows(int year, string counts) =>
            string.Concat(areas.Split(' ').Zip(counts.Split(' '), (area, count) => $"{year},{area},{count}\n"));
        var findings = new Findings();
        var table = Given.Counts($"year,area,count\n{Rows(2019, first)}{Rows(2020, second)}", null, findings);
        Assert.Equal(["2019-12-31 30", "2020-12-31 37"], table.Text());
        Assert.Contains("taken for their total", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void Groups_may_be_numbers_and_differ_in_case() => Assert.Equal(
        ["2019-12-31 m 30", "2020-12-31 m 33"],
        Given.Counts(
            "year,level,sex,count\n2019,1,m,10\n2019,2,M,20\n2020,1,m,11\n2020,2,m,22\n",
            new() { By = ["sex"] }).Text());

    [Fact]
    public void A_total_that_lacks_a_part_is_a_gap_not_a_dip()
    {
        var findings = new Findings();
        var table = Given.Counts(
            "year,sex,count\n2018,m,90\n2019,m,91\n2019,f,..\n2020,m,92\n2020,f,9\n", null, findings);
        Assert.Equal(["2018-12-31 ", "2019-12-31 ", "2020-12-31 101"], table.Text());
        Assert.Contains("on 2 dates", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void A_repeated_row_is_not_added_to_itself()
    {
        const string Text = "year,sex,count\n2020,m,90\n2020,f,9\n2020,f,";
        Assert.Equal(["2020-12-31 99"], Given.Counts(Text + "9").Text());
        Assert.Contains("lines 3, 4", Given.Refusal(() => Given.Counts(Text + "8")).Message);
    }

    [Theory]
    [InlineData("date,count\n2020-01,5\n2020-02,five\n2020-03,6\n", 3, 2)]
    [InlineData("date,count\n2020-01,5\n2020-13,5\n2020-03,6\n", 3, 1)]
    [InlineData("date,count\n2020-01,5\n,5\n2020-03,6\n", 3, 1)]
    [InlineData("area,count\nNorth,5\n", 1, 0)]
    public void A_count_or_date_that_cannot_be_read_is_refused_at_its_cell(string text, int line, int column) =>
        Assert.Equal(new Place("given", line, column), Given.Refusal(() => Given.Counts(text)).Place);

    [Fact]
    public void Counts_whose_points_may_be_thousands_are_warned_of()
    {
        var findings = new Findings();
        Given.Counts("year,count\n2019,25.213\n2020,26.100\n", null, findings);
        Assert.Contains("`decimal: comma`", Assert.Single(findings.Warnings).Remedy);
    }
}
