using static Muster.Tests.LessData.SteadyTotals;

namespace Muster.Tests.LessData;

public sealed class FlowsTests
{
    private static readonly DateOnly First = SteadyPast.MonthEnds(-71, -71).Single();

    /// <summary>The count rises by 10 a month, from 2,010 to 2,720.</summary>
    private static int Rising(DateOnly end) => 2_720 + 10 * (12 * (end.Year - 2020) + end.Month - 6);

    [Theory]
    [InlineData("population,admissions", "{0},300")]
    [InlineData("population,releases", "{0},290")]
    [InlineData("population,admissions,releases", "{1},300,290")]
    [InlineData("population,admissions,releases", "{2},300,290")]
    public void Any_two_figures_and_one_count_give_what_all_three_do(string header, string row)
    {
        var whole = Monthly("population,admissions,releases", end => $"{Rising(end)},300,290");
        var part = Monthly(header, end => string.Format(
            null, row, Rising(end), end == First ? Rising(end) : null, end == SteadyPast.Origin ? Rising(end) : null));

        var (expected, actual) =
            (ScratchProject.Results(Head + Replayed, whole), ScratchProject.Results(Head + Replayed, part));

        Assert.Equal(2_720, actual.Population()[0], 1e-5);
        Assert.Equal(expected.Population(), actual.Population(), (one, other) => Math.Abs(one - other) < 1e-4);
        Assert.Empty(actual.Warnings);
    }

    [Theory]
    [InlineData("flows: { file: flows.csv, count: 2720 }")]
    [InlineData("flows: { file: flows.csv, count: 2600, as-of: 2019-06-30 }")]
    [InlineData("flows: flows.csv, counts: counts.csv")]
    public void The_count_may_come_from_the_project_or_from_another_table(string data)
    {
        var results = ScratchProject.Results(
            $"{SteadyPast.Head}data: {{ {data} }}\n{Groups}",
            Monthly("admissions,releases", _ => "300,290"),
            SteadyPast.Csv("counts.csv", "date,count", ["2018-01-12,1", "2018-01-28,2430", "2018-02-16,2440"]));

        Assert.Equal(2_720, results.Population()[0], 1e-5);
        Assert.Equal(2_600, results.History[Category.Total][new DateOnly(2019, 6, 30)].Population, 1e-5);
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(3, true)]
    [InlineData(12, false)]
    public void Quarters_and_years_keep_a_steady_system_steady(int months, bool datedByFirstDay)
    {
        var rows = from end in SteadyPast.MonthEnds(-71, 0).Where((_, at) => (at + 1) % months == 0)
                   let first = end.AddDays(1).AddMonths(-months)
                   let flow = 10 * (end.DayNumber - first.DayNumber + 1)
                   select $"{(datedByFirstDay ? first : end):O},2000,{flow},{flow}";

        var results = ScratchProject.Results(
            Head + Groups + SteadyPast.Bill("admissions: -10%"),
            SteadyPast.Csv("flows.csv", "date,population,admissions,releases", rows));

        Assert.All(results.Population(), people => Assert.Equal(2_000, people, 1.0));
        Assert.Equal(-200 * (1 - Math.Pow(0.995, 365)), results.ImpactOn("2022-06-30", "bill"), 0.5);
        Assert.Equal(72 / months + 1, results.History.Dates.Count);
    }

    [Fact]
    public void A_population_of_each_periods_first_day_is_that_of_the_day_before()
    {
        var flows = SteadyPast.Yearly(
            "flows.csv",
            "population,admissions,releases",
            year => year == 2020
                ? "1810,,"
                : $"{1000 + 10 * (year - 2011) * (year - 2011)},{500 + 20 * (year - 2011) + 10},500");
        var project = With("counted-at: start").Replace("2020-06-30", "2019-12-31").Replace("June", "December");

        var results = ScratchProject.Results(project, flows);

        Assert.Equal(1_810, results.Population()[0], 1e-5);
        Assert.Empty(results.Warnings);
        Assert.Contains(
            "set `counted-at: start`", ScratchProject.Results(project.Replace("start", "end"), flows).Warned());
    }

