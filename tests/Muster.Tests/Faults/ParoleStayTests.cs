using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary>Whatever reads or scales a stay sees one that the parole board ends.</summary>
public sealed class ParoleStayTests
{
    /// <summary>Half leave after 400 days, a quarter a month later, and so on.</summary>
    private const string OneInTwo = "{ method: parole, tariff: 400 days, interval: 1 month, chance: 50% }";

    [Theory]
    [InlineData("par")]
    [InlineData("det")]
    public void A_minimum_of_three_years_raises_a_tariff_as_it_does_a_sentence(string group) =>
        Assert.Equal(3 * 365 - 400, Example.Run("parole-at-least").Impact("minimum", "group", group)[^1], 0.01);

    [Fact]
    public void A_minimum_holds_those_who_are_past_their_tariff_until_it_is_served()
    {
        // They have served from 0 to 499 days, so the first reaches 684 on 1 January.
        var project = WithStays + "groups:\n" + Group("par", OneInTwo).Replace("replay", "none");

        var results = Run(project + Bill("applies-to: current, stay: { at-least: 684 days }"), "kind", (500, "par"));

        Assert.Equal(500, results.On("2021-12-31", "bill"), 0.01);
        Assert.InRange(results.Population("bill")[^1], 0, 270 + 31);
    }

    [Theory]
    [InlineData("stay > 390 days", 0)]
    [InlineData("stay > 415 days", 0.5 * 400)]
    [InlineData("stay > 445 days", 0.5 * 400 + 0.25 * 430.4)]
    public void A_condition_on_the_stay_sees_each_hearing_by_its_chance(string where, double left) =>
        Assert.Equal(left, Paroled(OneInTwo, $"where: {where}, admissions: -100%").AtHorizon("bill", "par"), 0.5);

    [Fact]
    public void A_release_can_read_the_stay_only_where_the_first_hearing_is_sure_to_end_it()
    {
        const string Half = "release-when: served >= stay / 2";

        Assert.Equal(200, Paroled(OneInTwo.Replace("50%", "100%"), Half).AtHorizon("bill", "par"), 0.01);
        Assert.Contains("release-when", Assert.Throws<InputException>(() => Paroled(OneInTwo, Half)).Message);
    }

    [Fact]
    public void Equal_stays_have_equally_wide_intervals()
    {
        var results = Example.Run("parole-intervals");

        Assert.Equal(1, Width(results, "par") / Width(results, "det"), 0.15);
    }

    [Fact]
    public void Drift_scales_the_time_between_hearings_as_well_as_the_tariff()
    {
        // The mean stay is 59 days and three intervals of two months, or 242 days.
        var project = WithStays
            + "uncertainty: { method: simulated, arrivals-drift: 0%, stay-drift: 20% }\ngroups:\n"
            + Group("par", "{ method: parole, tariff: 59 days, interval: 2 months, chance: 25% }", "kind = \"par\"")
            + Group("det", "{ method: fixed, length: 242 days }");

        var results = Run(project, "kind", (242, "par"), (242, "det"));

        // Stays that vary answer later to a drift that grows, so their interval is somewhat narrower.
        Assert.InRange(Width(results, "par") / Width(results, "det"), 0.7, 1.15);
    }

    private static Results Paroled(string stay, string change) =>
        Run(WithStays + "groups:\n" + Group("par", stay) + Bill(change), "kind", (400, "par"));

    /// <summary>Of the 90% interval at the horizon.</summary>
    private static double Width(Results results, string group)
    {
        return Quantile(0.95) - Quantile(0.05);

        double Quantile(double probability) => results.Column(
            "intervals",
            "value",
            $"category = '{group}' and measure = 'population' and probability = {probability}")[^1];
    }
}
