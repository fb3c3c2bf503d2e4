namespace Muster.Tests;

public sealed class StayRuleTests
{
    private const string Half = "{ method: sentence, serve: 50% }";

    [Theory]
    [InlineData("2018-11-18", 0)]
    [InlineData("2018-11-19", 1)]
    public void Eighty_five_percent_of_730_days_is_621(string admitted, int insideAtEndOfJuly) => Assert.Equal(
        insideAtEndOfJuly,
        Run("{ method: sentence, serve: 85% }", $"admitted,released,sentence_days\n{admitted},,730").On("2020-07-31"));

    [Theory]
    [InlineData("sentence", "2y 6m")]
    [InlineData("sentence_years,sentence_months", "2,6")]
    [InlineData("sentence_months,sentence_days", "29,30.4375")]
    [InlineData("sentence,credit_days", "1013.125 days,50")]
    [InlineData("sentence,custody_from", "1013.125 days,2019-11-12")]
    public void Each_form_of_sentence_and_credit_gives_the_same_stay(string columns, string cells)
    {
        // Half of 913.125 days is 457: out on 2021-04-02, and two days' cut brings that to March.
        var results = Run(
            Half,
            $"admitted,released,{columns}\n2020-01-01,,{cells}",
            """
            scenarios:
              - { name: one, changes: [{ from: 2020-07-01, applies-to: all, stay: -1 day }] }
              - { name: two, changes: [{ from: 2020-07-01, applies-to: all, stay: -2 days }] }
            """);

        Assert.Equal((1, 0), (results.On("2021-03-31", "one"), results.On("2021-03-31", "two")));
    }

    [Fact]
    public void Life_and_SDP_are_both_life_and_M_and_F_are_the_sexes()
    {
        var results = Run(
            Half,
            "admitted,released,sentence,age,sex\n2020-01-01,,LIFE,30,M\n2020-01-01,,SDP,30,F\n2020-01-01,,2y,30,F",
            "mortality: { table: us-2014, ratio: 0% }\nderive: { lifer: sentence is life }\nreport-by: [[lifer, sex]]");

        Assert.Equal(2, results.On("2025-06-30"));
        Assert.Equal(1, results.On("2020-06-30", breakdown: "lifer/sex", category: "yes/male"));
        Assert.Equal(1, results.On("2020-06-30", breakdown: "lifer/sex", category: "yes/female"));
    }

    [Fact]
    public void The_overdue_stay_on_as_others_who_outlasted_their_date()
    {
        // All were due after 100 days. Ten left 20 days late and ten 50; the one inside is 10 days late at the origin.
        var results = Run(
            "{ method: fixed, length: 100 days }",
            "admitted,released,weight\n2019-01-01,2019-05-01,10\n2019-01-01,2019-05-31,10\n2020-03-12,,1");

        Assert.Equal([1, 0.5, 0], results.Population().Take(3));
        Assert.Contains("1 person in \"all\" is overdue", results.Warned());
        Assert.Contains("stay on as others did who outlasted their date (20 releases)", results.Warned());
    }

    [Fact]
    public void Too_few_to_learn_from_asks_for_a_duration() => Assert.Contains(
        "`overdue: 6 months`",
        ScratchProject.Refusal(
            Yaml("{ method: fixed, length: 100 days }", ""), ("stays.csv", "admitted,released\n2019-01-01,")));

    [Fact]
    public void A_same_day_stay_is_one_admission_and_one_release_and_never_inside()
    {
        var results = ScratchProject.Results(
            Yaml("{ method: fixed, length: 0 days }", "").Replace("none", "replay"),
            ("stays.csv", "admitted,released\n2019-07-31,2019-07-31"));

        var july = results.All[0].Flows()[1];
        Assert.Equal((1, 1, 0), (july.Admissions, july.Releases, results.Population().Max()));
    }

    [Fact]
    public void Someone_with_only_an_age_is_half_a_year_past_that_birthday()
    {
        var results = Run(
            "{ method: fixed, length: 9 years }",
            "admitted,released,age\n2020-03-01,,49",
            "report-by: [age]\nage-bands: [50]");

        Assert.Equal(0, results.On("2020-08-31", breakdown: "age", category: "50+"));
        Assert.Equal(1, results.On("2020-09-30", breakdown: "age", category: "50+"));
    }

    [Fact]
    public void A_skipped_year_is_not_replayed()
    {
        var results = ScratchProject.Results(
            Yaml("{ method: fixed, length: 0 days }", "").Replace("none", "replay, years: 3, skip: 2019"),
            ("stays.csv",
                "admitted,released,weight\n2017-07-01,2017-07-01,10\n2018-07-01,2018-07-01,30\n"
                + "2019-07-01,2019-07-01,99"));

        Assert.Equal(20, results.All[0].Flows()[1].Admissions);
    }

    [Fact]
    public void Consecutive_sentences_add_up_and_the_longest_concurrent_one_to_serve_governs()
    {
        var results = ScratchProject.Results(
            Yaml(Half, "report-by: [consecutive]\n").Replace("stays.csv", "stays.csv, sentences: sentences.csv")
            + "scenarios: [{ name: half, changes: [{ from: 2020-07-01, applies-to: all, serve: 50% }] }]",
            ("stays.csv", "id,admitted,released\nadds,2020-06-30,\ngoverns,2020-06-30,"),
            ("sentences.csv",
                """
                id,admitted,length,share,consecutive
                adds,2020-06-30,80 days,50%,consecutive
                adds,2020-06-30,30 days,100%,consecutive
                governs,2020-06-30,140 days,50%,concurrent
                governs,2020-06-30,100 days,100%,concurrent
                """));

        // The months end after 31, 62, 92 and 123 days. At half, the 140 days govern again and 70 are served.
        Assert.Equal([1, 1, 1, 0, 0], results.Population("baseline", "consecutive", "yes").Take(5));
        Assert.Equal([1, 1, 1, 1, 0], results.Population("baseline", "consecutive", "no").Take(5));
        Assert.Equal([1, 1, 1, 0, 0], results.Population("half", "consecutive", "no").Take(5));
    }

    private static string Yaml(string stay, string more) => $$"""
        origin: 2020-06-30
        horizon: 5 years
        data: { stays: stays.csv }
        groups: [{ name: all, arrivals: { method: none }, stay: {{stay}} }]
        {{more}}
        """;

    private static Results Run(string stay, string stays, string more = "") =>
        ScratchProject.Results(Yaml(stay, more), ("stays.csv", stays));
}