    [Fact]
    public void Where_the_three_disagree_the_count_wins_and_the_gap_is_reported()
    {
        var results = ScratchProject.Results(
            Head + Groups, Monthly(
                "population,admissions,releases", end => $"2000,{10 * end.Day},{10 * end.Day - 20}"));

        Assert.Equal(2_000, results.Population()[^1], 6.0);
        Assert.Contains("disagree in 71 months, by 20 people on average", results.Warned());
    }

    [Fact]
    public void What_the_flows_miss_between_yearly_counts_is_spread_over_the_year_and_reported()
    {
        var results = ScratchProject.Results(
            Head + Groups,
            Monthly("population,admissions,releases", end => $"{(end.Month == 12 ? 2_000 : null)},300,280"));

        Assert.All(results.Past(0), people => Assert.Equal(2_000, people, 1e-5));
        Assert.Contains("disagree in 60 months, by 20 people on average", results.Warned());
    }

    [Fact]
    public void Statuses_that_do_not_balance_alone_stay_level_and_suggest_their_transfer()
    {
        var results = ScratchProject.Results(Head + Groups + "report-by: [status]", ByStatus);

        // The count before the first row allows for a month's mean transfers, though that July had 62.
        Assert.Equal(600 - 62 + 730 / 12.0, results.History[new("status", "remand")].Values[0].Population, 1e-5);
        Assert.Equal(600, results.Population("baseline", "status", "remand")[^1], 3.0);
        Assert.Equal(2_000, results.Population("baseline", "status", "sentenced")[^1], 6.0);
        Assert.Contains("`transfers: [{ from: remand, to: sentenced }]`", results.Warned());
    }

    [Fact]
    public void A_transfer_is_neither_an_admission_nor_a_release()
    {
        var results = ScratchProject.Results(
            With("transfers: { from: remand, to: sentenced }") + "report-by: [status]", ByStatus);

        Flows In(string status) => results.All[0].Flows(results.Layout.RowOf(new("status", status)).Value)[25];
        var (remand, sentenced, total) = (In("remand"), In("sentenced"), results.All[0].Flows()[25]);
        Assert.Equal([6.0, 4, -2], [remand.Admissions / 31, remand.Releases / 31, remand.Transfers / 31], Near);
        Assert.Equal([3.0, 5, 2], [sentenced.Admissions / 31, sentenced.Releases / 31, sentenced.Transfers / 31], Near);
        Assert.Equal([9.0, 9, 0], [total.Admissions / 31, total.Releases / 31, total.Transfers / 31], Near);
        Assert.Empty(results.Warnings);

        static bool Near(double one, double other) => Math.Abs(one - other) < 0.03;
    }

    [Fact]
    public void Each_part_may_have_columns_of_its_own_and_pass_people_down_a_chain()
    {
        // Two a day pass from remand to sentenced, and one from there to the fine defaulters.
        var flows = Monthly(
            "remand,sentenced,fines,admissions_remand,admissions_sentenced,admissions_fines,remand_releases,"
            + "sentenced_releases,fines_releases",
            end => $"600,2000,90,{string.Join(',', ((int[])[6, 3, 2, 4, 4, 3]).Select(aDay => aDay * end.Day))}");

        var results = ScratchProject.Results(
            With("value: [remand, sentenced, fines], "
                + "transfers: [{ from: remand, to: sentenced }, { from: sentenced, to: fines }]")
            + "report-by: [series]",
            flows);

        Assert.Equal([1 / 3.0, 0.2], results.Facts.OfType<TransferShare>().Select(one => one.Share.Value), Same);
        Assert.Equal(90, results.Population("baseline", "series", "fines")[^1], 1.0);
        Assert.Equal(2_690, results.Population()[^1], 8.0);

        static bool Same(double one, double other) => Math.Abs(one - other) < 1e-9;
    }

