using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Bills;

/// <summary>One person comes in each day, so a steady count equals the stay.</summary>
public sealed class EarnTests
{
    private static readonly string Project =
        WithStays + "groups:\n" + Group("all", "{ method: fixed, length: 400 days }");

    [Theory]
    [InlineData("5 days a month", 344)] // 400 / (1 + 5 / 30.4375) = 343.6
    [InlineData("54 days per year", 348)] // 400 / (1 + 54 / 365.25) = 348.48
    [InlineData("1 day a day", 200)]
    [InlineData("1 day for every 3 days", 300)]
    [InlineData("1 day/week", 350)]
    [InlineData("0 days a month", 400)]
    [InlineData("{ rate: 1 day a day, at-most: 90 days }", 310)]
    [InlineData("{ rate: 1 day a week, at-most: 90 days }", 350)]
    public void A_stay_shrinks_by_the_credit_that_is_earned_during_it(string earn, double days) =>
        Assert.Equal(days, Of($"earn: {earn}").Population("bill")[^1], 1e-6);

    [Fact]
    public void Those_inside_leave_as_a_diary_of_each_day_says()
    {
        var random = new Random(16);
        for (var trial = 0; trial < 5; trial++)
        {
            var (aMonth, most, lastDay) = (random.Next(1, 31), random.Next(10, 150), random.Next(30, 300));
            var from = new DateOnly(2021, 7, 1);
            var results = Of(
                $"applies-to: current, until: {from.AddDays(lastDay):O}, "
                + $"earn: {{ rate: {aMonth} days a month, at-most: {most} days }}");

            // Those inside on the first day have from 1 to 399 days left.
            var ends = Enumerable.Range(1, 399).Select(left => (Without: left, With: Diary(left))).ToList();
            foreach (var (date, impact) in results.Dates.Zip(results.Impact("bill")))
            {
                var day = date.DayNumber - from.DayNumber;

                // The diary leaves on the first whole day with enough credit, and Muster on the nearest.
                var latest = ends.Count(end => end.With > day) - ends.Count(end => end.Without > day);
                var earliest = ends.Count(end => end.With - 1 > day) - ends.Count(end => end.Without > day);
                Assert.InRange(impact, earliest - 1e-6, latest + 1e-6);
            }

            int Diary(int left)
            {
                var (day, credit) = (0, 0.0);
                for (; day + credit < left; day++)
                    credit = day <= lastDay ? Math.Min(most, credit + aMonth / 30.4375) : credit;
                return day;
            }
        }
    }

    /// <summary>By 31 July, 30 days have passed. Half of what is left ends by then for those with up to 60.</summary>
    [Theory]
    [InlineData("stay: -50%, of: remaining", -30)]
    [InlineData("earn: 1 day a day", -30)]
    [InlineData("stay: -50%", -200)]
    [InlineData("stay: -50%, of: whole", -200)]
    public void Only_a_cut_of_the_whole_stay_frees_its_beds_at_once(string lever, double beds) =>
        Assert.Equal(beds, Of($"applies-to: all, {lever}").ImpactOn("2021-07-31", "bill"), 1e-6);

    [Theory]
    [InlineData("earn: 5 days", "5 days a month")]
    [InlineData("earn: -5 days a month", "no sign")]
    [InlineData("earn: 5 a month", "needs a duration")]
    [InlineData("earn: 5 days a fortnight", "5 days a month")]
    [InlineData("earn: 5 days for every 0 days", "5 days a month")]
    [InlineData("earn: { at-most: 20 days }", "`rate` is missing")]
    [InlineData("stay: -60 days, of: remaining", "`of` is for a percentage on `stay`")]
    [InlineData("sentence: -10%, of: remaining", "`of` is for a percentage on `stay`")]
    public void A_lever_that_cannot_be_read_is_refused_at_its_line(string lever, string words)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => Of(lever)).Problems);

        Assert.Equal(11, problem.Place.Line);
        Assert.Contains(words, $"{problem}");
    }

    [Fact]
    public void The_time_left_of_new_admissions_is_their_whole_stay_and_the_run_says_so()
    {
        var results = Of("stay: -25%, of: remaining");

        Assert.Equal(300, results.Population("bill")[^1], 1e-6);
        Assert.Contains("`of: remaining` makes no difference to new admissions", results.Warned());
    }

    /// <summary>3,000 inside fall to 2,500 when 300 days become 250, which 6.09 days a month would give.</summary>
    [Theory]
    [InlineData("earn: 1 day a month", "earn", "earn", "7 days a month")]
    [InlineData("earn: { rate: 10 days a year, at-most: 1 year }", "earn", "earn.rate", "73 days a year")]
    [InlineData("earn: { rate: 1 day a day, at-most: 5 days }", "earn.at-most", "earn.at-most", "50 days")]
    public void The_solver_finds_the_credit_that_meets_a_target(string lever, string dial, string key, string value)
    {
        var projection =
            ScratchProject.Projection(SteadyPrison.ProjectFile + SteadyPrison.Bill(lever), SteadyPrison.Stays);

        var solution = new Solver(projection, projection.Plan.Find("bill"), new Goal(new DateOnly(2023, 12, 31), 2_500))
            .Solve(null, dial);

        Assert.Equal((key, value), (solution.Setting, solution.Value));
    }

    private static Results Of(string change) => Run(Project + Bill(change), "kind", (400, "a"));
}
