namespace Muster.Tables.Tests;

public class WideCountsTests
{
    private const string Nested = """
        Table 1: people held
        ,2019,2020(1),% change
        Everyone,100,120,20
        Men,90,105,17
        Remand,20,25,25
        Sentenced(2),70,80,14
        Women,10,15,50
        Remand,3,4,33
        Sentenced(2),7,11,57

        (1) Provisional.
        """;

    [Theory]
    [InlineData(null, 100, 120, 3)]
    [InlineData("women", 10, 15, 7)]
    [InlineData("Women/Sentenced", 7, 11, 9)]
    [InlineData("5", 20, 25, 5)]
    public void A_row_is_picked_by_label_path_or_line_and_is_the_total_by_default(
        string? row, int first, int second, int line)
    {
        var table = Given.Counts(Nested, new() { Row = row });
        Assert.Equal([$"2019-12-31 {first}", $"2020-12-31 {second}"], table.Text());
        Assert.Equal(new Place("given", line, 3), table.Rows[1].Place);
    }

    [Fact]
    public void A_label_that_is_repeated_or_misspelt_is_refused_with_the_way_out()
    {
        Assert.Contains("Men/Remand", Given.Refusal(() => Given.Counts(Nested, new() { Row = "Remand" })).Remedy);
        Assert.Contains("mean \"Women\"", Given.Refusal(() => Given.Counts(Nested, new() { Row = "Woman" })).Message);
    }

    [Fact]
    public void Groups_are_the_parts_of_the_total() => Assert.Equal(
        ["2019-12-31 Men 90", "2020-12-31 Men 105", "2019-12-31 Women 10", "2020-12-31 Women 15"],
        Given.Counts(Nested, new() { By = ["group"] }).Text());

    [Theory]
    [InlineData("area,Jan-20,Feb-20\nNorth,10,12\nSouth,20,25\n")]
    [InlineData("area,Feb-20,Jan-20\nNorth,12,10\nSouth,25,20\nTotal,37,30\n")]
    [InlineData("area,Jan-20,Feb-20\nLeeds,6,7\nYork,4,5\nNorth,10,12\nSouth,20,25\n")]
    [InlineData("area,Jan-20,Feb-20\nNorth,10,12\nLeeds,6,7\nYork,4,5\nSouth,20,25\nCountry,30,37\n")]
    [InlineData("area,sex,2020-01-31,2020-02-29\nNorth,m,9,10\n,f,1,2\n,Total,10,12\nSouth,m,18,22\n,f,2,3\n")]
    public void Subtotals_are_never_added_to_their_parts(string text) =>
        Assert.Equal(["2020-01-31 30", "2020-02-29 37"], Given.Counts(text).Text());

    [Fact]
    public void Headings_without_figures_tell_repeated_labels_apart()
    {
        const string Text = "status,2019,2020\nMen\nRemand,20,25\nSentenced,70,80\nWomen\nRemand,3,4\nSentenced,7,9\n";
        Assert.Equal(["2019-12-31 3", "2020-12-31 4"], Given.Counts(Text, new() { Row = "Women/Remand" }).Text());
        Assert.Contains("`--row", Given.Refusal(() => Given.Counts(Text)).Remedy);
    }

    [Fact]
    public void A_missing_month_does_not_cut_the_series_short()
    {
        var months = string.Join(',', new[] { 1, 2, 5, 6, 7, 8, 9, 10, 11 }.Select(month => $"2020-{month:00}"));
        Assert.Equal(9, Given.Counts($"area,{months}\nNorth,1,2,3,4,5,6,7,8,9\n").Rows.Count);
    }

    [Fact]
    public void A_mistyped_date_and_a_second_table_are_warned_of()
    {
        var findings = new Findings();
        var table = Given.Counts(
            ",Jan-20,Fbe-20,Mar-20\nAll,1,2,3\n\n,Jan-21,Feb-21,Mar-21\nAll,4,5,6", null, findings);
        Assert.Equal(["2020-01-31 1", "2020-03-31 3"], table.Text());
        Assert.Equal([1, 4], findings.Warnings.Select(warning => warning.Place.Line));
    }
}
