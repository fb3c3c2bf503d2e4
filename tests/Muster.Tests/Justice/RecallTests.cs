using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

/// <summary>Ten a day are released for the first time, and 2.5 a day are recalled for 60 days.</summary>
public sealed class RecallTests
{
    private static readonly (string, string) Stays = Inmate.File(
        SteadyPast.Sentenced, SteadyPast.Daily(2.5, 60, "recall"));

    [Theory]
    [InlineData("licence: 1 year")]
    [InlineData("licence: 90 days")]
    [InlineData("licence: 2 years, renews: yes")]
    [InlineData("licence: 8 years")]
    [InlineData("licence: sentence")]
    [InlineData("licence: 1 year, chance: 20%")]
    public void A_steady_history_projects_flat(string licence)
    {
        var results = Run(licence);

        Flat(150, results.Of("recall"));
        Flat(results.Measured(SystemMeasure.OnLicence)[0], results.Measured(SystemMeasure.OnLicence));
    }

    [Fact]
    public void A_steady_history_projects_flat_from_an_origin_in_mid_month() => Flat(
        150, ScratchProject.Results(Project("licence: 1 year").Replace("06-30", "06-12"), Stays).Of("recall"));

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    [InlineData(0.7)]
    public void A_chance_r_on_every_release_gives_r_over_one_less_r_recalls_for_each_first_release(double chance)
    {
        var project = Project($"licence: 6 months, chance: {chance}").Replace("5 years", "12 years");

        var results = ScratchProject.Results(project, Stays);

        var (recalls, first) = (results.Admitted("recall").InYear(11), results.Released("court").InYear(11));
        Near(chance / (1 - chance), recalls / first, 0.002);
    }

    [Fact]
    public void The_pool_at_the_origin_is_what_is_left_of_past_releases_or_else_as_stated()
    {
        // 12.5 a day start a licence, of whom the share exp(−t/2) are still out t years later.
        var pool = Run("licence: 1 year, renews: yes, rate: 50%").Measured(SystemMeasure.OnLicence);
        var stated = Run("licence: 1 year, on-licence: 2000");

        Near(12.5 * 365.25 * 2 * (1 - Math.Exp(-0.5)), pool[0], 0.002);
        Near(2_000, stated.Measured(SystemMeasure.OnLicence)[0]);
        Near(2.5 * 31, stated.Admitted("recall")[1], 0.05);
    }

    [Theory]
    [InlineData("admissions: -50%, where: group = \"court\"", 75)]
    [InlineData("recall-rate: -100%", 0)]
    [InlineData("recall-rate: +100%", 600 * 0.36 / 0.64)]
    [InlineData("stay: -30 days, where: group = \"recall\"", 75)]
    public void A_change_moves_the_recalls_to_their_new_steady_state(string change, double people)
    {
        var recalled = Run("licence: 6 months, chance: 20%", SteadyPast.Bill(change)).Of("recall", "bill");

        Near(150, recalled[12], 0.01);
        Assert.Equal(people, recalled[^1], 0.01 * people + 1e-6);
    }

    [Fact]
    public void An_early_release_of_1000_brings_their_recalls_forward()
    {
        var results = Run(
            "licence: 6 months, chance: 20%",
            SteadyPast.Bill("stay: -100 days, applies-to: all, where: group = \"court\""));

        Near(250, results.Admitted("recall", "bill").Sum() - results.Admitted("recall").Sum(), 0.01);
    }

    [Fact]
    public void Those_whom_a_change_does_not_recall_stay_on_licence()
    {
        var diverted = Run("licence: 1 year", SteadyPast.Bill("admissions: -50%, where: group = \"recall\""));
        var slower = Run("licence: 1 year", SteadyPast.Bill("recall-rate: -50%"));

        Near(slower.Of("recall", "bill")[^1], diverted.Of("recall", "bill")[^1], 0.01);
    }

    [Fact]
    public void A_number_of_admissions_is_taken_from_the_other_groups_alone()
    {
        var results = Run("licence: 1 year", SteadyPast.Bill("admissions: -1200"));

        Near(-1_200, results.Admitted("court", "bill").InYear(2) - results.Admitted("court").InYear(2));
        Near(results.Admitted("recall")[13], results.Admitted("recall", "bill")[13]);
        Assert.Contains("does not reach the recalls of \"recall\"", results.Warned());
        Assert.Contains(
            "Use a percentage",
            ScratchProject.Refusal(
                Project("licence: 1 year") + SteadyPast.Bill("admissions: -100, where: kind = \"recall\""), Stays));
    }

