using static Muster.Testing.SteadyPrison;

namespace Muster.Tests;

public sealed class ScenarioTests
{
    private const string Settled = "2023-12-31";

    private const string Scenarios = """
        scenarios:
          - { name: fewer, changes: [{ from: 2021-07-01, admissions: -50% }] }
          - { name: longer, assume: { court.stay.serve: 60% } }
          - { name: both, include: [fewer, longer] }
          - { name: again, include: [both, fewer], compare-to: longer }
        """;

    [Fact]
    public void A_scenario_includes_the_changes_and_assumptions_of_others_once()
    {
        var results = Run(Scenarios);

        Series.Equal([3000, 1500, 3600, 1800, 1800], results.Scenarios.Select(name => results.On(Settled, name)));
    }

    [Fact]
    public void The_impact_is_against_the_scenario_that_it_is_compared_to()
    {
        var results = Run(Scenarios);

        Series.Equal([-1200, -1800], [results.ImpactOn(Settled, "both"), results.ImpactOn(Settled, "again")]);
    }

    [Theory]
    [InlineData("court.stay.serve: 25%", 6 * 150)]
    [InlineData("court.stay: { method: sentence, serve: 25% }", 6 * 150)]
    [InlineData("court.stay.serve: [{ share: 10%, people: 1/2 }, { share: 50%, people: 1/2 }]", 6 * 180)]
    public void An_assumption_replaces_the_setting_whole_and_leaves_exceptions_standing(string assumed, double men)
    {
        var results = ScratchProject.Results(
            ProjectFile.Replace(
                "serve: 50%", "serve: 50%, overdue: release, except: [{ where: class = \"B\", serve: 55% }]")
            + $"scenarios: [{{ name: other, assume: {{ {assumed.Replace("25% }", "25%, overdue: release }")} }} }}]",
            Stays);

        Assert.Equal(men, results.On(Settled, "other", "sex", "male"), 6);
        Assert.Equal(4 * 330, results.On(Settled, "other", "sex", "female"), 6);
    }
}
