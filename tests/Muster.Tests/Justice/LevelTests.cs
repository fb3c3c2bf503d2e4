using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

/// <summary>Projects that have counts and no records.</summary>
public sealed class LevelTests
{
    private const string TwoStock =
        "{ method: series, model: \"two-stock(mortality=0%, months-on-remand=10, share-convicted=50%)\" }";

    private static readonly (string, string) Steady =
        SteadyPast.Monthly("counts.csv", "status,count", _ => "remand,10000;sentenced,20000");

    [Theory]
    [InlineData("constant")]
    [InlineData("series")]
    [InlineData("{ method: series, model: sarima }")]
    [InlineData("{ method: series, model: ets, by: [] }")]
    public void A_steady_history_projects_flat(string level)
    {
        var results = Run(level, "", Wobbling);

        Flat(10_000, results.Population("baseline", "status", "remand"));
        Flat(30_000, results.Population());
    }

    [Fact]
    public void A_series_is_the_named_models_forecast()
    {
        var counts = SteadyPast.Csv(
            "counts.csv",
            "date,status,count",
            SteadyPast.MonthEnds(-23, 0)
                .Select((end, month) => $"{end:O},remand,{1e6 * Math.Pow(1.01, month - 23):0}"));

        var people = Run("{ method: series, model: exponential }", "", counts).Population();

        Near(1e6 * Math.Pow(1.01, 60), people[^1], 1e-4);
    }

    [Fact]
    public void Yearly_counts_are_joined_by_straight_lines()
    {
        var counts = SteadyPast.Csv(
            "counts.csv",
            "date,status,count",
            Enumerable.Range(1, 10).Select(year => $"{2010 + year}-06-30,remand,{1 << year}"));

        var people = Run("{ method: series, model: exponential }", "", counts).Population();

        Series.Equal([1_024, 1_024 * (1 + 184 / 365.0), 2_048], [people[0], people[6], people[12]]);
    }

    [Theory]
    [InlineData("constant", 106)]
    [InlineData("{ method: constant, months: 12 }", 106.5)]
    [InlineData("{ method: constant, count: 40 }", 40)]
    public void A_constant_starts_from_the_origins_count(string level, double later)
    {
        var people = Run(
            level, "", SteadyPast.Monthly("counts.csv", "status,count", end => $"prisons,{100 + end.Month}"))
            .Population();

        Series.Equal([106, later, later], [people[0], people[1], people[^1]]);
    }

    [Theory]
    [InlineData("population: -10%", -1_000, -2_000)]
    [InlineData("population: +300", 100, 200)]
    [InlineData("population: -300, where: status = \"sentenced\"", 0, -300)]
    [InlineData("population: -50000", -10_000, -20_000)]
    public void The_population_lever_acts_between_its_dates(string change, double remand, double sentenced)
    {
        var results = Run("constant", SteadyPast.Bill($"until: 2022-06-30, {change}"), Steady);

        foreach (var (status, more) in ((string, double)[])[("remand", remand), ("sentenced", sentenced)])
        {
            var impact = results.Impact("bill", "status", status);
            Series.Equal([0, more, more, 0], [impact[12], impact[13], impact[24], impact[25]]);
        }

        Assert.Equal(remand == -10_000, results.Warned().Contains("below 0"));
    }

    /// <summary>In a steady state remand is entry / trial, and sentenced is entry × conviction / release.</summary>
    [Fact]
    public void Two_stock_is_flat_after_a_steady_history_and_each_rate_moves_it_to_a_new_steady_state()
    {
        (string Lever, string By, double Remand, double Sentenced)[] changes =
        [
            ("trial-rate", "+25%", 0.8, 1), ("entry-rate", "+10%", 1.1, 1.1),
            ("conviction-rate", "-20%", 1, 0.8), ("release-rate", "+25%", 1, 0.8),
        ];
        var scenarios = changes.Select(
            one => $"\n  - {{ name: {one.Lever}, changes: [{{ from: 2021-07-01, {one.Lever}: {one.By} }}] }}");

        var results = ScratchProject.Results(
            Project(TwoStock).Replace("5 years", "15 years") + "\nscenarios:" + string.Concat(scenarios), Wobbling);

        Flat(30_000, results.Population().Take(61));
        foreach (var (lever, _, remand, sentenced) in changes)
        {
            Assert.Equal(0, results.Impact(lever)[12], 6);
            Near(remand, Last(lever, "remand") / Last("baseline", "remand"), 0.01);
            Near(sentenced, Last(lever, "sentenced") / Last("baseline", "sentenced"), 0.01);
        }

        double Last(string scenario, string status) => results.Population(scenario, "status", status)[^1];
    }