    [Fact]
    public void A_scenario_can_assume_another_chance() => Near(
        600 * 0.3 / 0.7,
        Run("licence: 6 months, chance: 20%", SteadyPast.Belief("recall.arrivals.chance: 30%"))
            .Of("recall", "belief")[^1],
        0.005);

    [Fact]
    public void A_longer_licence_in_a_scenario_keeps_the_calibrated_rate_and_the_origins_pool()
    {
        var results = Run("licence: 6 months, renews: yes", SteadyPast.Belief("recall.arrivals.licence: 1 year"));

        // The chance of lasting a licence falls from 80% to 64%.
        Near(150, results.Of("recall", "belief")[5], 0.01);
        Near(600 * 0.36 / 0.64, results.Of("recall", "belief")[^1], 0.015);
    }

    [Fact]
    public void A_licence_to_the_sentences_end_is_as_long_as_the_part_not_served()
    {
        // Everyone serves half, of which credit is a part, so the licence is the other half.
        var stays = Inmate.File(
            SteadyPast.Daily(6, 50).Select(one => one with { Sentence = 100 }),
            SteadyPast.Daily(1, 700).Select(one => one with { Sentence = 1_400 }),
            SteadyPast.Daily(3, 20).Select(one => one with { Sentence = 50, Credit = 5 }),
            SteadyPast.Daily(2.5, 60, "recall"));

        var results = ScratchProject.Results(Project("licence: sentence, rate: 0%"), stays);

        Flat(6 * 50 + 700 + 3 * 25, results.Measured(SystemMeasure.OnLicence));
    }

    [Fact]
    public void An_earlier_release_lengthens_such_a_licence_and_so_brings_more_recalls()
    {
        var results = Run("licence: sentence, rate: 30%", SteadyPast.Bill("serve: 25%, where: group = \"court\""));

        // By the end, releases are ten a day again, and each licence lasts 450 days in place of 300.
        Near(Run("licence: 300 days, rate: 30%").Of("recall")[^1], results.Of("recall")[^1], 0.002);
        Near(Run("licence: 450 days, rate: 30%").Of("recall")[^1], results.Of("recall", "bill")[^1], 0.002);
    }

    [Fact]
    public void Licences_that_are_resumed_agree_with_a_simulation_of_each_person()
    {
        const int People = 40_000;
        var (dice, recalls) = (new Random(3), new List<double>());
        for (var person = 0; person < People; person++)
        {
            // A licence of 300 days runs on through each recall's 60.
            var (day, times) = (-60.0, 0);
            while ((day += 60 - Math.Log(1 - dice.NextDouble()) * 365.25 / 1.5) < 300)
                times++;
            recalls.Add(times);
        }

        var results = Run("licence: 300 days, rate: 150%");

        Near(recalls.Average(), results.Admitted("recall").InYear(5) / results.Released("court").InYear(5), 0.015);
    }

    [Theory]
    [InlineData("[court]", "licence: sentence, chance: 20%", "never starts afresh")]
    [InlineData("[court]", "licence: 1 year, chance: 100%", "the recalls of \"recall\" could never end")]
    [InlineData("[court]", "licence: life", "the licence is for life, and nobody would ever die")]
    [InlineData("[court, recall]", "licence: 1 year", "the group \"recall\" holds recalls itself")]
    [InlineData("[cort]", "licence: 1 year", "Did you mean \"court\"?")]
    public void A_loop_that_cannot_end_is_refused_by_its_group(string from, string licence, string message) =>
        Assert.Contains(message, ScratchProject.Refusal(Project(licence).Replace("[court]", from), Stays));

    private static string Project(string licence) => SteadyPast.Records + $$"""
        groups:
          - name: recall
            where: kind = "recall"
            arrivals: { method: recall, from: [court], {{licence}} }
            stay: { method: fixed, length: 60 days }
          - { name: court, arrivals: {{SteadyPast.Even}}, stay: { method: sentence, serve: 50% } }
        """;

    private static Results Run(string licence, string more = "") =>
        ScratchProject.Results(Project(licence) + more, Stays);
}