    [Fact]
    public void The_past_is_counted_back_exactly_whatever_the_figures()
    {
        var random = new Random(14);
        var (inside, rows) = (new double[] { 900, 3 }, new List<(DateOnly End, int Cell, double[] Figures)>());
        foreach (var (end, cell) in SteadyPast.MonthEnds(-71, 0).SelectMany(end => (int[])[0, 1], ValueTuple.Create))
        {
            var came = random.Next(cell == 0 ? 2_000 : 3);
            var left = Math.Round((inside[cell] + came) * Math.Min(1, 1.2 * random.NextDouble()));
            rows.Add((end, cell, [inside[cell] += came - left, came, left]));
        }

        var projection = ScratchProject.Projection(
            Head + Groups + "report-by: [age]",
            SteadyPast.Csv(
                "flows.csv",
                "date,age,population,admissions,releases",
                rows.Select(row => $"{row.End:O},{row.Cell * 20 + 20}s,{string.Join(',', row.Figures)}")));

        var past = new ActualCounts(projection.Evidence, projection.Breakdowns, new()).Count(First);
        Assert.All(rows.Skip(2), row =>
        {
            var counted = past[new Category("age", $"{row.Cell * 20 + 20}s")][row.End];
            Assert.Equal(
                row.Figures,
                [counted.Population, counted.Admissions, counted.Exits],
                (one, other) => Math.Abs(one - other) < 1e-5);
        });
    }

    [Fact]
    public void Nothing_after_the_origin_reaches_the_model()
    {
        var later = Steady.And("2020-07-31,9000,7400,400", "2020-08-31,20,20,9000");

        Series.Equal(ScratchProject.Results(Head + Groups, Steady), ScratchProject.Results(Head + Groups, later));
    }

    [Fact]
    public void Missing_months_are_bridged_with_a_warning_and_are_not_taken_for_counts()
    {
        var results = ScratchProject.Results(Head + Groups, Steady.Without("2019-1"));

        Assert.Contains("figures are missing for 3 months between 2019-10-01 and 2019-12-31", results.Warned());
        Assert.DoesNotContain(new DateOnly(2019, 11, 30), results.History.Dates);
        Assert.Equal(2_000, results.Population()[^1], 6.0);
    }

    [Fact]
    public void A_row_that_covers_a_longer_or_shorter_time_than_the_others_is_refused()
    {
        var quarter = Steady.Without("2020-04").Without("2020-05").Without("2020-06").And("2020-06-30,2000,910,910");
        var halfYear = SteadyPast.Csv(
            "flows.csv",
            "date,population,admissions",
            [.. Enumerable.Range(2015, 5).Select(year => $"{year}-12-31,1000,500"), "2020-06-30,1000,250"]);

        Assert.Contains("the row for 2020-06 is 3 months after", ScratchProject.Refusal(Head + Groups, quarter));
        Assert.Contains(
            "6 months after the one before, where most are 12", ScratchProject.Refusal(Head + Groups, halfYear));
    }

    [Fact]
    public void A_row_for_part_of_a_month_is_not_taken_for_the_whole()
    {
        var flows = Steady.And("2020-07-05,2000,50,50");

        Assert.Contains("seem to be of part of a month", ScratchProject.Results(Head + Groups, flows).Warned());
        Assert.Contains("ends on 2020-06-30", ScratchProject.Refusal(Head.Replace("06-30", "07-31") + Groups, flows));
    }

    [Fact]
    public void A_category_may_open_and_close_with_nobody_in_it()
    {
        var flows = Monthly("prison,population,admissions,releases", end => $"Old,2000,{10 * end.Day},{10 * end.Day}")
            .And("2016-01-31,Annex,50,50,0", "2016-07-31,Annex,0,0,50")
            .And([.. Enumerable.Range(
                2, 5).Select(month => $"{new DateOnly(2016, month + 1, 1).AddDays(-1):O},Annex,50,0,0")]);

        var results = ScratchProject.Results(Head + Groups, flows);

        Assert.Equal(2_050, results.History[Category.Total][new DateOnly(2016, 1, 31)].Population, 1e-5);
        Assert.Equal(73, results.History.Dates.Count);
        Assert.Empty(results.Warnings);
    }

    [Fact]
    public void A_small_cell_looks_further_back_and_keeps_its_own_long_stay()
    {
        // 120 are inside for murder, and four leave in each December, so they stay 30 years.
        var flows = Monthly(
            "offence,population,admissions,releases",
            end => $"theft,2000,{10 * end.Day},{10 * end.Day};murder,120,{(end.Month == 12 ? "4,4" : "0,0")}");

        var results = ScratchProject.Results(
            Head + Replayed + SteadyPast.Bill("where: offence = \"murder\", admissions: -100%"), flows);

        Assert.Equal(
            -4 * Math.Exp(-0.5 / 30) * (1 + Math.Exp(-1 / 30.0)), results.ImpactOn("2023-06-30", "bill"), 0.03);
    }

