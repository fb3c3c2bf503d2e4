namespace Muster.Forecasting.Tests;

public class ObservedSeriesTests
{
    /// <summary>Rows written as "date count", from line 2.</summary>
    private static List<Observation> Rows(params string[] rows) =>
    [
        .. rows.Select(row => row.Split(' '))
            .Select((cells, at) => new Observation(StudyCounts.Date(cells[0]), StudyCounts.Number(cells[1]), at + 2)),
    ];

    private static ObservedSeries Read(params string[] rows) => ObservedSeries.From("counts.csv", Rows(rows));

    [Theory]
    [InlineData("2020-02", "2020-04", "monthly")]
    [InlineData("2020-04", "2020-10", "quarterly")]
    [InlineData("2021-01", "2023-01", "annual")]
    public void Dates_give_the_frequency_and_a_skipped_one_is_a_gap(string second, string third, string frequency)
    {
        var observed = Read($"{third} 7", "2020-01 5", $"{second} 6");

        Assert.Equal(frequency, observed.Series.Frequency.ToString());
        Assert.Equal([5, 6, double.NaN, 7], observed.Series.Values);
        Assert.Contains("1 of 4", Assert.Single(observed.Notes));
    }

    [Fact]
    public void An_empty_cell_is_a_gap() =>
        Assert.Equal([5, double.NaN, 7], Read("2020-01 5", "2020-02 ", "2020-03 7", "2020-04 ").Series.Values);

    [Fact]
    public void Weekly_counts_are_reduced_to_each_months_last_with_a_note()
    {
        var observed = Read("2020-01-24 1", "2020-01-31 2", "2020-02-07 3", "2020-02-14 4", "2020-02-21 ");

        Assert.Equal([2, 4], observed.Series.Values);
        Assert.Contains("each month's last", Assert.Single(observed.Notes));
    }

    [Fact]
    public void Rows_after_the_cut_are_not_looked_at() => Assert.Equal(
        [5, 6],
        ObservedSeries.From("", Rows("2020-01 5", "2020-02 6", "2020-03 -1"), new DateOnly(2020, 2, 29)).Series.Values);

    [Fact]
    public void Negative_and_conflicting_counts_are_reported_together_with_their_lines()
    {
        var problems = Assert.Throws<InputException>(() => Read("2020-01 5", "2020-02 -6", "2020-01 7")).Problems;

        Assert.Equal(
            ["a count is negative (line 3).", "2020-01-01 has different counts: 5 and 7 (lines 2, 4)."],
            problems.Select(problem => problem.Message));
        Assert.Equal(new Place("counts.csv", 3), problems[0].Place);
    }

    [Fact]
    public void An_indicator_may_be_negative() =>
        Assert.Equal([-2], ObservedSeries.From("", Rows("2020-01 -2"), mayBeNegative: true).Series.Values);

    [Fact]
    public void An_exact_repeat_is_a_warning()
    {
        var observed = Read("2020-01 5", "2020-02 6", "2020-01 5");

        Assert.Equal([5, 6], observed.Series.Values);
        Assert.Contains("lines 2, 4", Assert.Single(observed.Warnings).Message);
        Assert.Empty(observed.Notes);
    }

    [Fact]
    public void A_file_without_counts_is_refused() =>
        Assert.Contains("no counts", Assert.Throws<InputException>(() => Read("2020-01 ")).Message);

    [Fact]
    public void Wisconsin_as_found_has_one_date_with_two_values()
    {
        var rows = Given.Real.File("us-states/wisconsin-weekly.csv").Observations("formatted_date", "population");

        var refusal = Assert.Throws<InputException>(() => ObservedSeries.From("weekly.csv", rows));
        Assert.Contains("has different counts", Assert.Single(refusal.Problems).Message);
    }

    [Fact]
    public void A_panel_shares_its_frequency_and_leaves_out_a_series_with_no_counts()
    {
        var observed = ObservedPanel.From(
            "counts.csv",
            [new(["a"], Rows("2020-03 1", "2020-06 2")), new(["b"], Rows("2020-06 3")), new(["c"], Rows("2020-06 "))]);

        Assert.Equal(["a", "b"], observed.Panel.Members.Select(member => member.Name));
        Assert.Equal(Frequency.Quarterly, observed.Panel.Members[1].Series.Frequency);
        Assert.Contains("\"c\" has no counts", Assert.Single(observed.Warnings).Message);
    }

    [Fact]
    public void A_panel_reports_the_errors_of_every_series()
    {
        ObservedRows[] groups = [new(["a"], Rows("2020-03 -1")), new(["b"], Rows("2020-03 1", "2020-04 -2"))];

        var problems = Assert.Throws<InputException>(() => ObservedPanel.From("counts.csv", groups)).Problems;
        Assert.Equal([2, 3], problems.Select(problem => problem.Place.Line));
    }
}
