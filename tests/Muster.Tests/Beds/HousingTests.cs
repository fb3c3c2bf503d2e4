using Muster.Tests.LessData;

namespace Muster.Tests.Beds;

/// <summary>With a steady flow of <i>a</i> a day, a band of <i>n</i> days remaining holds <i>a n</i> people.</summary>
public sealed class HousingTests
{
    private const string ByTimeLeft = """
        housing:
          - { name: maximum, where: remaining > 200 days }
          - { name: minimum, where: remaining <= 60 days }
          - { name: medium }

        """;

    private const string Lifers = SteadyPast.Records + """
        groups:
          - name: life
            arrivals: replay
            stay: { method: parole, tariff: 10 years, interval: 2 years, chance: 25% }
        housing:
          - { name: due, where: remaining = 0 days }
          - { name: open, where: remaining <= 1 year }
          - { name: training, where: remaining <= 2 years }
          - { name: closed }

        """;

    [Theory]
    [InlineData(1, 400, 300, 100, 100)]
    [InlineData(2.5, 250, 31, 30, 45)]
    [InlineData(7, 90, 89, 1, 200)]
    public void A_band_of_time_remaining_holds_its_width_times_the_daily_admissions(
        double aDay, int stay, int high, int low, int longer)
    {
        var project = SteadyPast.Records + $$"""
            groups:
              - name: all
                arrivals: { method: replay, window: 2019 }
                stay: { method: fixed, length: {{stay}} days }
            housing:
              - { name: maximum, where: remaining > {{high}} days }
              - { name: minimum, where: remaining <= {{low}} days }
              - { name: medium }
            """ + SteadyPast.Bill($"stay: +{longer} days");

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Daily(aDay, stay)));

        double[] usual = [aDay * (stay - high), aDay * low, aDay * (high - low)];
        Assert.Equal(["maximum", "minimum", "medium"], results.Categories("housing"));
        Series.Equal(usual, Levels(results, "2020-06-30"));
        Series.Equal(usual, Levels(results, "2023-12-31"));
        Series.Equal([usual[0] + aDay * longer, usual[1], usual[2]], Levels(results, "2023-12-31", "bill"));
    }

    [Fact]
    public void People_enter_at_one_level_pass_through_the_next_and_leave_from_the_last()
    {
        var results = SteadyPrison.Run(ByTimeLeft);

        var january = results.Layout.RowsOf(["housing"]).Select(row => results.All[0].Flows(row)[13]).ToList();
        Series.Equal([310, 0, 0], january.Select(flows => flows.Admissions));
        Series.Equal([0, 310, 0], january.Select(flows => flows.Releases));
        Series.Equal([-310, 310, 0], january.Select(flows => flows.Transfers));
    }

    [Fact]
    public void Nobody_is_moved_for_a_retroactive_change_before_it_starts()
    {
        var results = SteadyPrison.Run(ByTimeLeft + SteadyPrison.Bill("applies-to: current, stay: -50 days"));

        // On 31 July those admitted up to 30 June have up to 219 days left, and July's admissions have over 268.
        Series.Equal([1_000, 600, 1_400], Levels(results, "2021-06-30", "bill"));
        Series.Equal([310 + 190, 600, 1_400], Levels(results, "2021-07-31", "bill"));
    }

    [Fact]
    public void A_bill_that_starts_before_a_law_already_passed_leaves_no_level_below_zero()
    {
        const string Law = "changes: [{ from: 2022-01-01, applies-to: all, stay: -90% }]\n";

        var results = SteadyPrison.Run(ByTimeLeft + Law + SteadyPrison.Bill("applies-to: all, stay: +50%"));

        Series.Equal([1_000, 600, 1_400], Levels(results, "2021-12-31"));
        Assert.All(results.Dates, date =>
        {
            var levels = Levels(results, $"{date:O}", "bill");
            Assert.True(levels.Min() > -1e-7);
            Assert.Equal(results.On($"{date:O}", "bill"), levels.Sum(), 1e-7);
        });
    }

    [Fact]
    public void People_move_on_their_birthday_and_as_they_serve_their_time()
    {
        const string Rules = """
            housing:
              - { name: reception, where: served < 14 days }
              - { name: late, where: served >= stay * 90% }
              - { name: older, where: age >= 31 and sex = "male" }
              - { name: rest }
            """;
        var project = SteadyPast.Records
            + "groups: [{ name: all, arrivals: replay, stay: { method: fixed, length: 300 days } }]\n" + Rules;

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Sentenced));

        // Each comes in 100 days after their 30th birthday, and so is 31 from day 265 of the days 0 to 299.
        Series.Equal([140, 300, 50, 2_510], Levels(results, "2022-12-31"));
    }

    [Fact]
    public void A_month_s_average_counts_every_day_in_each_level() => Series.Equal(
        [1_000, 600, 1_400], Levels(SteadyPrison.Run(ByTimeLeft + "measure: average"), "2022-06-30"));

    [Fact]
    public void A_rule_on_the_date_is_not_repeated_from_one_leap_year_to_the_next()
    {
        var results = ScratchProject.Results(
            SteadyPrison.ProjectFile.Replace("5 years", "7 years")
            + "housing: [{ name: old, where: date < 2024-01-01 }, { name: new }]",
            SteadyPrison.Stays);

        Series.Equal([3_000, 0], Levels(results, "2023-12-31"));
        Series.Equal([0, 3_000], Levels(results, "2026-12-31"));
    }

    [Fact]
    public void Stays_of_uncertain_length_are_shared_by_the_chance_of_each_time_remaining()
    {
        var results = ScratchProject.Results(SteadyTotals.Head + SteadyTotals.Groups + ByTimeLeft, SteadyTotals.Steady);

        // One in 200 leaves each day, however long they have been inside.
        var (total, levels) = (results.On("2023-12-31"), Levels(results, "2023-12-31"));
        Assert.Equal(total * Math.Pow(0.995, 200), levels[0], 0.5);
        Assert.Equal(total * (1 - Math.Pow(0.995, 60)), levels[1], 0.5);
    }

    [Fact]
    public void Uncertain_stays_are_divided_by_their_whole_length()
    {
        var results = ScratchProject.Results(
            SteadyTotals.Head + SteadyTotals.Groups
            + "housing: [{ name: long, where: stay > 200 days }, { name: short }]",
            SteadyTotals.Steady);

        // Those who outlast 200 days stay 400 on average.
        Assert.Equal(10 * Math.Pow(0.995, 200) * 400, Levels(results, "2025-06-30")[0], 3.0);
    }

    [Fact]
    public void Before_a_parole_board_the_time_remaining_runs_to_the_next_hearing()
    {
        var results = ScratchProject.Results(Lifers, Inmate.File(SteadyPast.Lifers()));

        // Each year of the tariff holds 120, and the 720 who are past it are spread evenly over two years.
        Assert.All((string[])["2020-06-30", "2022-06-30", "2025-06-30"], date => Assert.Equal(
            [0, 120 + 360, 120 + 360, 960], Levels(results, date), (one, other) => Math.Abs(one - other) < 3));
    }

    [Fact]
    public void Those_who_wait_for_an_overdue_hearing_have_no_time_remaining()
    {
        var results = ScratchProject.Results(Lifers + "parole-board: 20", Inmate.File(SteadyPast.Lifers()));

        // 40 fall due each month, and 20 are heard.
        Assert.Equal(12 * 20, Levels(results, "2021-06-30")[0], 2.4);
    }

    [Fact]
    public void The_recalled_are_housed_by_their_own_stay()
    {
        var project = SteadyPast.Records + """
            groups:
              - name: recall
                where: kind = "recall"
                arrivals: { method: recall, from: [court], licence: 1 year }
                stay: { method: fixed, length: 60 days }
              - { name: court, arrivals: replay, stay: { method: fixed, length: 300 days } }

            """ + ByTimeLeft;

        var results = ScratchProject.Results(
            project, Inmate.File(SteadyPast.Sentenced, SteadyPast.Daily(2.5, 60, "recall")));

        var recalled = results.On("2023-12-31", "baseline", "group", "recall");
        Assert.Equal(150, recalled, 1.5);
        Series.Equal([1_000, 600 + recalled, 1_400], Levels(results, "2023-12-31"));
    }

    [Fact]
    public void A_transfer_between_cells_of_totals_is_a_transfer_between_their_levels()
    {
        var results = ScratchProject.Results(
            SteadyTotals.With("transfers: { from: remand, to: sentenced }")
            + "housing: [{ name: local, where: status = \"remand\" }, { name: training }]",
            SteadyTotals.ByStatus);

        var july = results.Layout.RowsOf(["housing"]).Select(row => results.All[0].Flows(row)[25])
            .SelectMany(flows => (double[])[flows.Admissions, flows.Releases, flows.Transfers]);
        Assert.Equal([6, 4, -2, 3, 5, 2], july, (aDay, aMonth) => Math.Abs(aDay - aMonth / 31) < 0.03);
    }

    [Fact]
    public void An_overlay_is_in_the_level_that_it_names_or_else_unknown()
    {
        var results = SteadyPrison.Run(ByTimeLeft + """
            overlays:
              - { name: act, places: { 2021-12-31: 50 }, in: { housing: medium } }
              - { name: order, places: { 2021-12-31: 7 } }
            """);

        Series.Equal([1_000, 600, 1_450, 7], Levels(results, "2022-12-31"));
        Assert.Contains("have no `remaining`, so their housing is reported as unknown", results.Warned());
    }

    [Fact]
    public void Counts_and_overlays_are_placed_by_their_own_columns()
    {
        var project = SteadyPast.Counts + """
            groups: [{ name: all, level: constant }]
            overlays: [{ name: act, places: { 2021-06-30: 50 }, in: { sex: female } }]
            housing: [{ name: women, where: sex = "female" }, { name: men, where: sex = "male" }]
            """;
        var counts = SteadyPast.Monthly("counts.csv", "sex,count", _ => "male,900;female,100");

        Series.Equal([150, 900], Levels(ScratchProject.Results(project, counts), "2022-12-31"));
        Assert.Contains(
            "no housing takes the people counted for sex male",
            ScratchProject.Refusal(project.Replace("sex = \"male", "sex = \"female"), counts));
    }

    [Fact]
    public void A_new_sentence_moves_people_between_levels_and_bands_together()
    {
        var results = ScratchProject.Results(
            SteadyPrison.ProjectFile.Replace("[sex]", "[[band, housing]]") + """
                allow-unseen: [short]
                derive: { band: if sentence < 590 days then "short" else "long" }
                housing: [{ name: local, where: band = "short" }, { name: training }]

                """ + SteadyPrison.Bill("where: class = \"B\", applies-to: all, sentence: -20 days"),
            SteadyPrison.Stays);

        Series.Equal([0, 3_000], Levels(results, "2021-06-30", "bill"));
        Series.Equal([4 * 290, 1_800], Levels(results, "2021-07-31", "bill"));
        Assert.Equal(4 * 290, results.On("2021-07-31", "bill", "band/housing", "short/local"), 1e-7);
    }

    [Theory]
    [InlineData("cost: 10\n", "cost: 50", "", "", 50 * 400 + 10 * 600)]
    [InlineData("", "cost: 50", "cost: 1", "cost: 20", 50 * 400 + 20 * 600)]
    [InlineData("cost: { marginal: 10, except: [{ where: sex = \"female\", marginal: 15 }] }\n", "cost: 50", "", "",
        50 * 400 + 10 * 360 + 15 * 240)]
    public void Each_level_is_costed_at_its_own_rate(string usual, string high, string low, string rest, double aYear)
    {
        // 100 more days add 1,000 people, of whom 400 have over 360 days left.
        var results = SteadyPrison.Run(usual + $$"""
            housing:
              - { name: maximum, where: remaining > 360 days, {{high}} }
              - { name: minimum, where: remaining <= 60 days, {{low}} }
              - { name: medium, {{rest}} }

            """ + SteadyPrison.Bill("stay: +100 days"));

        var costs = new Costs(results, results.Find("bill"));
        Assert.Equal(aYear, costs.ByYear(0)[2], 1e-6);
        Assert.All(
            (string[])["housing", "sex"],
            by => Assert.Equal(aYear, results.Layout.RowsOf([by]).Sum(row => costs.ByYear(row)[2]), 1e-6));
    }

    [Fact]
    public void Capacities_of_levels_add_up_to_the_total_s_and_may_come_from_one_file()
    {
        var own = SteadyPrison.Run(
            "housing: [{ name: a, where: remaining > 9 days, capacity: 2900 }, { name: b, capacity: 200 }]");
        var filed = SteadyPrison.Run(
            "housing: [{ name: a, where: remaining > 9 days }, { name: b }]\ncapacity: beds.csv",
            ("beds.csv", "housing,capacity\na,2900\nb,200"));

        Assert.All([own, filed], results =>
        {
            Assert.Equal([3_100, 2_900, 200], results.All[0].Capacity.Values.Select(beds => beds[^1]));
            Assert.Equal([null, 0, null], results.All[0].Capacity.Keys.Select(results.All[0].FirstOverCapacity));
        });
    }

    [Fact]
    public void Levels_whose_beds_do_not_add_up_to_the_project_s_are_pointed_out() => Assert.Contains(
        "on 2020-12-31 the levels of housing have 3,100 beds in all, but the project's `capacity` is 3,500",
        SteadyPrison.Run("capacity: 3500\nhousing: [{ name: a, capacity: 3100 }]").Warned());

    [Theory]
    [InlineData("[{ name: a, where: remaining > 9 days }]", "yaml:9:11: no housing takes the person at stays.csv")]
    [InlineData("[{ name: a }, { name: b }]", "muster.yaml:9:24: nobody can reach \"b\"")]
    [InlineData("[{ name: a, where: age > 9 }, { name: A }]", "two housing levels are named")]
    [InlineData("[{ name: a, where: class = \"Z\" }, { name: b }]", "no record has class \"Z\"")]
    [InlineData("[{ name: a, where: remaining > 2 }, { name: b }]", "Give its unit")]
    [InlineData("[{ name: a, where: age > 9, cost: 5 }, { name: b }]", "\"b\" has none")]
    public void Housing_that_cannot_be_used_is_refused(string housing, string said) => Assert.Contains(
        said, ScratchProject.Refusal($"{SteadyPrison.ProjectFile}housing: {housing}", SteadyPrison.Stays));

    [Fact]
    public void A_rule_that_needs_each_length_is_refused_for_uncertain_stays() => Assert.Contains(
        "whose lengths are not known in advance",
        ScratchProject.Refusal(
            SteadyTotals.Head + SteadyTotals.Groups + "housing: [{ name: a, where: served > remaining }, { name: b }]",
            SteadyTotals.Steady));

    [Fact]
    public void A_project_without_housing_keeps_its_own_uses_of_the_new_words()
    {
        var results = ScratchProject.Results(
            SteadyPrison.ProjectFile.Replace("name: court", "name: housing").Replace("[sex]", "[housing]")
            + "derive: { housing: class, remaining: sentence }\n"
            + SteadyPrison.Bill("where: remaining = 600 days, stay: -10 days"),
            SteadyPrison.Stays);

        Series.Equal([1_740, 1_160], Levels(results, "2022-12-31", "bill"));
    }

    private static double[] Levels(Results results, string date, string scenario = "baseline") =>
        [.. results.Categories("housing").Select(level => results.On(date, scenario, "housing", level))];
}
