namespace Muster.Tests;

/// <summary>
/// One admission a day and stays of 200 days hold 200 people, so each effect follows from Little's law.
/// </summary>
public sealed class SensitivityTests
{
    private static readonly (string, string) Daily = ("stays.csv", string.Join('\n', Enumerable.Range(0, 1200)
        .Select(day => new DateOnly(2021, 12, 31).AddDays(-day))
        .Select(day => $"{day:O},{day.AddDays(200):O},400 days").Prepend("admitted,released,sentence")));

    [Fact]
    public void Admissions_and_stays_are_moved_by_a_tenth_and_growth_by_a_point()
    {
        var found = Of("{ method: fixed, length: 200 days }");

        AssertEffects(-20, 20, found["all: admissions"]);
        AssertEffects(-20, 20, found["all: length of stay"]);
        AssertEffects(-20, 20, found["all: stay.length (200 days)"]);
        AssertEffects(200 * (0.99 * 0.99 - 1), 200 * (1.01 * 1.01 - 1), found["all: arrivals.growth (0%)"]);
    }

    [Fact]
    public void A_range_is_moved_to_its_ends_and_the_largest_effect_comes_first()
    {
        var first = Of("{ method: sentence, serve: 25% to 75% }").First();

        Assert.Equal(("all: stay.serve (50%)", "25%", "75%"), (first.Key, first.Value.Down, first.Value.Up));
        AssertEffects(-100, 100, first.Value);
    }

    [Fact]
    public void Exceptions_and_passed_laws_are_moved_too_but_never_beyond_their_limits()
    {
        var found = Of(
            "{ method: life, except: [{ where: sentence > 1 day, method: fixed, length: 200 days }] }",
            "changes: [{ name: credit, from: 2022-02-01, stay: -50 days }]");

        AssertEffects(-20, 20, found["all: stay.except where sentence > 1 day: length (200 days)"]);
        AssertEffects(-5, 5, found["credit: stay (-50 days)"]);
        AssertEffects(5, 0, found["credit: uptake (100%)"]);
    }

    [Theory]
    [InlineData("", false, false)]
    [InlineData("", true, true)]
    [InlineData("sensitivity: no", true, false)]
    public void It_comes_with_intervals_unless_the_project_says_otherwise(string setting, bool intervals, bool given)
    {
        using var project = new ScratchProject(ProjectText("{ method: fixed, length: 200 days }", setting), Daily);

        Assert.Equal(given, project.Run(new RunOptions { Intervals = intervals }).Sensitivity.Count > 0);
    }

    private static string ProjectText(string stay, string more) => $$"""
        origin: 2021-12-31
        horizon: 2 years
        data: { stays: stays.csv }
        groups: [{ name: all, arrivals: replay, stay: {{stay}} }]
        {{more}}
        """;

    private static Dictionary<string, Sensitivity> Of(string stay, string more = "") => ScratchProject
        .Results(ProjectText(stay, $"sensitivity: true\n{more}"), Daily).Sensitivity.ToDictionary(
            one => one.Assumption);

    private static void AssertEffects(double down, double up, Sensitivity found)
    {
        Assert.Equal(down, found.EffectDown, 6);
        Assert.Equal(up, found.EffectUp, 6);
    }
}
