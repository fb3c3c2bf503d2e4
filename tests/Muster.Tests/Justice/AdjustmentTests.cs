using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

/// <summary>Seasonal factors, overlays and the monthly average: what is laid on the count afterwards.</summary>
public sealed class AdjustmentTests
{
    private const string Court =
        "groups: [{ name: court, arrivals: replay, stay: { method: sentence, serve: 50% } }]\n";

    [Fact]
    public void Only_the_significant_months_keep_their_factor()
    {
        // December is 6% low in a noisy count, so it lies 0.94 / 0.995 − 1 from the centred average.
        var random = new Random(12);
        var counts = SteadyPast.Monthly(
            "counts.csv", "count", end => $"{(end.Month == 12 ? 9_400 : 10_000) + random.Next(-150, 151)}");
        var project =
            SteadyPast.Counts + "groups: [{ name: prisons, level: constant, seasonal: { significance: 0.1% } }]";

        var people = ScratchProject.Results(project, counts).Population();

        Near(0.94 / 0.995, people[6] / people[0], 0.01);
        Assert.Equal(5, people.Count(count => Math.Abs(count - people[0]) > 1e-6));
    }

    [Theory]
    [InlineData("constant")]
    [InlineData("{ method: constant, months: 12 }")]
    [InlineData("{ method: little, file: remands.csv }")]
    public void A_season_that_repeats_exactly_is_carried_on(string level)
    {
        static int Count(DateOnly end) => 1_500 + end.Month switch { 6 => 90, 12 => -150, 1 => 60, _ => 0 };
        var project =
            SteadyPast.Counts + $"groups: [{{ name: remand, level: {level}, seasonal: {{ significance: 100% }} }}]";

        var results = ScratchProject.Results(
            project,
            SteadyPast.Monthly("counts.csv", "count", end => $"{Count(end)}"),
            SteadyPast.Yearly("remands.csv", "cases,remanded,mean_months", _ => "90000,12000,1.5"));

        Series.Equal(results.Dates.Select(end => (double)Count(end)), results.Population());
    }

    [Fact]
    public void A_groups_factor_falls_on_each_of_its_categories_and_on_an_impact()
    {
        var project = SteadyPast.Records + "report-by: [sex]\n"
            + Court.Replace(
                "} }]", "}, seasonal: { factors: { December: -10% } } }]") + SteadyPast.Bill("admissions: -50%");
        var women = SteadyPast.Daily(1, 300).Select(one => one with { Sex = "female" });

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Sentenced, women));

        Near(270, results.On("2022-12-31", "baseline", "sex", "female"), 0.004);
        Near(300, results.On("2022-11-30", "baseline", "sex", "female"), 0.004);
        Near(-1_650 * 0.9, results.ImpactOn("2022-12-31", "bill"), 0.004);
        Assert.Contains("may carry a season of its own", results.Warned());
    }

    [Fact]
    public void Too_few_counts_for_a_season_are_refused() => Assert.Contains(
        "seasonal factors need 36 monthly counts in a row",
        ScratchProject.Refusal(
            SteadyPast.Counts + "groups: [{ name: prisons, level: constant, seasonal: 2 }]",
            SteadyPast.Monthly("counts.csv", "count", _ => "100")));

    [Fact]
    public void Overlays_add_their_places_on_straight_lines_and_a_scenario_can_do_without()
    {
        var project = SteadyPast.Records + Court + """
            report-by: [sex]
            overlays:
              - { name: new act, from: 2021-01-01, places: { 2021-12-31: 365 } }
              - { name: old act, in: { group: court, sex: M }, places: { 2020-06-30: -100, 2021-06-30: -150 } }
            """ + SteadyPast.Belief("overlays: []");

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Sentenced));

        var added = results.Of("new act");
        Series.Equal([0, 0, 31, 365, 365], [added[0], added[6], added[7], added[18], added[^1]]);
        Near(-50, results.On("2022-12-31", "baseline", "sex", "male") - results.On("2022-12-31", "belief"));
        Near(365, results.On("2022-12-31", "baseline", "sex", "unknown"));
        Flat(3_000, results.Population("belief"));
    }

    [Theory]
    [InlineData("2020-06-30")]
    [InlineData("2020-06-12")]
    public void The_monthly_average_is_the_mean_of_each_days_count_in_every_age_band(string origin)
    {
        var random = new Random(7);
        var day = DateOnly.Parse(origin, System.Globalization.CultureInfo.InvariantCulture);
        var people = Enumerable.Range(0, 400).Select(_ => random.Next(1, 400))
            .Select(days => new Inmate(day.AddDays(-random.Next(360)), days) { Sentence = 2 * days, Age = 49 })
            .ToList();
        var project = (SteadyPast.Records + Court + "measure: average\nreport-by: [age]").Replace("2020-06-30", origin)
            .Replace("5 years", "2 years");

        var results = ScratchProject.Results(project, Inmate.File(people));

        // The replay brings everyone back on the same day of each year, 100 days after their 49th birthday.
        var all = people.SelectMany(one => Enumerable.Range(0, 4).Select(
            years => (one with { Admitted = one.Admitted.AddYears(years) },
                Fifty: one.Admitted.AddYears(-49).AddDays(-100).AddYears(50 + years)))).ToList();
        foreach (var (band, isOld) in ((string, bool)[])[("21-49", false), ("50-59", true)])
        {
            var expected = results.Dates.Zip(results.Dates.Skip(1), (before, end) => Enumerable
                .Range(before.DayNumber + 1, end.DayNumber - before.DayNumber).Select(DateOnly.FromDayNumber)
                .Average(on => all.Count(one =>
                    one.Item1.Admitted <= on && on < one.Item1.Released && on >= one.Fifty == isOld)));
            Assert.Equal(
                expected, results.Population("baseline", "age", band).Skip(1), (a, b) => Math.Abs(a - b) < 0.11);
        }
    }
}
