using System.Text;
using Muster.Examples;

namespace Muster.Tests.Justice;

/// <summary>The examples as they are shipped, at the scale of their publications.</summary>
public sealed class ExampleProjectTests
{
    [Fact]
    public void New_zealand_has_18_offences_and_each_of_its_scenarios_adds_prisoners()
    {
        var results = Run("new-zealand");

        Assert.Equal(18, results.Layout.Categories.Count(one => one is { Breakdown: "offence", Name: not "unknown" }));
        Assert.InRange(results.Population()[0], 6_500, 8_500);
        Assert.Equal(3, results.Scenarios.Count(name => results.Impact(name)[^1] > 100));
        Assert.Equal("longer-served", results.All.Single(one => one.Scenario.Preferred).Name);
    }

    [Fact]
    public void England_and_wales_has_six_kinds_of_custody_and_one_warning_of_borrowed_cells()
    {
        var results = Run("england-wales");

        Assert.Equal(6, results.Layout.Categories.Count(one => one is { Breakdown: "custody", Name: not "unknown" }));
        Assert.InRange(results.Population()[0], 80_000, 90_000);
        Assert.Single(results.Warnings, warning => warning.Message.Contains("borrow"));
        Assert.True(results.Impact("sitting-days", "group", "remand")[^1] < 0);
        Assert.True(results.Impact("sitting-days", "group", "determinate")[^1] > 0);
    }

    [Fact]
    public void Colombia_has_scenarios_and_a_capacity_from_counts_alone()
    {
        var results = Run("colombia");

        Assert.Equal(-3_000, results.ImpactOn("2019-06-30", "pardon"), 6);
        Assert.True(results.Impact("faster-trials", "status", "remand")[^1] < 0);
        Assert.All(results.Find("baseline").Capacity[0], beds => Assert.Equal(100_000, beds));
    }

    /// <summary>Three in ten admissions are sentenced from remand, which is half of those who come on remand.</summary>
    [Fact]
    public void The_totals_show_the_share_that_was_invented_to_pass_from_remand_to_sentence()
    {
        var results = Run("totals");

        Assert.Empty(results.Warnings);
        Assert.All(results.Facts.OfType<TransferShare>(), transfer => Assert.Equal(0.5, transfer.Share.Value, 0.04));
        Assert.Equal(2, results.Facts.OfType<TransferShare>().Count());
    }

    /// <summary>Homicide is 2% of the invented admissions, and a third of the roster.</summary>
    [Fact]
    public void The_roster_gives_back_the_admissions_that_were_invented()
    {
        var results = Run("roster");

        var homicide = results.Layout.RowOf(new Category("offence", "homicide")).Value;
        Assert.Equal(6_000, results.Facts.OfType<InferredAdmissions>().Single().Implied, 200.0);
        Assert.Equal(120, results.All[0].Flows(homicide)[1..13].Sum(flows => flows.Admissions), 25.0);
    }

    private static Results Run(string name) => ScratchProject.Results(
        "", Example.Named(name).Files().Select(file => (file.Name, Encoding.UTF8.GetString(file.Content))));
}
