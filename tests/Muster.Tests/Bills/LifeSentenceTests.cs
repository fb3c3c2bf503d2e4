using static Muster.Testing.SteadyPrison;

namespace Muster.Tests.Bills;

public sealed class LifeSentenceTests
{
    private static readonly (string, string) Table =
        ("life.csv", "age,qx\n" + string.Join('\n', Enumerable.Range(0, 121).Select(age => $"{age},0.9")));

    /// <summary>Nine in ten die each year, so a life lasts 365.25 / ln 10 days. Six men come in a day.</summary>
    [Theory]
    [InlineData("{ method: sentence, serve: 50% }", "sentence: life")]
    [InlineData("{ method: share-served, years: 1 }", "sentence: life")]
    [InlineData("{ method: parole, tariff: 300 days, interval: 1 year, chance: 50% }", "sentence: LIFE")]
    [InlineData("{ method: observed, years: 1 }", "stay: life")]
    [InlineData("{ method: fixed, length: 300 days }", "stay: life")]
    public void Those_given_life_stay_until_they_die_whatever_gave_their_stay(string method, string lever)
    {
        var project = ProjectFile.Replace("{ method: sentence, serve: 50% }", method)
            + "mortality: { table: life.csv }\n" + Bill($"where: class = \"A\", {lever}");

        var results = ScratchProject.Results(project, Stays, Table);

        // Each day's admissions are counted on that day too, which adds half a day.
        Assert.Equal(6 * (365.25 / Math.Log(10) + 0.5), results.On("2025-12-31", "bill", "sex", "male"), 2.0);
    }

    /// <summary>Those admitted from 5 September 2020 to 30 June 2021 are 2,990. They die from 1 July on.</summary>
    [Fact]
    public void People_inside_with_a_learned_stay_start_to_die_only_when_they_are_given_life()
    {
        var project = ProjectFile.Replace("sentence, serve: 50%", "observed, years: 1")
            + "mortality: { table: life.csv }\n" + Bill("applies-to: current, stay: life");

        var results = ScratchProject.Results(project, Stays, Table);

        Assert.Equal(0, results.ImpactOn("2021-06-30", "bill"), 1e-6);
        Assert.Equal(2_990 * Math.Pow(0.1, 365 / 365.25), results.ImpactOn("2022-06-30", "bill"), 1e-3);
    }

    [Fact]
    public void Life_without_mortality_is_refused() => Assert.Contains(
        "nobody would ever die", ScratchProject.Refusal(ProjectFile + Bill("sentence: life"), Stays));
}
