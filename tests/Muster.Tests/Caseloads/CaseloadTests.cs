using static Muster.Tests.Caseloads.Supervised;
using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Caseloads;

/// <summary>By Little's law, a steady caseload holds its daily entries times the days that each spends on it.</summary>
public sealed class CaseloadTests
{
    private const string Probation = "name: probation, count: 0, term: 400 days";

    [Theory]
    [InlineData("term: 1 year", 10 * 365)]
    [InlineData("term: 8 years", 10 * 2922)]
    [InlineData("term: 100 days, share: 40%", 4 * 100)]
    [InlineData("term: sentence", 10 * 300)]
    [InlineData("term: stay", 10 * 300)]
    [InlineData("term: sentence / 3", 10 * 200)]
    [InlineData("term: 'if sex = \"male\" then 50 days else 1 year'", 10 * 50)]
    [InlineData("term: 1 year, where: stay > 299 days", 10 * 365)]
    [InlineData("term: 1 year, where: stay > 300 days", 0)]
    public void A_steady_past_gives_a_flat_caseload(string keys, double people) =>
        Assert.All(Run(Parole(keys)).Caseload("parole"), count => Assert.Equal(people, count, 0.004 * people));

    [Fact]
    public void An_origin_in_mid_month_gives_the_same_caseload() =>
        Flat(10 * DaysOn(365), Run(Parole($"term: 1 year, {Early}").Replace("06-30", "06-12")).Caseload("parole"));

    [Fact]
    public void The_revoked_leave_the_caseload_and_take_the_stay_of_their_new_group()
    {
        var results = Run(Parole($"term: 1 year, {Early}"));

        Assert.Equal(10 * DaysOn(365), results.Caseload("parole")[0], 1e-6);
        Near(10 * 0.2 * 60, results.Of("violators")[30], 0.002);
    }

    [Fact]
    public void Those_who_go_round_again_make_r_over_one_less_r_revocations_for_each_first_release()
    {
        var results = Run(Parole($"term: 1 year, {Early}").Replace("from: [court]", "from: [court, violators]"));

        Near(0.2 / 0.8, results.Admitted("violators").InYear(5) / results.Released("court").InYear(5), 0.003);
        Near(12.5 * DaysOn(365), results.Caseload("parole")[^1], 0.003);
    }

