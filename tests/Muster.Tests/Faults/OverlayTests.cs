using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary>An overlay's places are added in full, and never take the total below 0.</summary>
public sealed class OverlayTests
{
    [Theory]
    [InlineData(300)]
    [InlineData(-200)]
    public void A_blend_lays_an_overlay_on_in_full(int places)
    {
        var with = Example.Run("blend-overlay", lines => lines.Select(line => line.Replace(": 300}", $": {places}}}")));
        var without = Example.Run("blend-overlay", lines => lines.Where(line => !line.Contains("overlays:")));

        // The places rise in a line over the 365 days to 30 June 2025.
        Series.Equal(
            with.Dates.Select(date => places * Math.Min(1, (date.DayNumber - with.Dates[0].DayNumber) / 365.0)),
            with.Population().Zip(without.Population(), (a, b) => a - b));
    }

    [Fact]
    public void An_overlay_that_frees_more_places_than_are_filled_is_refused_by_name()
    {
        var refusal = Assert.Throws<InputException>(() => Example.Run("negative-total")).Message;

        Assert.Contains("overlay", refusal);
        Assert.Contains("\"o\"", refusal);
    }

    [Fact]
    public void So_is_one_that_does_so_only_under_a_bill()
    {
        var project = WithStays + "overlays: [{ name: Bail Act, places: { 2022-06-30: -80 } }]\ngroups:\n"
            + Group("all", "{ method: fixed, length: 100 days }");

        Assert.Equal(20, Run(project, "kind", (100, "any")).Population()[^1], 0.01);
        Assert.Contains(
            "Bail Act",
            Assert.Throws<InputException>(() => Run(project + Bill("stay: -50%"), "kind", (100, "any"))).Message);
    }
}
