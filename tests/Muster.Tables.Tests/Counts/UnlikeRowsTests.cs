namespace Muster.Tables.Tests;

public class UnlikeRowsTests
{
    [Theory]
    [InlineData("series", "Population;Operational capacity")]
    [InlineData("type", "Prison;Probation;Parole")]
    [InlineData("type", "Inmates;Rate per 100000")]
    [InlineData("type", "Sentenced;Admissions;Releases")]
    [InlineData("type", "Prisoners;of which women")]
    [InlineData("type", "Men;Women;Remand;Sentenced")]
    [InlineData("type", "Prison population;Foreign nationals")]
    [InlineData("indicator", "Persons held;Lifers")]
    [InlineData("type", "Prisoners;Female prisoners")]
    [InlineData("tipo", "Internos;Capacidad")]
    public void Rows_that_are_not_parts_of_one_whole_are_refused_with_the_choices(string column, string labels) =>
        Assert.All(BothWays(column, labels, 900, 310, 170, 55), text =>
        {
            var refusal = Given.Refusal(() => Given.Counts(text));
            Assert.All(labels.Split(';'), label => Assert.Contains($"\"{label}\"", refusal.Message));
            Assert.Contains("`--row", refusal.Remedy);
            Assert.Equal(900, Given.Counts(text, new() { Row = labels.Split(';')[0] }).Rows[0].Count);
        });

    [Theory]
    [InlineData("variable", "Men;Women")]
    [InlineData("admission_type", "Court;Parole")]
    [InlineData("status", "Sentenced;Parole violators")]
    [InlineData("law", "50%;85%")]
    [InlineData("unit", "North wing;Work release")]
    [InlineData("type", "Jail population;Prison population")]
    public void Parts_of_one_whole_are_added_up(string column, string labels) =>
        Assert.All(BothWays(column, labels, 900, 310), text => Assert.Equal(1210, Given.Counts(text).Rows[0].Count));

    [Fact]
    public void A_total_of_custody_and_supervision_is_refused_and_its_parts_can_be_joined() => Assert.All(
        BothWays("type", "Total;Probation;Jail;Prison", 7000, 4800, 700, 1500),
        text =>
        {
            Assert.Contains("outside custody", Given.Refusal(() => Given.Counts(text)).Message);
            Assert.Equal(2200, Given.Counts(text, new() { Row = "Jail+Prison" }).Rows[0].Count);
        });

    [Theory]
    [InlineData("Total;Men;Women;Parole")]
    [InlineData("Total;Men;Women;Capacity")]
    [InlineData("Total population;Remand;Women;Foreign")]
    public void A_total_of_custody_is_used_whatever_stands_beside_it(string labels) => Assert.All(
        BothWays("type", labels, 1000, 900, 100, 450), text => Assert.Equal(1000, Given.Counts(text).Rows[0].Count));

    [Fact]
    public void Parts_that_fall_short_of_their_total_are_marked_for_whoever_would_add_them() => Assert.All(
        BothWays("type", "Total;Women;Foreign", 1000, 100, 250),
        text => Assert.Contains(
            "add up to 700 on 2020-12-31, but \"Total\" is 2,000",
            Assert.Single(Given.Counts(text, new() { By = null }).Mixtures).Refusal.Message));

    [Fact]
    public void Totals_of_custody_and_of_the_community_are_not_added_up() => Assert.Contains(
        "\"Total community\" (people outside custody)",
        Given.Refusal(() => Given.Counts(BothWays("type", "Total custody;Total community", 900, 4000)[0])).Message);

    [Fact]
    public void A_label_may_end_in_a_plus() => Assert.All(
        BothWays("age", "18-39;40-59;60+", 900, 310, 170),
        text => Assert.Equal(
            [170, 480],
            ((string[])["60+", "60++40-59"]).Select(row => Given.Counts(text, new() { Row = row }).Rows[0].Count)));

    /// <summary>The figures for 2019 and their doubles for 2020, with the years down and then across.</summary>
    private static string[] BothWays(string column, string labels, params int[] figures)
    {
        var rows = labels.Split(';').Zip(figures).ToList();
        return
        [
            $"year,{column},count\n"
                + string.Concat(rows.Select(row => $"2019,{row.First},{row.Second}\n"))
                + string.Concat(rows.Select(row => $"2020,{row.First},{2 * row.Second}\n")),
            $"{column},2019,2020\n" + string.Concat(rows.Select(row => $"{row.First},{row.Second},{2 * row.Second}\n")),
        ];
    }
}
