using static Muster.Testing.SteadyPrison;

namespace Muster.Tests;

/// <summary>Changes to the steady prison, against Little's law: beds = admissions a day × days.</summary>
public sealed class SteadyStateTests
{
    private const string Settled = "2023-12-31";

    [Fact]
    public void Thirty_days_off_every_stay_of_3650_admissions_a_year_frees_300_beds()
    {
        var results = Run(Bill("stay: -30 days"));

        Assert.Equal(3000, results.On(Settled), 6);
        Assert.Equal(-300, results.ImpactOn(Settled, "bill"), 6);
        Assert.InRange(results.Impact("bill").TakeLast(36).Average(), -303, -297);
    }

    [Theory]
    [InlineData("admissions: +365, where: class = \"B\"", 300, 0)]
    [InlineData("admissions: +730 a year", 240, 360)]
    [InlineData("admissions: -365, where: class = \"A\"", 0, -300)]
    [InlineData("admissions: -730", -240, -360)]
    public void A_number_a_year_takes_the_case_mix_of_those_picked(string change, double women, double men)
    {
        var results = Run(Bill(change));

        Assert.Equal(women, results.Impact("bill", "sex", "female").TakeLast(12).Average(), 1.5);
        Assert.Equal(men, results.Impact("bill", "sex", "male").TakeLast(12).Average(), 1.5);
        var added = results.Find("bill").Difference[0][13..25].ToArray().Sum(flows => flows.Admissions);
        Assert.Equal((women + men) / 300 * 365, added, 6);
    }

    [Fact]
    public void Diverting_more_than_are_admitted_diverts_them_all_and_says_so()
    {
        var results = Run(Bill("admissions: -5000"));

        Assert.Equal(0, results.On(Settled, "bill"), 6);
        Assert.Contains("would divert more people than are admitted", results.Warned());
    }

    [Theory]
    [InlineData("admissions: -50%", "2021-10-31", 0.2 * 3 * 31)]
    [InlineData("stay: -269 days", "2021-11-30", 0.2 * 6 * 30)]
    public void A_share_of_those_diverted_or_released_early_come_back_after_the_delay(
        string lever, string firstMonth, double returning)
    {
        // Diverted from 1 July, or released from 1 August: 92 days on are 1 October and 1 November.
        var results = Run(
            Bill($"where: class = \"A\", {lever}, feedback: {{ share: 20%, delay: 92 days, like: class = \"B\" }}"));

        var women = results.Impact("bill", "sex", "female");
        Assert.All(women.Take(results.PeriodOf(firstMonth)), impact => Assert.Equal(0, impact));
        Assert.Equal(returning, women[results.PeriodOf(firstMonth)], 6);
        Assert.Equal(returning / results.Dates[results.PeriodOf(firstMonth)].Day * 300, women[36], 1.0);
    }

    [Fact]
    public void Those_who_come_back_meet_the_later_changes_only()
    {
        var results = Run(
            Bill("admissions: -100%, feedback: { share: 10%, delay: 0 days, like: class = \"A\" }", "stay: -50%"));

        Assert.Equal(150, results.On(Settled, "bill"), 1.0);
    }

    [Fact]
    public void A_lag_puts_the_whole_effect_off()
    {
        var results = Run(Bill("admissions: -100%, lag: 62 days"));

        Assert.Equal((0, -300), (results.ImpactOn("2021-08-31", "bill"), results.ImpactOn("2021-09-30", "bill")));
    }

    [Fact]
    public void A_discount_takes_its_share_off_the_whole_impact() =>
        Assert.Equal(-240, Run(Bill("stay: -30 days") + "    discount: 20%").ImpactOn(Settled, "bill"), 6);

    [Fact]
    public void Two_changes_that_free_the_same_beds_share_the_overlap_equally()
    {
        var changes = Run(Bill("admissions: -50%", "stay: -30 days")).Find("bill").Changes;

        Series.Equal([-1500, -300], changes.Select(change => change.Alone[36]));
        Series.Equal([-1425, -225], changes.Select(change => change.Share[36]));
    }

    [Fact]
    public void Changes_apply_in_the_order_written()
    {
        Assert.Equal(500, Run(Bill("stay: -50%", "stay: -100 days")).On(Settled, "bill"), 6);
        Assert.Equal(1000, Run(Bill("stay: -100 days", "stay: -50%")).On(Settled, "bill"), 6);
    }

    [Fact]
    public void Reclassified_people_take_the_sentences_of_the_same_rank()
    {
        // Class A has 100 and 300 days, half each. In class B a quarter have 400, a half 600 and a quarter 800.
        var results = ScratchProject.Results(
            ProjectFile + Bill("where: class = \"A\", reclassify: class = \"B\""),
            ("stays.csv",
                """
                admitted,released,sex,class,sentence_days,weight
                2019-12-31,2020-01-01,male,A,100,2
                2019-12-31,2020-01-01,female,A,300,2
                2019-01-01,2019-01-02,,B,400,1
                2019-01-01,2019-01-02,,B,600,2
                2019-01-01,2019-01-02,,B,800,1
                """));

        // From 2021-12-31 the men serve 200 or 300 days, and the women 300 or 400.
        string[] dates = ["2022-06-30", "2022-07-31", "2022-09-30", "2022-10-31"];
        Series.Equal([2, 1, 1, 0], dates.Select(date => results.On(date, "bill", "sex", "male")));
        Series.Equal([2, 2, 2, 1], dates.Select(date => results.On(date, "bill", "sex", "female")));
    }
}
