using static Muster.Tests.LessData.SteadyTotals;

namespace Muster.Tests.LessData;

/// <summary>Each lever on totals, against a sum over every day of admission and every length.</summary>
public sealed class LeversOnTotalsTests
{
    private const double Mean = 200;
    private static readonly int From = new DateOnly(2021, 7, 1).DayNumber;

    public static TheoryData<string, double, double, double> Admissions => new()
    {
        { "admissions: -30%", -3, Mean, 0 },
        { "admissions: -30%, uptake: 50%", -1.5, Mean, 0 },
        { "admissions: -30%, typical-stay: 40 days", -3, 40, 0 },
        { "admissions: -10%, typical-stay: 600 days", -1, 600, 0 },
        { "admissions: -30%, typical-stay: 40 days, lag: 100 days", -3, 40, 100 },
        { "admissions: -730, typical-stay: 90 days", -2, 90, 0 },
        { "admissions: +730", 2, Mean, 0 },
        { "admissions: +730, typical-stay: 90 days", 2, 90, 0 },
    };

    [Theory]
    [MemberData(nameof(Admissions))]
    public void More_or_fewer_admissions_fill_beds_for_their_own_stays(
        string change, double aDay, double mean, double lag)
    {
        var results = ScratchProject.Results(Head + Groups + SteadyPast.Bill(change), Steady);

        foreach (var date in (string[])["2021-12-31", "2023-06-30"])
        {
            var days = DateOnly.Parse(date, null).DayNumber - From + 1 - lag;
            var expected = aDay * mean * (1 - Math.Pow(1 - 1 / mean, days));
            Assert.Equal(expected, results.ImpactOn(date, "bill"), 0.012 * Math.Abs(expected));
        }
    }

    [Theory]
    [InlineData("stay: -25%", 1, Mean, false)]
    [InlineData("stay: -25%, applies-to: all", 1, Mean, true)]
    [InlineData("stay: -25%, uptake: 20%, typical-stay: 50 days", 0.2, 50, false)]
    [InlineData("stay: -25%, uptake: 20%, typical-stay: 500 days, applies-to: all", 0.2, 500, true)]
    public void A_shorter_stay_is_of_the_people_whom_it_reaches(string change, double uptake, double mean, bool all)
    {
        var results = ScratchProject.Results(Head + Groups + SteadyPast.Bill(change), Steady);

        foreach (var date in (string[])["2021-07-31", "2022-12-31"])
        {
            var expected = uptake * Freed(date, mean, all, 0.75);
            Assert.Equal(expected, results.ImpactOn(date, "bill"), 0.015 * Math.Abs(expected) + 0.3);
        }
    }

    [Theory]
    [InlineData(8, -5)]
    [InlineData(3, -50)]
    [InlineData(3, 10)]
    public void A_percentage_is_exact_even_on_stays_of_a_few_days(int mean, int percent)
    {
        var results = ScratchProject.Results(
            Head + Groups + SteadyPast.Bill($"stay: {percent:+0;-0}%"),
            Monthly("population,admissions", end => $"{100 * mean},{100 * end.Day}"));

        Assert.Equal(mean * percent, results.ImpactOn("2022-06-30", "bill"), 1e-3);
    }

    [Fact]
    public void A_cap_after_a_diversion_of_short_stays_meets_those_who_are_left()
    {
        var results = ScratchProject.Results(
            Head + Groups + """
            scenarios:
              - name: bill
                changes:
                  - { from: 2021-07-01, admissions: -50%, typical-stay: 30 days }
                  - { from: 2021-07-01, stay: { at-most: 60 days } }
            """,
            Steady);

        // Ten a day with a mean of 200, less five with a mean of 30, each for 60 days at most.
        static double Capped(double mean) => mean * (1 - Math.Pow(1 - 1 / mean, 60));
        var earlier = 2000 * Math.Pow(1 - 1 / Mean, new DateOnly(2025, 6, 30).DayNumber - From + 1);
        Assert.Equal(10 * Capped(Mean) - 5 * Capped(30) + earlier, results.On("2025-06-30", "bill"), 2.0);
    }

    [Fact]
    public void The_people_reached_are_counted_once_with_their_typical_stay()
    {
        var results = ScratchProject.Results(
            Head + Groups + SteadyPast.Bill("admissions: -30%, typical-stay: 40 days"), Steady);

        var (change, year) = (results.Find("bill").Changes.Single(), 13..25);
        Assert.Equal(3 * 365, change.People[year].Sum(), 4.0);
        Assert.Equal(-40, change.Days[year].Sum() / change.People[year].Sum(), 1e-6);
    }

    [Fact]
    public void A_typical_stay_cannot_hold_more_beds_than_there_are() => Assert.Contains(
        "the mean stay of everyone whom it picks from is 200 days. If 50% of them stayed 2 years",
        ScratchProject.Refusal(Head + Groups + SteadyPast.Bill("admissions: -50%, typical-stay: 2 years"), Steady));

    [Fact]
    public void A_typical_stay_for_everyone_that_is_not_their_mean_is_warned_of() => Assert.Contains(
        "this change reaches everyone",
        ScratchProject.Results(Head + Groups + SteadyPast.Bill("stay: -10%, typical-stay: 30 days"), Steady).Warned());

    [Fact]
    public void A_change_to_sentences_is_refused() => Assert.Contains(
        "Use the lever `stay`", ScratchProject.Refusal(Head + Groups + SteadyPast.Bill("sentence: -10%"), Steady));

    [Fact]
    public void Fewer_remands_reach_the_sentenced_once()
    {
        var project = With("transfers: { from: remand, to: sentenced }").Replace("5 years", "12 years")
            + "report-by: [status]\n" + """
            scenarios:
              - { name: remands, changes: [{ from: 2020-07-01, where: status = "remand", admissions: -50% }] }
              - { name: everyone, changes: [{ from: 2020-07-01, admissions: -50% }] }
            """;

        var results = ScratchProject.Results(project, ByStatus);

        // One a day fewer is sentenced from remand, for 400 days. Halving every admission halves both counts.
        Assert.Equal(-300, results.Impact("remands", "status", "remand")[^1], 2.0);
        Assert.Equal(-400, results.Impact("remands", "status", "sentenced")[^1], 3.0);
        Assert.Equal(-1_300, results.Impact("everyone")[^1], 6.0);
        Assert.Contains("go on to another category", results.Find("remands").Alerts.Single().Message);
    }

    /// <summary>The change in the count on a date, from ten admissions a day with geometric lengths.</summary>
    private static double Freed(string date, double mean, bool reachesInside, double factor)
    {
        var (day, change) = (DateOnly.Parse(date, null).DayNumber, 0.0);
        for (var admitted = reachesInside ? From - (int)(12 * mean) : From; admitted <= day; admitted++)
        {
            // A length between two whole days is shared between them.
            for (var (served, length) = (day - admitted, day - admitted + 1); factor * length < served + 1; length++)
                change -= 10 / mean * Math.Pow(1 - 1 / mean, length - 1) * Math.Min(1, served + 1 - factor * length);
        }

        return change;
    }
}
