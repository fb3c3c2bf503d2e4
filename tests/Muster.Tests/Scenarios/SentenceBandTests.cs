namespace Muster.Tests;

/// <summary>In the steady prison everyone has 600 days and serves 300. Six men and four women come each day.</summary>
public class SentenceBandTests
{
    private const string Bands = """
        derive:
          long: sentence > 1 year
          band: if long then "long" else "short"

        """;

    [Fact]
    public void New_admissions_are_counted_in_the_band_of_their_new_sentence()
    {
        var results = Run("[band, [sex, band]]", SteadyPrison.Bill("where: class = \"A\", sentence: -50%"));

        // After 92 days, so many days' men have the new sentence. In the end they stay 150 days.
        Assert.Equal(6 * 92, results.On("2021-09-30", "bill", "band", "short"), 6);
        Assert.Equal(3000 - 6 * 92, results.On("2021-09-30", "bill", "band", "long"), 6);
        Assert.Equal(6 * 150, results.On("2022-12-31", "bill", "sex/band", "male/short"), 6);
        Assert.Equal(0, results.On("2022-12-31", "bill", "sex/band", "male/long"), 6);
        Assert.Equal(0, results.On("2022-12-31", "baseline", "band", "short"), 6);
        Assert.DoesNotContain("alters sentences", results.Warned(), StringComparison.Ordinal);
    }

    [Fact]
    public void People_inside_are_transferred_when_a_retroactive_change_starts()
    {
        var results = Run("[band]", SteadyPrison.Bill("applies-to: all, uptake: 50%, sentence: -50%"));
        var row = results.Layout.RowOf(new Category("band", "short")).Value;
        var july = results.Find("bill").Flows(row)[results.PeriodOf("2021-07-31")];

        // Half of the 3,000 get the new sentence, but for the ten who are due out on its first day.
        Assert.Equal(0, results.On("2021-06-30", "bill", "band", "short"), 6);
        Assert.Equal((3000 - 10) / 2, july.Transfers, 6);
        Assert.Equal(5 * 31, july.Admissions, 6);
        Assert.Equal(5 * 150, results.On("2021-07-31", "bill", "band", "short"), 6);
        Assert.Equal(5 * 300, results.On("2021-07-31", "bill", "band", "long"), 6);
    }

    [Fact]
    public void A_later_change_that_names_a_band_sees_the_sentence_that_the_law_has_left()
    {
        var results = Run(
            "[band]",
            "allow-unseen: [short]\nchanges: [{ from: 2021-01-01, where: class = \"A\", sentence: -50% }]\n"
                + SteadyPrison.Bill("where: band = \"short\", stay: -30 days"));

        Assert.Equal(-6 * 30, results.ImpactOn("2022-12-31", "bill"), 6);
        Assert.Equal(6 * 120, results.On("2022-12-31", "bill", "band", "short"), 6);
    }

    [Fact]
    public void Reclassified_people_take_the_band_of_the_sentences_of_their_new_class()
    {
        var results = Run(
            "[band]",
            SteadyPrison.Bill(
                "where: class = \"B\", sentence: -50%", "where: class = \"A\", reclassify: class = \"B\""));

        Assert.Equal(10 * 150, results.On("2022-12-31", "bill", "band", "short"), 6);
        Assert.Equal(0, results.On("2022-12-31", "bill", "band", "long"), 6);
    }

    [Theory]
    [InlineData("{ method: sentence, serve: 50% }", "measure: average\nmortality: { table: us-2014 }")]
    [InlineData("{ method: parole, tariff: sentence * 50%, interval: 6 months, chance: 50% }", "")]
    public void A_change_for_everyone_empties_the_old_band_at_every_age_and_leaves_the_total_alone(
        string stay, string more)
    {
        var bill = $"age-bands: [31]\n{more}\n" + SteadyPrison.Bill("applies-to: all, sentence: -50%");
        var (results, plain) = (Run("[[band, age]]", bill, stay), Run("[age]", bill, stay));

        foreach (var (period, date) in results.Dates.Index())
        {
            var band = date < new DateOnly(2021, 7, 1) ? "long" : "short";
            Assert.Equal(plain.Population("bill")[period], results.Population("bill")[period], 6);
            Assert.All(plain.Categories("age"), age => Assert.Equal(
                plain.Population("bill", "age", age)[period],
                results.Population("bill", "band/age", $"{band}/{age}")[period],
                tolerance: 1e-6));
        }
    }

    [Theory]
    [InlineData("[years]", "{ method: sentence, serve: 50% }", "the breakdown by `years` keeps people where")]
    [InlineData("[sex]", "share-served", "go on serving the share that was learned for the band")]
    [InlineData(
        "[sex]",
        "{ method: sentence, serve: 50%, except: [{ where: long, serve: 60% }] }",
        "keep the group and the stay method")]
    public void What_cannot_follow_the_sentence_draws_a_warning(string reportBy, string stay, string warning)
    {
        const string Years = "  years: sentence / 1 year\n";

        Assert.Contains(warning, Warned("sentence: -50%"), StringComparison.Ordinal);
        Assert.DoesNotContain(warning, Warned("stay: -50%"), StringComparison.Ordinal);

        string Warned(string lever) => Run(reportBy, Years + SteadyPrison.Bill(lever), stay).Warned();
    }

    private static Results Run(string reportBy, string more, string stay = "{ method: sentence, serve: 50% }") =>
        ScratchProject.Results(
            SteadyPrison.ProjectFile.Replace("[sex]", reportBy).Replace("{ method: sentence, serve: 50% }", stay)
                + Bands + more,
            SteadyPrison.Stays);
}
