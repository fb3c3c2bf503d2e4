namespace Muster.Tests.LessData;

/// <summary>
/// Each day admits one thief, who stays 30 days, and one robber, who stays 600. So 630 are inside and 730 come in a
/// year, half of them thieves, though thieves are under a twentieth of the roster.
/// </summary>
public sealed class RosterTests
{
    private const string Head = SteadyPast.Head + "data: { population: roster.csv }\nreport-by: [offence]\n";
    private const string BySentence = "{ method: sentence, serve: 50% }";

    private static readonly (string, string) Roster = On(SteadyPast.Origin, "roster.csv", _ => 1);

    [Theory]
    [InlineData("roster", BySentence)]
    [InlineData("{ method: roster, total: 730 }", BySentence)]
    [InlineData("{ method: roster, total: 730 }", "{ method: roster, by: offence }")]
    [InlineData("roster", "{ method: roster, by: offence }")]
    [InlineData(
        "roster", "{ method: roster, except: [{ where: offence = \"theft\", method: fixed, length: 30 days }] }")]
    public void Admissions_have_their_own_case_mix_and_refill_the_roster(string arrivals, string stay)
    {
        var results = Run(arrivals, stay);

        Assert.Equal(365, Admitted(results, "theft"), 4.0);
        Assert.Equal(365, Admitted(results, "robbery"), 4.0);
        Assert.All(results.Population("baseline", "offence", "theft"), people => Assert.Equal(30, people, 0.6));
        Assert.All(results.Population(), people => Assert.Equal(630, people, 2.0));
    }

    [Fact]
    public void One_curve_for_everyone_still_gives_the_short_stays_to_those_who_have_served_least()
    {
        var results = Run("{ method: roster, total: 730 }", "roster");

        // Anyone in their first 30 days is as likely to stay 30 as 600, and stands for (365 / 30 + 1) / 2 a year.
        Assert.Equal(30 * (365 / 30.0 + 1) / 2, Admitted(results, "theft"), 2.0);
        Assert.All(results.Population(), people => Assert.Equal(630, people, 2.0));
    }

    [Theory]
    [InlineData(BySentence)]
    [InlineData("roster")]
    public void Admissions_that_the_roster_cannot_account_for_take_no_beds(string stay)
    {
        var results = Run("{ method: roster, total: 1200 }", stay);

        Assert.Equal(1_200, Admitted(results, "theft") + Admitted(results, "robbery"), 1e-6);
        Assert.Equal(630, results.Population()[^1], 2.0);
        Assert.Equal(470, results.Facts.OfType<InferredAdmissions>().Single().Unseen, 1e-6);
    }

    [Fact]
    public void A_total_under_what_the_roster_implies_cuts_the_short_stays_and_says_so()
    {
        var results = Run("{ method: roster, total: 500 }", BySentence);

        Assert.Equal(365, Admitted(results, "robbery"), 2.0);
        Assert.Equal(600 + 135 * 30 / 365.0, results.Population()[^1], 2.0);
        Assert.Contains("implies 730 admissions in the last year, and there were 500", results.Warned());
    }

    [Fact]
    public void A_total_under_what_the_roster_proves_is_refused() => Assert.Contains(
        "`total` gives 300 admissions in the last year, but 395 people now inside in \"all\" came in that year",
        ScratchProject.Refusal(Head + Group("{ method: roster, total: 300 }", BySentence), Roster));

    [Theory]
    [InlineData(420, "came in the last 28 days, when there were about 32 admissions")]
    [InlineData(7_300, "but the roster accounts for only 730")]
    public void A_total_that_the_roster_makes_unlikely_is_warned_of(int total, string said) =>
        Assert.Contains(said, Run($"{{ method: roster, total: {total} }}", "roster").Warned());

    [Theory]
    [InlineData("roster", true)]
    [InlineData("{ method: roster, by: offence }", false)]
    public void A_bill_that_picks_by_a_column_which_the_stays_ignore_is_warned_of(string stay, bool isWarned) =>
        Assert.Equal(
        isWarned,
        Run("roster", stay, SteadyPast.Bill("where: offence = \"theft\", admissions: -50%")).Warned()
            .Contains("picks people by offence"));

