using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary>A setting acts, or a warning says that it does not.</summary>
public sealed class SilentSettingTests
{
    private const string Fixed = "{ method: fixed, length: 300 days }";

    [Fact]
    public void Days_saved_on_remand_are_served_by_an_observed_group_that_is_named_in_credited_to()
    {
        var results = Example.Run("credited-to-observed");

        Assert.Equal(-50, results.Impact("bail", "group", "remand")[^1], 0.01);
        Assert.Equal(50, results.Impact("bail", "group", "sent")[^1], 0.01);
    }

    [Theory]
    [InlineData(", credited-to: [sent]", 350)]
    [InlineData("", 300)]
    public void A_fixed_stay_moves_with_the_credit_only_if_it_is_named(string credited, double days)
    {
        var project = WithRemand.Replace("remands.csv", $"remands.csv{credited}") + Group("sent", Fixed);

        var results = Run(project + Bill("time-on-remand: -50%"), "credit_days", (300, "100"));

        Assert.Equal(days, results.AtHorizon("bill", "sent"), 0.01);
    }

    [Fact]
    public void Fewer_cases_warn_of_a_replayed_group_that_they_miss() => Assert.Contains(
        Example.Run("credited-to-observed").Warnings,
        warning => warning.Place.Line == 10 && warning.Message.Contains("\"sent\""));

    [Theory]
    [InlineData("cases")]
    [InlineData("imprisonment-rate")]
    public void A_driver_warns_of_the_group_that_it_misses_and_not_of_the_one_that_it_reaches(string lever)
    {
        var project = WithStays + "groups:\n" + Group("replayed", Fixed, "kind = \"other\"")
            + Group("driven", Fixed).Replace("replay", "{ method: drivers, file: prosecutions.csv }");

        var results = Run(project + Bill($"{lever}: -50%"), "kind", (300, "other"), (300, "court"));

        Assert.Equal(-150, results.Impact("bill")[^1], 0.01);
        Assert.DoesNotContain(
            "\"driven\"", Assert.Single(results.Warnings, warning => warning.Message.Contains("\"replayed\"")).Message);
    }

    /// <summary>
    /// Those admitted up to 6 March 2025 serve 300 days by the year's end. Of them, the 19 admitted from 16 February
    /// would still be serving their 500 days on 30 June 2026.
    /// </summary>
    [Theory]
    [InlineData("nolag")]
    [InlineData("lag")]
    public void Nobody_is_released_after_until_with_or_without_a_lag(string scenario) =>
        Assert.Equal(-19, Example.Run("release-until-lag").ImpactOn("2026-06-30", scenario), 0.01);

    [Fact]
    public void A_lag_does_not_move_the_last_day_of_release()
    {
        var bill = Bill("until: 2021-12-31, lag: 31 days, release-when: served >= 100 days");

        var results = Run(WithStays + "groups:\n" + Group("all", Fixed) + bill, "kind", (300, "any"));

        // Those admitted from 1 August to 22 September.
        Assert.Equal(-(31 + 22), results.ImpactOn("2022-03-31", "bill"), 0.01);
    }
}
