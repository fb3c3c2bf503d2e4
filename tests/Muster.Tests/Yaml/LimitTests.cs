namespace Muster.Tests;

public class LimitTests
{
    private const string Sound = """
        origin: 2023-06-30
        data: { population: inside.csv }
        groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 50 years } }]

        """;

    [Theory]
    [InlineData("[")]
    [InlineData("{a: ")]
    [InlineData("- ")]
    public void Deep_nesting_is_refused(string level) =>
        Assert.Matches(@"muster.yaml:2:\d+: settings may be nested 32 deep", Refusal("title:\n " + string.Concat(Enumerable.Repeat(level, 300_000))));

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable.Range(1, 12).Select(at => $"a{at}: &a{at} [{string.Join(", ", Enumerable.Repeat($"*a{at - 1}", 9))}]");
        Assert.Contains("200,000 values, aliases included", Refusal(string.Join('\n', levels.Prepend("a0: &a0 x"))));
    }

    [Fact]
    public void An_alias_of_itself_is_refused() => Assert.Contains("nothing before this has that anchor", Refusal("a: &a [*a]"));

    [Fact]
    public void A_long_file_is_refused() => Assert.Contains("two million characters", Refusal(new string('#', 2_000_001)));

    [Fact]
    public void A_far_horizon_is_refused() =>
        Assert.Contains("muster.yaml:4:10: `horizon` must be between 1 month and 100 years", Refusal(Sound + "horizon: 5000 years"));

    [Fact]
    public void Too_many_scenarios_are_refused() => Assert.Contains("may have 1,000 scenarios", Refusal(Sound + Scenarios(1_001)));

    [Fact]
    public void Too_many_scenarios_by_categories_are_refused() => Assert.Contains(
        "201 scenarios × 1,002 categories × 120 months come to more than 20,000,000 rows",
        Refusal(Sound + "report-by: [wing]\n" + Scenarios(200)));

    private static string Scenarios(int count) =>
        $"scenarios: [{string.Join(", ", Enumerable.Range(0, count).Select(at => $"{{ name: s{at} }}"))}]";

    private static string Refusal(string yaml) => ScratchProject.Refusal(
        yaml, ("inside.csv", "admitted,wing\n" + string.Join('\n', Enumerable.Range(0, 1_000).Select(at => $"2023-01-01,w{at}"))));
}
