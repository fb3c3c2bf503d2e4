using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

/// <summary>120 lifers a year wait 10 years and then 3 refusals of 2 years each, so 1,920 are inside.</summary>
public sealed class ParoleTests
{
    private static readonly (string, string) Stays = Inmate.File(SteadyPast.Lifers());

    [Theory]
    [InlineData("chance: 25%")]
    [InlineData("years: 3")]
    [InlineData("outcomes: outcomes.csv")]
    public void A_steady_history_holds_1920_whether_the_chance_is_set_or_calibrated(string chance)
    {
        var outcomes = SteadyPast.Monthly("outcomes.csv", "hearings,released", _ => "40,10").And("2020-07-31,40,40");

        Flat(1_920, ScratchProject.Results(Project(chance), Stays, outcomes).Population());
    }

    [Fact]
    public void A_steady_history_projects_flat_from_an_origin_in_mid_month() =>
        Flat(1_920, ScratchProject.Results(Project("years: 3").Replace("06-30", "06-12"), Stays).Population());

    [Fact]
    public void A_scenario_that_assumes_a_smaller_board_keeps_the_calibrated_chance()
    {
        var project = Project("years: 3") + "parole-board: 50" + SteadyPast.Belief("parole-board.hearings: 20");

        Near(5, ScratchProject.Results(project, Stays).Released("life", "belief")[7], 0.01);
    }

    [Fact]
    public void A_prison_that_starts_almost_empty_fills_to_1920()
    {
        var project = Project("chance: 25%").Replace("5 years", "60 years");

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Lifers().Take(73)));

        Near(1_920, results.Population()[^1], 0.002);
    }

    [Fact]
    public void A_board_at_its_capacity_releases_its_capacity_times_the_chance()
    {
        var results = Run("parole-board: { hearings: 20 }");

        Assert.All(results.Released("life").Skip(1), people => Near(5, people));
        Assert.All(results.Measured(SystemMeasure.Hearings).Skip(1), held => Near(20, held));
        Near(12 * (40 - 20), results.Measured(SystemMeasure.AwaitingHearing)[12], 0.01);
    }

    [Fact]
    public void A_past_queue_for_hearings_is_not_taken_for_a_low_chance()
    {
        // Each of a lifer's four hearings is half a year late, which holds 240 more.
        var project = Project("years: 3") + "parole-board: { hearings: 40 }";

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Lifers(yearsLate: 0.5)));

        Flat(2_160, results.Population());
        var chance = results.Facts.OfType<ParoleChance>().Single();
        Assert.Equal(("life", 0.25), (chance.Group, Math.Round(chance.Released / chance.Hearings, 3)));
    }

    [Theory]
    [InlineData("hearings: +10", 7.5)]
    [InlineData("hearings: -50%", 2.5)]
    [InlineData("release-chance: +20%", 6)]
    public void A_dated_change_moves_the_releases_from_its_date(string change, double aMonth)
    {
        var released = Run("parole-board: { hearings: 20 }" + SteadyPast.Bill(change)).Released("life", "bill");

        Near(5, released[12]);
        Near(aMonth, released[13]);
    }

    [Theory]
    [InlineData("life.stay.chance: 50%", 120 * 12)]
    [InlineData("life.stay.interval: 1 year", 120 * 13)]
    [InlineData("life.stay.tariff: 8 years", 120 * 14)]
    [InlineData("life.stay.maximum: 12 years, life.stay.overdue: release", 120 * 11.5)]
    public void An_assumption_keeps_the_calibrated_chance_and_gives_a_new_steady_state(string belief, double people)
    {
        var project = Project("years: 3").Replace("5 years", "40 years") + SteadyPast.Belief(belief);

        Near(people, ScratchProject.Results(project, Stays).Population("belief")[^1], 0.01);
    }

    [Fact]
    public void A_cut_in_the_stay_comes_off_the_tariff()
    {
        var project = Project("chance: 25%").Replace("5 years", "45 years") + SteadyPast.Bill("stay: -2 years");

        Near(-240, ScratchProject.Results(project, Stays).Impact("bill")[^1], 0.01);
    }

    [Fact]
    public void A_closed_sentence_type_only_drains()
    {
        var project = Project("chance: 25%").Replace("replay", "none");

        // 720 are past their tariff, and the others' tariffs end at 120 a year: all are heard once in two years.
        var results = ScratchProject.Results(project, Stays);

        Assert.Equal(0, results.Admitted("life").Sum());
        Near(1_920 - (720 + 240) / 4.0, results.Population()[24], 0.002);
    }

    [Fact]
    public void The_dead_are_not_heard()
    {
        var table = SteadyPast.Csv("life.csv", "age,qx", Enumerable.Range(0, 121).Select(age => $"{age},0.02"));
        var project = Project("chance: 25%").Replace("5 years", "50 years") + "mortality: { table: life.csv }";

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Lifers().Take(73)), table);

        var hearings = 120 * Math.Pow(0.98, 10) / (1 - 0.75 * 0.98 * 0.98);
        Near(hearings, results.Measured(SystemMeasure.Hearings).InYear(50), 0.005);
        Near(hearings / 4, results.Released("life").InYear(50), 0.005);
    }

    [Fact]
    public void A_board_too_small_for_the_past_releases_is_refused() => Assert.Contains(
        "cannot be calibrated", ScratchProject.Refusal(Project("years: 3") + "parole-board: { hearings: 5 }", Stays));

    private static string Project(string chance) => SteadyPast.Records + $$"""
        groups:
          - name: life
            arrivals: replay
            stay: { method: parole, tariff: 10 years, interval: 2 years, {{chance}} }

        """;

    private static Results Run(string more) => ScratchProject.Results(Project("chance: 25%") + more, Stays);
}
