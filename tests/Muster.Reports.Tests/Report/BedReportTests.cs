namespace Muster.Reports.Tests;

/// <summary>
/// 1,000 are in maximum and 2,000 in medium. From 2021-07-01 the bill adds 100 days, and so 10 a day to maximum from
/// 2021-10-09. With the margin, 1,230 at October's end need one unit, and 1,840 at December's need a second.
/// </summary>
public sealed class BedReportTests
{
    private static readonly string Estate = """
        housing:
          - { name: maximum, where: remaining > 200 days, capacity: 1300, cost: 50000 }
          - { name: medium, capacity: 2300 }
        margin: 10%
        build: { size: 500, cost: 40000000, lead-time: 6 months }
        cost: { marginal: 10000, currency: $ }

        """ + SteadyPrison.Bill("stay: +100 days");

    [Fact]
    public void The_files_give_the_beds_needed_and_the_orders()
    {
        using var saved = new Saved(SteadyPrison.With(Estate));

        var year = saved.Csv("beds").Single(
            line => (line["scenario"], line["year"], line["category"]) == ("bill", "2021", "maximum"));
        Assert.Equal(
            [1_840, 2_024, 1_300, 724, 1_000, 80e6],
            "peak,beds_needed,capacity,beds_to_add,beds_built,capital_cost".Split(',').Select(year.Number));
        Assert.Equal(
            [("2021-04-30", "2021-10-31"), ("2021-06-30", "2021-12-31")],
            saved.Csv("build").Select(line => (line["order_by"], line["opens"])));
        Assert.Contains(saved.Sheets()["build"], row => row.Contains("Order by"));
        Assert.Contains(
            "bill: the plan is to build 2 units (1,000 beds) for $80 million. "
            + "The first must be ordered by 30 April 2021.",
            Summary.Of(saved.Results));
    }

    [Theory]
    [InlineData("en", "With a margin of 10.0%, the beds needed reach 3,300 in December 2020.")]
    [InlineData("en", "Up to December 2025 it adds 2 units. That adds $80 million of capital cost")]
    [InlineData("en", "in all. Apart from that, building costs $80 million more.")]
    [InlineData("en", "Housing: maximum 1 not needed Apr 2021 $40 million")]
    [InlineData("en", "Housing: maximum 1,000 +1,000 +100.0%")]
    [InlineData("en", "In “maximum”: A bed costs $50,000 a year.")]
    [InlineData("es", "Hasta diciembre de 2025 añade 2 módulos. Eso añade $80 millones de inversión")]
    [InlineData("es", "«medium» aloja a todas las demás personas. Capacidad: 2.300 plazas.")]
    public void The_report_tells_the_plan_and_what_a_bill_does_to_it(string language, string said)
    {
        using var saved = new Saved(SteadyPrison.With($"language: {language}\n{Estate}"), Formats.Html);

        Assert.Contains(said, saved.Text);
    }

    [Fact]
    public void A_plan_with_no_orders_has_an_empty_table()
    {
        using var saved = new Saved(
            SteadyPrison.With("capacity: 5000\nbuild: { size: 9, cost: 1, lead-time: 1 year }"));

        Assert.Empty(saved.Csv("build"));
        Assert.Contains("No unit that could open before the horizon is needed.", saved.Text);
    }

    [Fact]
    public void The_beds_needed_do_not_give_away_a_hidden_level()
    {
        using var saved = new Saved(SteadyPrison.With("""
            suppress-below: 15
            housing:
              - name: gate
                where: remaining <= 1 day
                capacity: 4
                margin: 50%
                build: { size: 1, cost: 1, lead-time: 0 days }
              - { name: rest }
            """));

        Assert.All(saved.Csv("beds"), line => Assert.Equal("", line["beds_needed"]));
        Assert.Equal("", Assert.Single(saved.Csv("build"))["units"]);
        Assert.DoesNotContain("3,005", saved.Text);
    }

    /// <summary>Ten fewer a day from 2022-01-17 leave 2,850 at January's end, and 2,570 at February's.</summary>
    [Theory]
    [InlineData("", "Back within capacity from 2022-02-28.", "It is back within capacity from February 2022.")]
    [InlineData(
        ", until: 2022-06-30",
        "Within capacity on 2022-02-28, but over it again at the horizon.",
        "It is within capacity in February 2022, but over it again at the horizon.")]
    public void An_overfull_system_is_told_when_it_gets_under(string until, string summary, string report)
    {
        using var saved = new Saved(
            SteadyPrison.With($"capacity: 2700\nchanges: [{{ from: 2021-07-01, stay: -100 days{until} }}]"),
            Formats.Html);

        Assert.Contains(
            $"baseline: first over capacity on 2020-12-31, and short of up to 300 beds. {summary}",
            Summary.Of(saved.Results));
        Assert.Contains(report, saved.Text);
    }
}