    [Theory]
    [InlineData("stay: -10%", "Use the lever `population`")]
    [InlineData("trial-rate: +10%", "It needs a level that the model `two-stock` could be fitted to")]
    [InlineData("sitting-days: +10%", "It needs `courts`")]
    [InlineData("population: -5%, where: status = \"remnd\"", "Did you mean \"remand\"")]
    public void A_lever_without_a_meaning_is_refused(string change, string message) =>
        Assert.Contains(message, ScratchProject.Refusal(Project("constant") + SteadyPast.Bill(change), Steady));

    [Fact]
    public void A_note_names_the_scenario_that_it_belongs_to() => Assert.Equal(
        [("", "no-change"), ("belief", "exponential")],
        Run("{ method: series, model: no-change }", SteadyPast.Belief("prisons.level.model: exponential"), Wobbling)
            .Facts.Cast<SeriesModels>().Select(fact => (string.Concat(fact.Scenarios), fact.Models.Single())));

    [Fact]
    public void A_row_that_names_a_level_is_not_taken_by_an_earlier_group_of_records()
    {
        var project = SteadyPast.RecordsAndCounts + """
            groups:
              - { name: men, where: sex = "male", arrivals: replay, stay: { method: sentence, serve: 50% } }
              - { name: remand, level: constant }
            """;
        var counts = SteadyPast.Monthly("counts.csv", "status,sex,count", _ => "remand,male,90;remand,female,10");

        Near(100, ScratchProject.Results(project, Inmate.File(SteadyPast.Sentenced), counts).Of("remand")[^1]);
    }

    [Fact]
    public void Counts_after_the_origin_change_nothing() => Series.Equal(
        Run("series", "", Wobbling),
        Run("series", "", Wobbling.And("2020-07-31,remand,5", "2020-07-31,sentenced,90000", "2020-07-31,fine,40")));

    [Fact]
    public void Two_counts_for_a_date_are_refused_unless_the_project_chooses()
    {
        var counts = Steady.And("2020-06-30,remand,11000");
        var chosen = Project("constant").Replace("counts.csv", "{ file: counts.csv, repeats: last }");

        var refusal = ScratchProject.Refusal(Project("constant"), counts);

        Assert.Contains("`repeats: last`", refusal);
        Assert.DoesNotContain("--", refusal);
        Near(31_000, ScratchProject.Results(chosen, counts).Population()[0]);
    }

    [Fact]
    public void Of_two_columns_of_dates_the_project_can_name_one()
    {
        var counts = ("counts.csv", "counted,sent,status,count\n2020-06-30,2020-07-15,remand,70");
        var named = Project("constant").Replace("counts.csv", "{ file: counts.csv, columns: { date: counted } }");

        Assert.Contains("`columns: { date: HEADER }`", ScratchProject.Refusal(Project("constant"), counts));
        Near(70, ScratchProject.Results(named, counts).Population()[0]);
    }

    /// <summary>The steady counts, give or take ten.</summary>
    private static (string, string) Wobbling
    {
        get
        {
            var random = new Random(4);
            return SteadyPast.Monthly(
                "counts.csv",
                "status,count",
                _ => $"remand,{9_990 + random.Next(21)};sentenced,{19_990 + random.Next(21)}");
        }
    }

    private static string Project(string level) =>
        SteadyPast.Counts + $"report-by: [status]\ngroups: [{{ name: prisons, level: {level} }}]";

    private static Results Run(string level, string more, (string, string) counts) =>
        ScratchProject.Results(Project(level) + more, counts);
}
