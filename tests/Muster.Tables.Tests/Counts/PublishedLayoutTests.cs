namespace Muster.Tables.Tests;

public class PublishedLayoutTests
{
    [Theory]
    [InlineData("period,n\nYear ended 31 December 2019,110\nYear ending Dec 2020,132\n")]
    [InlineData("area,As at 31 December 2019,As at 31 December 2020\nAll,110,132\n")]
    [InlineData("year,n\n2019/a,110/b\n2020,132 ep\n")]
    [InlineData("unit,geo\\TIME_PERIOD\t2019 \t2020 \nNR,XA\t100 b\t120 \nNR,XB\t10 \t12 p\n")]
    [InlineData("year,n\n2019,110\n2020,132\nPercent change,\n2019-2020,20\n")]
    [InlineData("year,n\n2019,110\n2020,132\n\"% change, 2019-2020\",20\n")]
    [InlineData("area,2019,2020\nNorth,100,120\nSouth,10,12\nAnnual change (%),,\nNorth,5,20\nSouth,4,20\n")]
    [InlineData("area,2019,,2020,\n,Men,Women,Men,Women\nNorth,60,4,70,5\nSouth,40,6,50,7\n")]
    [InlineData("area,Men,,Women,\n,2019,2020,2019,2020\nNorth,60,70,4,5\nSouth,40,50,6,7\n")]
    [InlineData("area,Men,Men,Women,Women\n,2019,2020,2019,2020\nNorth,60,70,4,5\nSouth,40,50,6,7\n")]
    public void What_is_printed_around_the_figures_is_passed_over(string text) =>
        Assert.Equal(["2019-12-31 110", "2020-12-31 132"], Given.Counts(text).Text());

    [Fact]
    public void A_first_row_without_figures_is_no_second_row_of_headers() => Assert.Equal(
        ["2019-12-31 6", "2020-12-31 7"],
        Given.Counts("area,2019,2019,2020\nNorth,-,-,-\nSouth,5,6,7\n").Text());

    [Fact]
    public void Quarters_take_their_year_from_the_row_above() => Assert.Equal(
        ["2019-09-30 5", "2019-12-31 6", "2020-03-31 7", "2020-06-30 8"],
        Given.Counts(",2019,,2020,\narea,Q3,Q4,Q1,Q2\nAll,5,6,7,8\n").Text());

    [Theory]
    [InlineData("Remand", 33)]
    [InlineData("Men", 100)]
    [InlineData("Women Remand", 3)]
    public void Either_row_of_two_names_the_counts(string value, double count)
    {
        const string Text =
            "Title\n\nYear,Men,,Women,\n,Remand,Sentenced,Remand,Sentenced\n2019,30,70,3,8\n2020,31,72,4,9\n";
        Assert.Equal(count, Given.Counts(Text, new() { Value = value }).Rows[0].Count);
    }

    [Fact]
    public void Numbers_and_rates_under_one_year_are_not_added() => Assert.Contains(
        "\"Rate\" (a rate",
        Given.Refusal(() => Given.Counts("area,2019,,2020,\n,Number,Rate,Number,Rate\nNorth,60,4,70,5\n")).Message);

    [Fact]
    public void Labels_that_look_like_flagged_figures_stay_apart() => Assert.Equal(
        ["2019-12-31 30", "2020-12-31 33"],
        Given.Counts("year,wing,count\n2019,1 b,10\n2019,1 c,20\n2020,1 b,11\n2020,1 c,22\n").Text());
}
