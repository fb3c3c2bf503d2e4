using Muster.Examples;
using Muster.Tables;

namespace Muster.Tests;

public sealed class AutoArrivalsTests
{
    private const string Fixed = "{ method: fixed, length: 40 days }";

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_steady_system_stays_exactly_flat_through_a_leap_year(int years)
    {
        var results = ScratchProject.Results(
            DailyStays.ProjectText(years, "auto", "{ method: observed, by: [class], years: auto }"),
            DailyStays.File(years, _ => (6, 300), _ => (4, 45)));

        Assert.All(results.Population(), people => Assert.Equal(6 * 300 + 4 * 45, people, 1e-6));
        Assert.Empty(results.Warnings);
    }

    [Fact]
    public void A_step_in_admissions_is_followed()
    {
        // No half-life is over 90 days, so at most 1/16 of the weight is on the days before the last year.
        var results = Run(4, "auto", day => day.Year < 2022 ? 20 : 10);

        Assert.All(results.AdmissionsADay(), aDay => Assert.InRange(aDay, 10, 10 + 10 / 16.0));
    }

    [Fact]
    public void Poisson_noise_is_averaged_about_as_well_as_by_three_years_and_gives_no_season()
    {
        const double AYear = 240;
        var levels = Enumerable.Range(1, 40).Select(seed =>
        {
            var dice = new Dice(7_919 * seed);
            return Run(6, "auto", _ => dice.Poisson(AYear / 365.25), horizon: "1 month")
                .Facts.OfType<AdmissionsLevel>().Single();
        }).ToList();

        // The mean of three years has a variance of a third of a year's, and a replay of one year the whole of it.
        Assert.InRange(levels.Average(level => Math.Pow(level.AYear - AYear, 2)), 0, AYear / 2);
        Assert.All(levels, level => Assert.All(level.Season, factor => Assert.Equal(1, factor)));
    }

    [Fact]
    public void A_true_season_is_kept_and_is_not_taken_for_the_level()
    {
        static double ADay(int month) => month >= 10 ? 150 : 100;

        var admissions = Run(5, "auto", day => ADay(day.Month)).AdmissionsADay();

        Assert.All(admissions.Index(), one => Assert.Equal(1, one.Item / ADay(one.Index % 12 + 1), 0.001));
    }

    [Fact]
    public void Yearly_totals_on_four_days_a_month_give_an_even_path_with_no_season()
    {
        static double ADay(int year) => 1_000 + 100 * (year - 2022);

        var admissions = Run(6, "auto", day => day.Day % 7 == 4 ? ADay(day.Year) * Month.Of(day).Days / 4 : 0)
            .AdmissionsADay();

        Assert.InRange(admissions[0], ADay(2022) - 100 / 15.0, ADay(2022));
        Assert.All(admissions, aDay => Assert.Equal(admissions[0], aDay, 1e-6));
    }

    [Fact]
    public void Skipped_months_are_not_learned_from()
    {
        var results =
            Run(3, "{ method: auto, skip: { from: 2022-09-10 } }", day => day < new DateOnly(2022, 9, 10) ? 10 : 1);

        Assert.All(results.AdmissionsADay(), aDay => Assert.Equal(10, aDay, 1e-6));
    }

    [Fact]
    public void An_exception_has_a_level_and_a_growth_of_its_own()
    {
        var results = ScratchProject.Results(
            DailyStays.ProjectText(2, "{ method: auto, except: [{ where: class = \"B\", growth: 10% }] }", Fixed),
            DailyStays.File(2, _ => (6, 40), _ => (4, 40)));

        // The middle of January 2023 is 16 days after the origin, and that of January 2025 two years later.
        Assert.Equal(6 + 4 * Math.Pow(1.1, 16 / 365.25), results.AdmissionsADay()[0], 1e-4);
        Assert.Equal(6 + 4 * Math.Pow(1.1, 2 + 16 / 365.25), results.AdmissionsADay()[24], 1e-4);
    }

    [Fact]
    public void A_law_that_the_records_partly_show_is_not_applied_twice()
    {
        var results = ScratchProject.Results(
            DailyStays.ProjectText(2, "auto", Fixed, "changes: [{ from: 2022-10-01, admissions: -50% }]"),
            DailyStays.File(2, day => (day < new DateOnly(2022, 10, 1) ? 20 : 10, 40)));

        Assert.Equal(10, results.AdmissionsADay()[..12].Average(), 0.01);
    }

    [Theory]
    [InlineData("2022-03-01", "auto", "needs a year of admissions, from 2022-01-01")]
    [InlineData("2022-01-01", "{ method: auto, skip: { from: 2022-02-01 } }", "needs at least 90 days")]
    public void Too_little_history_is_refused_with_what_is_needed(string from, string arrivals, string message) =>
        Assert.Contains(message, ScratchProject.Refusal(
            DailyStays.ProjectText(1, arrivals, Fixed).Replace("2022-01-01", from), DailyStays.File(1, _ => (5, 40))));

    private static Results Run(int years, string arrivals, Func<DateOnly, double> people, string horizon = "3 years") =>
        ScratchProject.Results(
            DailyStays.ProjectText(years, arrivals, Fixed).Replace("3 years", horizon),
            DailyStays.File(years, day => (people(day), 40)));
}