    [Fact]
    public void Rosters_that_few_left_between_are_not_followed()
    {
        var earlier = SteadyPast.Origin.AddDays(-7);

        var results = ScratchProject.Results(
            Head.Replace("roster.csv", $"[{{ file: earlier.csv, as-of: {earlier:O} }}, roster.csv]") + Group(
                "roster", "roster"),
            Roster,
            On(earlier, "earlier.csv", _ => 1));

        Assert.Contains("only 14 people in \"all\" left between the rosters", results.Warned());
        Assert.Equal(1, results.Facts.OfType<RosterLengths>().Single().Rosters);
    }

    [Fact]
    public void Flows_give_a_roster_its_range_and_are_checked_against_it()
    {
        var yaml = Head.Replace("roster.csv", "roster.csv, flows: flows.csv") + Group("roster", "roster")
            + "uncertainty: { method: simulated, runs: 100 }\nsensitivity: no";

        var results = ScratchProject.Results(
            yaml, Roster, SteadyPast.Monthly("flows.csv", "population,admissions", end => $"900,{2 * end.Day}"));

        var band = results.All[0].Intervals.Population[0];
        Assert.True(band[1][^1] < 630 && band[^2][^1] > 630);
        Assert.Contains("the flows count 900 people on 2020-06-30, but the records have 630", results.Warned());
    }

    [Fact]
    public void An_exception_shares_the_groups_total()
    {
        var results =
            Run("{ method: roster, total: 730, except: [{ where: offence = \"theft\", growth: -100% }] }", BySentence);

        Assert.Equal(0, Admitted(results, "theft"));
        Assert.Equal(365, Admitted(results, "robbery"), 1e-6);
    }

    [Theory]
    [InlineData("none", 0)]
    [InlineData("roster", 630)]
    public void People_who_are_added_never_take_the_rosters_case_mix(string arrivals, double baseline)
    {
        var results = Run(arrivals, BySentence, SteadyPast.Bill("admissions: +730"));

        Assert.Equal(baseline + 630, results.Population("bill")[^1], 4.0);
        Assert.Equal(arrivals == "none", results.IsRunOff);
    }

    [Fact]
    public void A_scenario_that_assumes_longer_stays_keeps_the_admissions()
    {
        var results = Run("roster", BySentence, SteadyPast.Belief("all.stay.serve: 100%"));

        Assert.Equal(2 * 630, results.Population("belief")[^1], 4.0);
    }

    [Fact]
    public void Someone_with_a_scheduled_date_stands_for_stays_of_that_length()
    {
        var roster = SteadyPast.Csv(
            "roster.csv",
            "admitted,scheduled_release,sentence_days,offence",
            Enumerable.Range(0, 100).Select(ago => SteadyPast.Origin.AddDays(-ago))
                .Select(day => $"{day:O},{day.AddDays(100):O},800,theft"));

        var results = ScratchProject.Results(
            Head + Group("roster", "{ method: sentence, serve: 50%, scheduled: true }") + SteadyPast.Belief(
                "all.stay.serve: 55%"),
            roster);

        Assert.Equal(365, Admitted(results, "theft"), 1e-6);
        Assert.Equal(100, results.Population()[^1], 1.0);
        Assert.Equal(140, results.Population("belief")[^1], 1.0);
    }