    [Fact]
    public void A_table_of_lengths_also_gives_the_people_inside_their_time_served()
    {
        // Half stay up to 20 days and half 380 to 400, evenly: a mean of 200.5 days.
        var lengths = string.Join(", ", Enumerable.Range(1, 20).Select(day => $"{day} d: {2.5 * day}%"));
        var stay = $"{{ method: turnover, lengths: {{ {lengths}, 380 d: 50%, 400 d: 100% }} }}";

        var results = ScratchProject.Results(
            Head + Groups.Replace("turnover", stay) + SteadyPast.Bill("stay: { at-most: 100 days }, applies-to: all"),
            Steady);

        Assert.All(results.Population(), people => Assert.Equal(2_000, people, 20.0));
        Assert.Equal(5 * 10.5 + 5 * 100, results.On("2021-08-31", "bill"), 8.0);
    }

    [Theory]
    [InlineData("admissions,releases", "300,290", "", "has no `population`")]
    [InlineData("admissions,releases", "300,200", "count: 1000", "from 1,000 people on 2020-06-30, they leave -100")]
    [InlineData("population,releases", "{0},5", "", "with only 5 releases")]
    [InlineData("population,admissions,releases", "{1},10,10", "", "from 2,000 to 9,000 on 2020-06-30, with only 10")]
    [InlineData("population,admissions", "2000,10", "count: 5", "has a population of its own")]
    [InlineData("population,intake", "2000,10", "", "the table has only `population`")]
    [InlineData("status,population,admissions", "a,9,1;b,9,1", "transfers: { from: a, to: b }", "all three figures")]
    [InlineData("status,population,admissions", "a,9,1;b,9,1", "transfers: { from: a, to: c }", "\"a\" and \"c\"")]
    public void Flows_that_cannot_be_used_are_refused_with_their_figures(
        string header, string row, string keys, string said)
    {
        var flows = Monthly(
            header, end => string.Format(null, row, 5_000 - Rising(end), end == SteadyPast.Origin ? 9_000 : 2_000));

        Assert.Contains(said, ScratchProject.Refusal(With(keys), flows));
    }

    [Theory]
    [InlineData("2020-06-30", "2020-06-15", "The last one before then that has them all ends on 2020-05-31")]
    [InlineData("2020-06-30", "2020-09-30", "The last one before then that has them all ends on 2020-06-30")]
    [InlineData("turnover", "observed", "`data` has only totals")]
    [InlineData("auto", "roster", "`data` has only totals")]
    [InlineData("turnover", "{ method: turnover, lengths: { 1 year: 50%, 1 month: 60% } }", "the lengths must rise")]
    public void Settings_that_totals_cannot_meet_are_refused(string usual, string written, string said) =>
        Assert.Contains(said, ScratchProject.Refusal((Head + Groups).Replace(usual, written), Steady));

    [Fact]
    public void A_backtest_with_the_true_admissions_follows_a_step_that_the_projection_misses()
    {
        // Admissions double from July 2019, and each day one in 200 leaves.
        var step = new DateOnly(2019, 6, 30);
        double Inside(DateOnly day) =>
            day <= step ? 2_000 : 4_000 - 2_000 * Math.Pow(0.995, day.DayNumber - step.DayNumber);
        using var project = new ScratchProject(
            Head + Groups, Monthly(
                "population,admissions", end => $"{Inside(end):F2},{(end > step ? 20 : 10) * end.Day}"));

        var backtest = ProjectBacktest.Run(LoadedProject.Load(project.Folder), [step], 12);

        BacktestRow Last(string method) => backtest.Rows.Single(
            row => row.Method == method && row.Horizon == 12 && row.Category == Category.Total);
        Assert.Equal(Inside(SteadyPast.Origin), Last("projection").Actual, 0.01);
        Assert.Equal(2_000, Last("projection").Projected.Centre, 12.0);
        Assert.Equal(Inside(SteadyPast.Origin), Last("known-arrivals").Projected.Centre, 10.0);
    }
}
