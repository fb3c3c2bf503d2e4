using System.Globalization;

namespace Muster.Tests.Beds;

/// <summary>
/// 3,000 are inside. The bill adds 100 days to each stay from 2021-07-01, and so 10 people a day from 2022-04-27 until
/// there are 4,000: 3,040 at the end of April, 3,350 of May, 3,650 of June and 3,960 of July.
/// </summary>
public sealed class BedPlanTests
{
    private const string Unit = "{ size: 500, cost: 1000000, lead-time: 1 year }";

    private static readonly string Bill = SteadyPrison.Bill("stay: +100 days");

    [Theory]
    [InlineData("5%", 3_150)]
    [InlineData("{ peak: 4%, classification: 6% }", 3_300)]
    public void The_beds_needed_are_the_people_with_their_margin(string margin, double beds) =>
        Assert.Equal(beds, SteadyPrison.Run($"margin: {margin}").All[0].Beds.Needed[0][12], 1e-7);

    [Fact]
    public void A_level_s_own_margin_counts_in_every_category_that_holds_its_people()
    {
        var results = SteadyPrison.Run(
            """
            margin: 5%
            capacity: beds.csv
            housing: [{ name: maximum, where: remaining > 200 days, margin: 20% }, { name: medium }]
            """,
            ("beds.csv", "sex,capacity\nmale,2000\nfemale,1500"));

        // The total, maximum, medium, women and men.
        Series.Equal([3_300, 1_200, 2_100, 1_320, 1_980], results.All[0].Beds.Needed.Values.Select(beds => beds[12]));
    }

    [Fact]
    public void A_unit_is_ordered_its_lead_time_before_it_is_needed()
    {
        var results = SteadyPrison.Run(
            $"margin: 10%\ncapacity: 3500\ncost: {{ marginal: 1, inflation: 50% }}\nbuild: {Unit}\n{Bill}");

        // 3,685 beds are needed in May, which takes one unit, and 4,015 in June, which takes two. 4,400 is the most.
        Assert.Empty(results.All[0].Beds.Orders);
        Assert.Equal(
            [Order("2021-05-31", "2022-05-31", "2022-05-31"), Order("2021-06-30", "2022-06-30", "2022-06-30")],
            results.Find("bill").Beds.Orders);
    }

    [Fact]
    public void A_unit_that_should_have_been_ordered_already_opens_late()
    {
        var results = SteadyPrison.Run($"capacity: 3500\nbuild: {Unit.Replace("1 year", "2 years")}\n{Bill}");

        Assert.Equal([Order("2020-06-30", "2022-06-30", "2022-12-31")], results.Find("bill").Beds.Orders);
    }

    [Fact]
    public void Nothing_is_built_for_a_shortfall_that_ends_before_a_unit_could_open()
    {
        var results = SteadyPrison.Run(
            $"capacity: beds.csv\nbuild: {Unit}", ("beds.csv", "date,capacity\n2020-01-01,2000\n2021-10-01,3100"));

        Assert.Empty(results.All[0].Beds.Orders);
        Assert.Equal((10, true), results.All[0].BackWithinCapacity());
    }

    [Fact]
    public void A_bill_that_brings_an_order_forward_pays_an_earlier_year_s_price()
    {
        var results = SteadyPrison.Run(
            $"capacity: beds.csv\ncost: {{ marginal: 1, inflation: 10% }}\nbuild: {Unit}\n{Bill}",
            ("beds.csv", "date,capacity\n2020-01-01,3500\n2024-07-01,2900"));

        var moved = results.Find("bill").Beds.Against(results.All[0].Beds).ToList();

        // Without it, one unit is ordered in 2023. With it, one is in 2021 and two more in 2023.
        Assert.Equal(
            [(1, 2023, 2021), (2, null, 2023)], moved.Select(one => (one.Units, one.Without?.Year, one.With.Year)));
        Assert.Equal([-210_000, 2_420_000], moved.Select(one => Math.Round(one.Cost)));
    }

    [Fact]
    public void Spare_beds_in_one_level_do_not_make_up_for_another()
    {
        var results = SteadyPrison.Run($$"""
            build: {{Unit}}
            housing:
              - name: maximum
                where: remaining > 200 days
                capacity: 1100
                build: { size: 300, cost: 7, lead-time: 0 days }
              - { name: medium, capacity: 9000 }
            {{Bill}}
            """);

        var plan = results.Find("bill").Beds;
        Assert.All(plan.Orders, order => Assert.Equal("maximum", results.Layout.Categories[order.Row].Name));
        Assert.Equal((900, 21), (plan.Built(0, results.Dates[^1]), plan.CapitalCost));
    }

    [Fact]
    public void The_peak_is_the_mean_of_each_year_s_highest_day_over_its_month_s_average()
    {
        var days = from ago in Enumerable.Range(-40, 771)
                   let date = new DateOnly(2020, 12, 31).AddDays(-ago)
                   let level = 1_000 + 100 * date.Month
                   select $"{date:O},{level + $"{date:O}" switch
                   {
                       "2019-04-07" => 60,
                       "2019-05-07" => 31,
                       "2020-06-20" => 150,
                       "2021-01-09" => 900,
                       _ => 0,
                   }}";

        var results = SteadyPrison.Run(
            "margin: { daily-counts: daily.csv, classification: 5% }", SteadyPast.Csv("daily.csv", "date,count", days));

        var peak = (1_460.0 / 1_402 + 1_750.0 / 1_605) / 2 - 1;
        Assert.Equal(3_000 * (1.05 + peak), results.All[0].Beds.Needed[0][12], 1e-7);
        Assert.Empty(results.Warnings);
    }

    [Fact]
    public void The_records_give_the_daily_counts_where_no_file_does()
    {
        var results = ScratchProject.Results(
            SteadyPast.Records + """
                groups: [{ name: all, arrivals: replay, stay: { method: fixed, length: 300 days } }]
                margin: { calibrate: 2 }
                """,
            Inmate.File(SteadyPast.Sentenced, [new Inmate(new DateOnly(2019, 9, 13), 3, 100)]));

        Assert.Equal((3_100.0 / 3_010 - 1) / 2, results.All[0].Beds.Peak.Value, 1e-12);
    }

    [Theory]
    [InlineData("margin: { daily-counts: monthly.csv }", "no year has 10 months with 18 days or more")]
    [InlineData("margin: { peak: 3%, calibrate: 2 }", "`peak` is given, and is also to be learned")]
    [InlineData("build: " + Unit, "muster.yaml:9:8: `build` needs to know the beds that there are already")]
    [InlineData("capacity: 9\nhousing: [{ name: a, build: " + Unit + " }]", "`build` needs to know the beds")]
    [InlineData("capacity: 9\nbuild: { size: 500, cost: 1 }", "`lead-time`")]
    public void A_margin_or_a_plan_that_cannot_be_worked_out_is_refused(string keys, string said) => Assert.Contains(
        said,
        ScratchProject.Refusal(
            SteadyPrison.ProjectFile + keys,
            SteadyPrison.Stays,
            SteadyPast.Monthly("monthly.csv", "count", _ => "900")));

    private static BuildOrder Order(string by, string needed, string opens) =>
        new(0, 1, 500, Date(by), Date(needed), Date(opens), 2021, 1_000_000);

    private static DateOnly Date(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);
}
