namespace Muster.Cli.Tests;

/// <summary>Ten people come in each day, so a day off every stay frees ten beds.</summary>
public sealed class ChosenScenarioTests : IDisposable
{
    private readonly ScratchProject project = SteadyPrison.With("""
        scenarios:
          - { name: first, changes: [{ from: 2021-07-01, stay: -10 days }] }
          - { name: second, include: [first], changes: [{ from: 2021-07-01, stay: -20 days }] }
          - { name: third, include: [second], compare-to: second, changes: [{ from: 2021-07-01, stay: -40 days }] }
        """);

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData("second", "second -300")]
    [InlineData("third", "second -300", "third -400")]
    [InlineData("second first", "first -100", "second -300")]
    public void A_run_has_the_scenarios_named_and_those_that_they_are_compared_to(string names, params string[] impacts)
    {
        var flags = names.Split(' ').SelectMany(name => new[] { "--scenario", name });

        var run = Invocation.Of(["run", project.Folder, "--format", "csv", .. flags]);

        Assert.True(run.ExitCode == 0, run.Messages);
        Assert.Equal(
            impacts,
            from line in CsvLine.Read(project["results/impact.csv"])
            where line["date"] == "2023-12-31" && line["breakdown"] == "total"
            select $"{line["scenario"]} {line["impact"]}");
    }

    [Fact]
    public void The_report_gives_the_command_with_its_scenario()
    {
        Assert.Equal(0, Invocation.Of("run", project.Folder, "--scenario", "first", "--format", "html").ExitCode);

        Assert.Contains(
            "muster run muster.yaml --scenario first --seed 1", File.ReadAllText(project["results/report.html"]));
    }

    [Fact]
    public void A_misspelt_scenario_is_refused_with_the_nearest()
    {
        var run = Invocation.Of("run", project.Folder, "--scenario", "secnd");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("there is no scenario \"secnd\". Did you mean \"second\"?", run.Messages);
    }
}
