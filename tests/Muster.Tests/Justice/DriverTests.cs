using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

public sealed class DriverTests
{
    private static readonly (string, string) Stays = Inmate.File(
        SteadyPast.Daily(6, 300), SteadyPast.Daily(4, 300).Select(one => one with { Offence = "fraud" }));

    private static readonly (string, string) Steady = Drivers(_ => "theft,21915,2191.5;fraud,7305,1461");

    /// <summary>Theft has 1,000 more cases each year, and 20,000 in 2020. A tenth are imprisoned.</summary>
    private static readonly (string, string) Rising =
        Drivers(year => $"theft,{(year - 2000) * 1_000},{(year - 2000) * 100};fraud,7305,1461");

    [Fact]
    public void A_steady_history_projects_flat() => Flat(3_000, Run("", Steady).Population());

    [Theory]
    [InlineData("cases: linear", 2_100, 2_300)]
    [InlineData("cases: { trend: mean, years: 3 }", 1_900, 1_900)]
    [InlineData("cases: { trend: mean, years: 3, skip: [2020] }", 1_850, 1_850)]
    [InlineData("cases: { trend: mean, window: { from: 2011-07-01, to: 2014-06-30 } }", 1_300, 1_300)]
    [InlineData("cases: { trend: growth, growth: 10% }", 2_200, 2_662)]
    [InlineData("cases: { trend: growth, years: 2 }", 2_000 * 20 / 19.0, 2_000 * 8_000 / 6_859.0)]
    [InlineData("cases: { trend: figures, figures: { 2022: 30000 } }", 2_500, 3_000)]
    [InlineData("cases: linear, rate: { trend: figures, figures: { 2022: 20% } }", 3_150, 4_600)]
    public void A_trend_gives_each_financial_year_its_admissions(string trend, double first, double third)
    {
        var admitted = Run($"except: [{{ where: offence = \"theft\", {trend} }}]", Rising).Admitted("court");

        Near(first + 1_461, admitted.InYear(1));
        Near(third + 1_461, admitted.InYear(3));
    }

    [Fact]
    public void Cases_keep_in_step_with_the_population_at_risk()
    {
        var atRisk = ("at-risk.csv", "year,population\n2011,1000\n2020,1000\n2025,1500");

        var admitted = Run("at-risk: at-risk.csv", Steady, atRisk).Admitted("court");

        Near(3_652.5 * 1.1, admitted.InYear(1));
        Near(3_652.5 * 1.5, admitted.InYear(5));
    }

    [Fact]
    public void A_trend_stops_at_no_cases_and_at_a_rate_of_one_with_a_warning()
    {
        var drivers = Drivers(year => $"theft,{(2022 - year) * 1_000},{(2022 - year) * 100};"
            + $"fraud,1000,{900 - (2020 - year) * 50}");

        var results = Run("cases: linear, rate: linear", drivers);

        Near(1_000, results.Admitted("court").InYear(4));
        Assert.Contains("cases for offence theft is clipped to 0 in 2023", results.Warned());
        Assert.Contains("rate for offence fraud is clipped to 100% in 2023", results.Warned());
    }

    [Theory]
    [InlineData("cases: +10%", 365.25)]
    [InlineData("imprisonment-rate: -50%, where: offence = \"fraud\"", -730.5)]
    [InlineData("imprisonment-rate: +900%, where: offence = \"fraud\"", 7_305 - 1_461)]
    public void A_dated_change_moves_the_admissions_from_its_date(string change, double more)
    {
        var results = ScratchProject.Results(Project("") + SteadyPast.Bill(change), Stays, Steady);

        Near(3_652.5, results.Admitted("court", "bill").InYear(1));
        Near(3_652.5 + more, results.Admitted("court", "bill").InYear(2));
        Near(more * 300 / 365.25, results.Impact("bill")[^1], 0.01);
    }

    [Fact]
    public void A_law_that_the_drivers_already_show_is_not_made_again_and_is_undone_when_it_lapses()
    {
        var law = "\nchanges: [{ from: 2012-07-01, until: 2022-06-30, imprisonment-rate: +25% }]";

        var admitted = ScratchProject.Results(Project("") + law, Stays, Steady).Admitted("court");

        Near(3_652.5, admitted.InYear(2));
        Near(3_652.5 / 1.25, admitted.InYear(3));
    }

    [Fact]
    public void A_change_that_is_phased_in_over_a_year_has_half_its_effect_in_it()
    {
        var project = Project("") + SteadyPast.Bill("phase-in: 1 year, cases: +20%");

        Near(3_652.5 * 1.1, ScratchProject.Results(project, Stays, Steady).Admitted("court", "bill").InYear(2), 0.001);
    }

