using static Muster.Testing.SteadyPrison;

namespace Muster.Tests.Bills;

/// <summary>The workbench's form. Ten people come in each day and stay 300 days.</summary>
public sealed class BillSketchTests
{
    [Fact]
    public void Each_choice_of_lever_takes_its_own_keys_and_leaves_none_behind()
    {
        using var project = With("");
        var session = new ProjectSession(project["muster.yaml"], default);
        var sketch = session.NewSketch();

        // 300 days less a tenth, and then 300 / (1 + 5 / 30.4375) = 257.7.
        var left = sketch.Changes[0].With(session.Levers.Single(lever => lever.OfRemaining));
        var earned = left.With(session.Levers.Single(lever => lever.Key == LeverChoice.Earn));

        Assert.Equal((-300, "remaining"), (Impact(left), left["of"]));
        Assert.Equal((-420, null), (Impact(earned), earned["of"]));
        Assert.Equal(-200, Impact(earned.Solved("earn.at-most", "20 days", session.Facets)));
        Assert.DoesNotContain(session.Levers, lever => lever.IsFixed);

        double Impact(ChangeSketch change) =>
            Math.Round(session.Try(sketch.Replace(0, change)).ImpactOn("2023-12-31", sketch.Name), 6);
    }

    [Theory]
    [InlineData("stay: -10%", "stay percent", "stay")]
    [InlineData("stay: -10%, of: remaining", "stay remaining", "stay")]
    [InlineData("earn: { rate: 1 day a week, at-most: 9 days }", "earn", "earn.rate", "earn.at-most")]
    [InlineData("sentence: life", "sentence life")]
    [InlineData("table: { file: grid.csv }", "table")]
    public void A_copy_shows_its_lever_and_the_sizes_that_can_slide(string lever, string id, params string[] sizes)
    {
        using var project = With(Bill("stay: -1%"));
        var facets = new ProjectSession(project["muster.yaml"], default).Facets;

        var copy = ChangeSketch.Of(
            Project.Parse(ProjectFile + Bill(lever)).Plan.Find("bill").Changes[0].Settings, facets);

        Assert.Equal(id, copy.Lever.Id);
        Assert.Equal(sizes, copy.Sizes);
        Assert.Empty(copy.Others);
    }
}
