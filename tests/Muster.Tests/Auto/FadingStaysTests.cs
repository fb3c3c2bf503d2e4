namespace Muster.Tests;

public sealed class FadingStaysTests
{
    private const string Auto = "{ method: observed, years: auto }";

    [Fact]
    public void A_days_weight_counts_for_those_at_risk_on_it_and_for_those_who_leave()
    {
        // On day 5 of their stays, one of two leaves on a day of weight 1, and one of four on a day of weight 3.
        Spell[] spells = [new(0, 5, true, 1), new(0, 9, true, 1), new(20, 25, true, 1), new(20, 29, true, 3)];

        var curve = new KaplanMeier(spells, [(0, 19, 1.0), (20, 40, 3.0)], compact: false);

        Assert.Equal(1 - (1 + 3) / (2 + 3 * 4.0), curve.After(-1).Beyond(5), 1e-12);
    }

    [Fact]
    public void Shorter_stays_are_followed_sooner_than_by_three_years()
    {
        // Stays fell from 100 days to 50 two years ago. A third of the weight has a half-life of a year, so a twelfth
        // is older than that, and under 1% of the other two thirds. Three even years would leave a third.
        var stays = DailyStays.File(6, day => (100, day.Year < 2021 ? 100 : 50));

        var results = ScratchProject.Results(DailyStays.ProjectText(6, "auto", Auto), stays);

        Assert.InRange(results.Population()[^1], 100 * 50, 100 * (50 + 50 * 0.1));
    }

    [Fact]
    public void Skipped_releases_are_not_learned_from()
    {
        var stays = DailyStays.File(3, day => (10, day.Year < 2022 ? 30 : 60));

        var results = ScratchProject.Results(
            DailyStays.ProjectText(3, "auto", "{ method: observed, years: auto, skip: 2022 }"), stays);

        Assert.Equal(300, results.Population()[^1], 1e-6);
    }

    [Fact]
    public void An_exception_whose_method_has_no_auto_keeps_its_own_years()
    {
        var stay = Read("years: auto, except: [{ where: class = \"B\", method: share-served }]");

        Assert.Equal(new ShareServedSettings().Years, ((ShareServedSettings)stay.Except[0].Settings).Years);
    }

    [Theory]
    [InlineData("2", "2", 2)]
    [InlineData("auto", "\"auto\"", null)]
    [InlineData("1 to 3", "\"1 to 3\"", 2)]
    public void Years_are_recorded_as_they_were_written(string written, string recorded, int? years)
    {
        var stay = Read($"years: {written}");

        Assert.Equal(years, stay.Years.Count);
        Assert.Equal(recorded, SettingsJson.Of(stay)["years"].ToJsonString());
    }

    [Theory]
    [InlineData("years: recent", "`years` needs auto, or a whole number")]
    [InlineData("years: 0", "`years` must be between 1 and 100")]
    public void Other_years_are_refused(string written, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(written)).Message);

    private static ObservedStaySettings Read(string keys) => (ObservedStaySettings)Project
        .Parse(DailyStays.ProjectText(1, "auto", $"{{ method: observed, {keys} }}")).Plan.Settings.Groups[0].Stay;
}