    [Fact]
    public void A_count_sets_the_size_at_the_origin_and_past_releases_set_how_it_drains()
    {
        var people = Run(Parole("term: 100 days, count: 2000")).Caseload("parole");

        // After 31 days, 69% of the first people are left.
        Assert.Equal(
            [2000, 0.69 * 2000 + 310, 1000], [people[0], people[1], people[6]], (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void Yearly_entries_start_in_their_steady_state_and_their_revoked_are_of_unknown_sex()
    {
        var results = Run(With($"name: probation, entries: 3652.5, term: 400 days, {Early}") + "report-by: [sex]");

        Flat(10 * DaysOn(400), results.Caseload("probation"));
        Near(10 * 0.2 * 60, results.Population("baseline", "sex", "unknown")[^1], 0.005);
    }

    [Fact]
    public void A_roster_takes_past_years_to_have_had_the_releases_of_the_first_projected_one()
    {
        var roster = Inmate.File(SteadyPast.Sentenced.Where(one => one.Released > SteadyPast.Origin));
        var project = Parole("term: 2 years").Replace($"arrivals: {SteadyPast.Even}", "arrivals: roster")
            .Replace("stays: { file: stays.csv, complete-from: 2016-07-01 }", "population: stays.csv");

        var results = ScratchProject.Results(project, roster);

        Flat(10 * 731, results.Caseload("parole"));
        Assert.Contains("as many as the first projected one", results.Warned());
    }

    [Theory]
    [InlineData("term: -50%", 183, 1)]
    [InlineData("term: -100 days, applies-to: all", 265, 1)]
    [InlineData("term: { at-most: 90 days }", 90, 1)]
    [InlineData("term: -90%, floor: 120 days", 120, 1)]
    [InlineData("revocations: -50%", 365, 0.5)]
    [InlineData("revocations: +100%, applies-to: all", 365, 2)]
    [InlineData("revocations: -100%", 365, 0)]
    [InlineData("revocations: -50%, until: 2022-06-30", 365, 1)]
    [InlineData("term: -50%, where: age >= 60", 365, 1)]
    [InlineData("term: -50%, where: age < 60 and sex = \"male\"", 183, 1)]
    public void A_lever_settles_where_its_term_and_chance_put_it(string change, int term, double factor)
    {
        var results = Run(Parole($"term: 1 year, {Early}") + SteadyPast.Bill(change));

        var revoked = 1 - Math.Pow(1 - factor * (1 - Math.Pow(0.8, 1.0 / 200)), Math.Min(term, 200));
        Near(10 * DaysOn(term, factor), results.Caseload("parole", "bill")[^1], 0.004);
        Assert.Equal(10 * revoked * 60, results.Of("violators", "bill")[^1], 0.5);
    }

    [Fact]
    public void A_cut_for_everyone_discharges_on_its_first_day_all_who_have_served_the_new_term()
    {
        var project = Parole("term: 1 year");

        var (all, later) = (After("applies-to: all"), After("applies-to: new"));

        Assert.Equal(10 * 100, all.Caseload("parole", "bill")[13], 1e-6);
        Assert.Equal(10 * 365, later.Caseload("parole", "bill")[13], 1e-6);
        Near(10 * (364 - 100 + 100 + 31), all.Find("bill").Changes[0].People[13], 0.004);

        Results After(string whom) => Run(project + SteadyPast.Bill($"term: {{ at-most: 100 days }}, {whom}"));
    }

    [Theory]
    [InlineData("admissions: -50%, to: probation", 5 * 400, 5 * 100)]
    [InlineData("admissions: -730.5, to: probation", 2 * 400, 8 * 100)]
    [InlineData("admissions: -100%, uptake: 50%, to: { caseload: probation, share: 40% }", 2 * 400, 5 * 100)]
    [InlineData("admissions: -50%, to: { caseload: probation, term: stay }", 5 * 300, 5 * 100)]
    [InlineData("admissions: -50%, to: { caseload: probation, term: sentence }", 5 * 600, 5 * 100)]
    [InlineData("stay: -60 days, uptake: 30%, to: { caseload: probation, term: 60 days }", 3 * 60, 7 * 100)]
    [InlineData("serve: 25%, to: { caseload: probation, share: 50%, term: sentence }", 5 * 450, 5 * 100)]
    [InlineData("release-when: served >= 200 days, to: probation", 10 * 400, 0)]
    [InlineData("stay: +60 days, to: probation", 0, 10 * 100)]
    public void Those_sent_to_a_caseload_join_it_in_place_of_their_usual_one(string change, double sent, double usual)
    {
        var results = Run(
            With("name: parole, from: [court], term: 100 days", Probation)
            + SteadyPast.Bill($"where: group = \"court\", {change}"));

        Assert.Equal(sent, results.Caseload("probation", "bill")[^1], 0.004 * sent + 1e-6);
        Assert.Equal(usual, results.Caseload("parole", "bill")[^1], 0.004 * usual + 1e-6);
    }

    [Theory]
    [InlineData("term: sentence", "sentence: -50%", 150)]
    [InlineData("term: sentence", "stay: -100 days", 400)]
    [InlineData("term: sentence / 3", "sentence: -50%", 100)]
    public void A_term_that_follows_the_sentence_follows_a_bill_that_changes_it(string term, string change, int days)
    {
        var results = Run(Parole(term) + SteadyPast.Bill($"where: group = \"court\", {change}"));

        Near(10 * days, results.Caseload("parole", "bill")[^1], 0.004);
    }

    [Fact]
    public void The_revoked_keep_their_own_columns_and_meet_the_changes_that_pick_them()
    {
        var people = Inmate.File(
            SteadyPast.Daily(6, 300),
            SteadyPast.Daily(4, 300).Select(one => one with { Sex = "female", Offence = "fraud", Age = 62 }));
        var project = Parole($"term: 1 year, {Early}") + "report-by: [sex, age]"
            + SteadyPast.Bill(
                "where: group = \"violators\" and offence = \"fraud\" and age > 50, stay: { at-most: 15 days }");

        var results = ScratchProject.Results(project, people);

        Near(4 * 0.2 * -45, results.Impact("bill", "sex", "female")[^1], 0.004);
        Near(4 * 0.2 * -45, results.Impact("bill", "age", "60-69")[^1], 0.004);
        Assert.Equal(0, results.Impact("bill", "sex", "male")[^1], 1e-6);
        Near(
            4 * DaysOn(365),
            results.Load().Population(results.Load().Layout.RowOf(new("age", "60-69")).Value)[^1],
            0.004);
    }

    [Fact]
    public void The_revoked_are_housed_by_their_own_columns_and_the_time_that_they_have_left()
    {
        var people = Inmate.File(
            SteadyPast.Daily(6, 300), SteadyPast.Daily(4, 300).Select(one => one with { Offence = "fraud" }));
        const string Housing = """
            housing:
              - { name: camp, where: group = "violators" and offence = "fraud" and remaining <= 15 days }
              - { name: main }
            """;

        var results = ScratchProject.Results(Parole($"term: 1 year, {Early}") + Housing, people);

        Near(4 * 0.2 * 15, results.Population("baseline", "housing", "camp")[^1], 0.004);
        Near(3000 + 10 * 0.2 * 60 - 12, results.Population("baseline", "housing", "main")[^1], 0.004);
    }

    [Fact]
    public void A_table_and_earned_credit_reach_the_revoked_row_by_row_and_can_send_people_on()
    {
        var people = Inmate.File(
            SteadyPast.Daily(6, 300), SteadyPast.Daily(4, 300).Select(one => one with { Offence = "fraud" }));
        var bill = SteadyPast.Bill("where: group = \"violators\", table: grid.csv, to: probation");

        var results = ScratchProject.Results(
            With($"name: parole, from: [court], term: 1 year, {Early}", Probation) + bill,
            people,
            ("grid.csv", "offence,earn,admissions\nfraud,1 day for every 1 day,\ntheft,,-50%"));

        Near(0.2 * (4 * 30 + 3 * 60), results.Of("violators", "bill")[^1], 0.004);
        Near(0.2 * (4 + 3) * 400, results.Caseload("probation", "bill")[^1], 0.004);
    }

    [Fact]
    public void A_change_to_a_caseload_is_explained_as_no_change_to_a_stay_in_prison()
    {
        var projection = ScratchProject.Projection(Parole("term: 1 year") + SteadyPast.Bill("term: -50%"), Stays);

        var (before, outcome) = projection.Enact(projection.Plan.Find("bill"));

        Assert.EndsWith(
            "it acts on the caseload \"parole\".", new Explanation(before.Prison, 0, outcome).Steps().Last());
    }

    [Fact]
    public void A_scenario_that_assumes_another_term_starts_from_the_same_people()
    {
        var results = Run(Parole($"term: 1 year, {Early}") + SteadyPast.Belief("parole.term: 2 years"));

        Assert.Equal(results.Caseload("parole")[0], results.Caseload("parole", "belief")[0], 1e-6);
        Near(10 * DaysOn(731), results.Caseload("parole", "belief")[^1], 0.004);
    }

    [Fact]
    public void The_net_cost_adds_each_place_at_its_own_rate_and_is_not_given_if_one_that_moves_has_none()
    {
        var bill = "cost: 10000" + SteadyPast.Bill("where: group = \"court\", admissions: -50%, to: probation");
        var parole = "name: parole, from: [court], term: 100 days, "
            + "cost: { marginal: 1, except: [{ where: sex = \"male\", marginal: 3000 }] }";

        var (whole, lacking) =
            (Net(Run(With(parole, $"{Probation}, cost: 2000") + bill)), Net(Run(With(parole, Probation) + bill)));

        Near(-1500 * 10_000 - 500 * 3000 + 2000 * 2000, whole, 0.004);
        Assert.True(double.IsNaN(lacking));

        static double Net(Results results) => NetCost.Of(results, results.Find("bill"))[^1].Costs[^1];
    }

    [Fact]
    public void A_caseload_with_a_constant_chance_gives_what_recall_gives()
    {
        var stays = Inmate.File(SteadyPast.Sentenced, SteadyPast.Daily(2.5, 60, "recall"));
        var recall = Prison.Replace(
            "arrivals: none", "arrivals: { method: recall, from: [court], licence: 1 year, chance: 20% }");
        var caseload = With(
            "name: parole, from: [court, violators], term: 1 year, revocations: "
            + "{ to: violators, within: { 1 year: 20% } }");
        var bill = SteadyPast.Bill("where: group = \"court\", stay: -50%");

        var (asRecall, asCaseload) =
            (ScratchProject.Results(recall + bill, stays), ScratchProject.Results(caseload + bill, stays));

        Assert.Equal(
            asRecall.Of("violators", "bill"), asCaseload.Of("violators", "bill"), (a, b) => Math.Abs(a / b - 1) < 0.02);
        Assert.Equal(
            asRecall.Measured(SystemMeasure.OnLicence, "bill"),
            asCaseload.Caseload("parole", "bill"),
            (a, b) => Math.Abs(a / b - 1) < 0.02);
    }

    [Fact]
    public void Intervals_follow_a_stated_drift_and_a_range_in_the_term()
    {
        const string Drift =
            "uncertainty: { method: simulated, arrivals-drift: 0%, stay-drift: 0%, runs: 400 }\nsensitivity: no";

        var (fixedTerm, ranged) = (Band("term: 200 days"), Band("term: 100 days to 300 days"));

        // Chance alone gives about 2 × 1.645 × √(2 × 2000). A range gives nine tenths of 1,000 to 3,000.
        Assert.InRange(fixedTerm, 150, 300);
        Assert.InRange(ranged, 1700, 1950);

        static double Band(string term) =>
            Run(Parole(term) + Drift).Load().Intervals.Population[0] is var quantiles
                ? quantiles[7][^1] - quantiles[1][^1]
                : 0;
    }
}
