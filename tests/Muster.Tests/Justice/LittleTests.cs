using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

public sealed class LittleTests
{
    private static readonly (string, string) Remands = Figures(_ => "male,100000,10000,1.5;female,40000,2000,1.5");

    [Fact]
    public void Twelve_thousand_remands_a_year_of_a_month_and_a_half_hold_1500() =>
        Assert.All(Run("", Remands, Counts(1_250)).Population(), people => Near(1_500, people));

    [Fact]
    public void The_law_is_joined_to_the_origins_count_without_a_jump()
    {
        var results = Run("join: 2 years", Remands, Counts(1_450));

        Assert.Equal(1_700, results.Population()[0], 6);
        Assert.Equal(1_700 - 200 * 31 / 730.5, results.Population()[1], 6);
        Assert.Equal(1_500, results.Population()[25], 6);
        var gap = results.Facts.OfType<RemandGap>().Single();
        Assert.Equal(("remand", 1_500, 1_700), (gap.Group, Math.Round(gap.ByLaw), gap.Counted));
    }

    [Fact]
    public void A_law_far_from_the_count_is_warned_of() =>
        Assert.Contains("against 3,250 counted", Run("", Remands, Counts(3_000)).Warned());

    [Fact]
    public void A_years_trend_stands_in_its_middle()
    {
        var lengthening = Figures(year => $"male,100000,10000,{1.5 + (year - 2020) / 10.0:0.0};female,40000,2000,1.5");

        var results = Run("time: linear", lengthening, Counts(1_290));

        Near(10_000 * 1.8 / 12 + 250, results.On("2022-12-31"));
    }

    [Theory]
    [InlineData("cases: +10%", 150)]
    [InlineData("share-remanded: -20%", -300)]
    [InlineData("time-on-remand: -20%, where: sex = \"female\"", -50)]
    [InlineData("population: +30, where: sex = \"male\"", 30)]
    public void A_dated_change_moves_the_level_from_its_date(string change, double more)
    {
        var impact = ScratchProject.Results(Project("") + SteadyPast.Bill(change), Remands, Counts(1_250))
            .Impact("bill");

        Assert.Equal(0, impact[12], 6);
        Near(more, impact[13]);
        Near(more, impact[^1]);
    }

    [Theory]
    [InlineData("time: { trend: figures, figures: { 2022: 2 } }", 2_000)]
    [InlineData("share: { trend: figures, figures: { 2022: 5% } }", 875)]
    [InlineData("cases: { trend: figures, figures: { 2022: 70000 } }", 750)]
    public void A_scenario_can_assume_each_trend(string trend, double people)
    {
        var project = Project("") + SteadyPast.Belief($"remand.level.{trend}");

        Near(people, ScratchProject.Results(project, Remands, Counts(1_250)).Population("belief")[^1]);
    }

    [Fact]
    public void Days_saved_on_remand_are_served_under_sentence_by_the_same_people()
    {
        // Everyone is remanded for 50 days and then sentenced, so a shorter remand frees no bed.
        var people = SteadyPast.Daily(5, 250).Select(one => one with { Credit = 50 }).ToList();
        var results = ScratchProject.Results(
            WithSentences + SteadyPast.Bill("time-on-remand: -20%, where: sex = \"female\""),
            Inmate.File(people, people.Select(one => one with { Sex = "female" })),
            SteadyPast.Yearly(
                "remands.csv", "sex,cases,remanded,mean_days", _ => "m,4000,1826.25,50;f,4000,1826.25,50"),
            Counts(250));

        Near(-50, results.Impact("bill", "group", "remand")[^1]);
        Near(50, results.Impact("bill", "group", "court")[^1], 0.01);
        Assert.Equal(0, results.Impact("bill", "sex", "female")[^1], 0.5);
        Assert.Equal(0, results.Impact("bill", "sex", "male")[^1], 1e-6);
    }

    [Fact]
    public void Records_without_credit_are_warned_of() => Assert.Contains(
        "COUNTED TWICE",
        ScratchProject.Results(WithSentences, Inmate.File(SteadyPast.Sentenced), Remands, Counts(1_250)).Warned());

    [Fact]
    public void A_missing_year_is_refused_by_its_cell() => Assert.Contains(
        "no figure for `cases` in 2019 for sex female",
        ScratchProject.Refusal(Project(""), Remands.Without("2019,female"), Counts(1_250)));

    private static string WithSentences => SteadyPast.RecordsAndCounts + """
        report-by: [sex]
        groups:
          - { name: remand, level: { method: little, file: remands.csv } }
          - { name: court, arrivals: replay, stay: { method: sentence, serve: 50% } }
        """;

    private static (string, string) Figures(Func<int, string> rows) =>
        SteadyPast.Yearly("remands.csv", "sex,cases,remanded,mean_months", rows);

    private static (string, string) Counts(int men) =>
        SteadyPast.Monthly("counts.csv", "group,sex,count", _ => $"remand,male,{men};remand,female,250");

    private static string Project(string more) =>
        SteadyPast.Counts + $"groups: [{{ name: remand, level: {{ method: little, file: remands.csv, {more} }} }}]";

    private static Results Run(string more, params (string, string)[] files) =>
        ScratchProject.Results(Project(more), files);
}