    /// <summary>Admissions doubled 181 days before the origin, so the prison is on its way to 1,260.</summary>
    [Theory]
    [InlineData("population: roster.csv, flows: flows.csv", "roster")]
    [InlineData("population: [{ file: earlier.csv, as-of: 2019-12-31 }, roster.csv], flows: flows.csv", "roster")]
    [InlineData("population: roster.csv, flows: flows.csv", BySentence)]
    public void Past_flows_keep_a_rise_in_admissions_from_passing_for_short_stays(string data, string stay)
    {
        static int Daily(DateOnly day) => day.Year >= 2020 ? 2 : 1;

        var results = ScratchProject.Results(
            $"{SteadyPast.Head}data: {{ {data} }}\n{Group("roster", stay)}",
            On(SteadyPast.Origin, "roster.csv", Daily),
            On(new DateOnly(2019, 12, 31), "earlier.csv", Daily),
            SteadyPast.Monthly("flows.csv", "admissions", end => $"{2 * Daily(end) * end.Day}"));

        // Last year's admissions, half at each rate, go on with the true mean stay of 315 days.
        Assert.Equal((2 * 182 + 183) * 2 / 365.0 * 315, results.Population()[^1], 4.0);
    }

    [Fact]
    public void An_earlier_roster_gives_the_lengths_though_earlier_admissions_were_fewer()
    {
        // A year ago admissions doubled. One roster takes that for half of the robbers leaving after a year.
        var earlier = SteadyPast.Origin.AddDays(-365);
        int Daily(DateOnly day) => day > earlier ? 2 : 1;
        (string, string)[] files = [On(SteadyPast.Origin, "roster.csv", Daily), On(earlier, "earlier.csv", Daily)];
        var groups = Group("{ method: roster, total: 1460 }", "roster");

        var alone = ScratchProject.Results(Head + groups, files);
        var both = ScratchProject.Results(
            Head.Replace("roster.csv", $"[{{ file: earlier.csv, as-of: {earlier:O} }}, roster.csv]") + groups, files);

        Assert.Equal(60 + 730 + 235, alone.Population()[^1], 3.0);
        Assert.Equal(2 * 630, both.Population()[^1], 3.0);
        Assert.Equal(2, both.Facts.OfType<RosterLengths>().Single().Rosters);
    }

    [Fact]
    public void Rosters_whose_ids_do_not_match_are_warned_of()
    {
        var (name, text) = On(new DateOnly(2019, 12, 31), "earlier.csv", _ => 1);

        var results = ScratchProject.Results(
            Head.Replace("roster.csv", "[{ file: earlier.csv, as-of: 2019-12-31 }, roster.csv]") + Group(
                "roster", "roster"),
            Roster,
            (name, text.Replace("\nrobbery-", "\nR-")));

        Assert.Contains("418 records have no row in an earlier population file", results.Warned());
    }

    [Fact]
    public void A_roster_without_admission_dates_is_refused_with_what_would_do() => Assert.Contains(
        "Without dates of admission, 2 rows cannot say how long people stay",
        ScratchProject.Refusal(Head + Group("roster", "roster"), ("roster.csv", "id,offence\nA,theft\nB,theft")));

    [Fact]
    public void A_roster_that_is_replayed_as_stays_is_warned_of() => Assert.Contains(
        "they look like a roster",
        ScratchProject.Results(Head.Replace("population:", "stays:") + Group("replay", BySentence), Roster).Warned());

    private static (string Name, string Text) On(DateOnly date, string name, Func<DateOnly, int> daily) =>
        SteadyPast.Csv(
        name,
        "id,admitted,offence,sentence_days",
        from kind in ((string Offence, int Days)[])[("theft", 30), ("robbery", 600)]
        from day in Enumerable.Range(0, kind.Days).Select(ago => date.AddDays(-ago))
        from copy in Enumerable.Range(0, daily(day))
        select $"{kind.Offence}-{day.DayNumber}-{copy},{day:O},{kind.Offence},{2 * kind.Days}");

    private static string Group(string arrivals, string stay) =>
        $"groups: [{{ name: all, arrivals: {arrivals}, stay: {stay} }}]\n";

    private static Results Run(string arrivals, string stay, string more = "") =>
        ScratchProject.Results(Head + Group(arrivals, stay) + more, Roster);

    /// <summary>In the second projected year, which has no leap day.</summary>
    private static double Admitted(Results results, string offence) => results.All[0]
        .Flows(results.Layout.RowOf(new Category("offence", offence)).Value)[13..25].Sum(flows => flows.Admissions);
}
