using static Muster.Tests.LessData.SteadyTotals;

namespace Muster.Tests.Bills;

/// <summary>Ten come in each day, and their stays are exponential with a mean of 200 days.</summary>
public sealed class BillsOnTotalsTests
{
    /// <summary>The time left is exponential too, so halving it doubles everyone's daily chance of release.</summary>
    [Theory]
    [InlineData("earn: 1 day a day")]
    [InlineData("stay: -50%, of: remaining")]
    [InlineData("table: grid.csv, of: remaining")]
    public void Halving_the_time_left_empties_half_the_beds_at_twice_the_old_pace(string lever)
    {
        var results = ScratchProject.Results(
            Head + Groups + SteadyPast.Bill($"applies-to: all, {lever}"), Steady, ("grid.csv", "stay\n-50%"));

        var expected = -1_000 * (1 - Math.Exp(-184 / 100.0));
        Assert.Equal(expected, results.ImpactOn("2021-12-31", "bill"), 0.015 * -expected);
    }

    /// <summary>The credit is half the stay or 60 days, whose mean is 100 × (1 − exp(−120 / 200)).</summary>
    [Fact]
    public void A_cap_on_credit_holds_for_every_possible_length()
    {
        var results = ScratchProject.Results(
            Head + Groups + SteadyPast.Bill("earn: { rate: 1 day a day, at-most: 60 days }"), Steady);

        var expected = -10 * 100 * (1 - Math.Exp(-120 / 200.0));
        Assert.Equal(expected, results.ImpactOn("2025-06-30", "bill"), 0.015 * -expected);
    }

    /// <summary>Three a day come in sentenced and stay 400 days. Two more come from remand, and are not cut.</summary>
    [Fact]
    public void A_table_of_admissions_does_not_reach_transfers_and_cannot_be_mixed_with_other_levers()
    {
        var project = With("transfers: { from: remand, to: sentenced }") + SteadyPast.Bill("table: grid.csv");

        var results = ScratchProject.Results(project, ByStatus, ("grid.csv", "status,admissions\nsentenced,-50%"));
        var refusal = ScratchProject.Refusal(
            project, ByStatus, ("grid.csv", "status,admissions,stay\nsentenced,-50%,\nremand,,-10%"));

        var expected = -1.5 * 400 * (1 - Math.Exp(-730 / 400.0));
        Assert.Equal(expected, results.ImpactOn("2023-06-30", "bill"), 0.015 * -expected);
        Assert.Contains("a table cannot mix `admissions` with other levers", refusal);
    }
}