    [Fact]
    public void From_an_origin_in_mid_year_each_financial_year_still_has_its_total()
    {
        var project = Project("cases: linear").Replace("2020-06-30", "2020-02-12");

        // Periods 6 to 17 are July 2020 to June 2021, and the trend has not seen 2020.
        Near(2_100 + 1_461, ScratchProject.Results(project, Stays, Rising).Admitted("court")[6..18].Sum());
    }

    [Fact]
    public void A_scenario_can_assume_another_column_of_the_same_file()
    {
        var drivers = SteadyPast.Yearly(
            "drivers.csv", "offence,cases,imprisoned,high", _ => "theft,21915,2191.5,3000;fraud,7305,1461,2000");
        var belief = SteadyPast.Belief("court.arrivals.file.columns: { imprisoned: high }");

        var results = ScratchProject.Results(Project("") + belief, Stays, drivers);

        Near(5_000, results.Admitted("court", "belief").InYear(1));
    }

    [Fact]
    public void Cells_without_past_admissions_borrow_with_one_warning_and_lose_nobody()
    {
        var drivers = Drivers(_ => "theft,20000,2200;fraud,7000,1400;arson,1000,300;piracy,500,100");

        var results = Run("", drivers);

        Near(4_000, results.Admitted("court").InYear(1));
        Assert.Contains(
            "no recent admission in 2 cells with 10% of the arrivals (for offence arson; for offence piracy)",
            Assert.Single(results.Warnings).Message);
    }

    [Fact]
    public void A_file_that_counts_something_other_than_admissions_is_warned_of() => Assert.Contains(
        "7,000 were imprisoned in 2020, but the same cells of \"court\" had 3,660 admissions",
        Run("", Drivers(_ => "theft,20000,5000;fraud,7000,2000")).Warned());

    [Fact]
    public void A_missing_year_is_refused_by_its_cell() => Assert.Contains(
        "drivers.csv: there is no figure for `cases` in 2018 for offence fraud",
        ScratchProject.Refusal(Project(""), Stays, Steady.Without("2018,fraud")));

    [Fact]
    public void A_cell_with_admissions_and_no_drivers_is_refused() => Assert.Contains(
        "there are no figures for offence fraud",
        ScratchProject.Refusal(Project(""), Stays, Drivers(_ => "theft,20000,2000")));

    [Fact]
    public void A_trend_longer_than_the_file_asks_for_fewer_years() => Assert.Contains(
        "learns from 2009 on, but drivers.csv starts in 2011",
        ScratchProject.Refusal(Project("cases: { trend: linear, years: 12 }"), Stays, Steady));

    [Fact]
    public void Later_years_and_the_cells_that_they_bring_change_nothing() => Series.Equal(
        Run("cases: linear", Rising),
        Run("cases: linear", Rising.And("2021,theft,90000,50000", "2021,fraud,1,1", "2021,arson,900,90")));

    [Theory]
    [InlineData("1/3: 1/4, 1/2: 5/8, 1: 1/8", 52)]
    [InlineData("1/3: 1/8, 1/2: 5/8, 1: 1/4", 60)]
    [InlineData("1/3: 5/8, 1/2: 1/4, 2/3: 1/8", 42)]
    [InlineData("1/3: 1/2, 1/2: 1/4, 2/3: 1/4", 46)]
    public void The_mixtures_of_new_zealands_table_4_give_its_mean_shares(string mixture, double percent)
    {
        var parts = mixture.Split(", ").Select(part => $"{{ share: {part.Replace(":", ", people:")} }}");
        var project = SteadyPast.Records + $$"""
            groups:
              - name: court
                arrivals: {{SteadyPast.Even}}
                stay: { method: sentence, overdue: release, serve: [{{string.Join(", ", parts)}}] }
            """;

        // Ten a day with 600 days would be 6,000 if they served it all.
        var held = ScratchProject.Results(project, Stays).Population()[^1];

        Assert.Equal(percent, Math.Round(100 * held / 6_000));
    }

    private static (string, string) Drivers(Func<int, string> rows) =>
        SteadyPast.Yearly("drivers.csv", "offence,cases,imprisoned", rows);

    private static string Project(string more) => SteadyPast.Records + $$"""
        groups:
          - name: court
            arrivals: { method: drivers, file: drivers.csv, by: [offence], {{more}} }
            stay: { method: sentence, serve: 50% }
        """;

    private static Results Run(string more, params (string, string)[] files) =>
        ScratchProject.Results(Project(more), [Stays, .. files]);
}
