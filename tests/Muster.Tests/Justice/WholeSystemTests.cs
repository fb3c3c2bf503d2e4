namespace Muster.Tests.Justice;

/// <summary>New Zealand's drivers and remand beside England's courts, parole and recall, in one project.</summary>
public sealed class WholeSystemTests
{
    private static readonly string Project = SteadyPast.RecordsAndCounts.Replace("5 years", "2 years") + """
        report-by: [sex, age, [sex, age]]
        mortality: { table: us-2014 }
        courts: { caseload: caseload.csv, model: no-change }
        parole-board: { hearings: 35 }
        overlays: [{ name: act, in: { sex: male }, places: { 2022-06-30: 90 } }]
        groups:
          - name: remand
            level: { method: little, file: remands.csv }
            seasonal: { factors: { December: -5% } }
          - { name: civil, level: { method: series, model: exponential } }
          - name: life
            where: kind = "life"
            arrivals: { method: courts, smooth: yes }
            stay: { method: parole, tariff: 10 years, interval: 2 years, chance: 25% }
          - name: recall
            where: kind = "recall"
            arrivals: { method: recall, from: [men, women], licence: sentence }
            stay: observed
          - name: women
            where: sex = "female"
            arrivals: { method: forecast, model: no-change, smooth: yes }
            stay: { method: sentence, serve: 50% }
            seasonal: { factors: { December: -2% } }
          - name: men
            arrivals: { method: drivers, file: drivers.csv }
            stay: share-served
        scenarios:
          - name: bill
            changes:
              - { from: 2021-03-15, cases: +10% }
              - { from: 2021-07-01, time-on-remand: -20% }
              - { from: 2022-01-01, where: age >= 50, applies-to: all, stay: -10% }
          - name: idle
            changes: [{ from: 2021-01-01, sitting-days: +0% }]

        """;

    private static readonly List<Inmate> People =
    [
        .. SteadyPast.Lifers().Where(one => one.Admitted.DayNumber % 6 == 0)
        .Select(one => one with { Weight = 6 * one.Weight }),
        .. SteadyPast.Daily(9, 280).Select(one => one with { Credit = 20, Age = 49 }),
        .. SteadyPast.Daily(1, 280).Select(one => one with { Credit = 20, Sex = "female", Age = 20 }),
        .. SteadyPast.Daily(2.5, 60, "recall"),
    ];

    private static readonly (string Name, string Text)[] Files =
    [
        Inmate.File(People),
        SteadyPast.Monthly("counts.csv", "group,sex,count", _ => "remand,male,180;remand,female,20;civil,male,50"),
        SteadyPast.Monthly("caseload.csv", "receipts,disposals,open", _ => "500,500,3000"),
        SteadyPast.Yearly("drivers.csv", "cases,imprisoned", _ => "30000,3287"),
        SteadyPast.Yearly("remands.csv", "sex,cases,remanded,mean_days", _ => "male,30000,3287,20;female,3000,365,20"),
    ];

    private static readonly Lazy<Results> Whole = new(() => ScratchProject.Results(Project, Files));

    [Theory]
    [InlineData("end")]
    [InlineData("average")]
    public void Flows_explain_every_count_and_each_breakdown_adds_up_to_the_total(string measure)
    {
        var results = measure == "end" ? Whole.Value : ScratchProject.Results(Project + "measure: average", Files);

        foreach (var scenario in results.All)
        {
            foreach (var rows in results.Reported.GroupBy(row => results.Layout.Categories[row].Breakdown))
            {
                Series.Equal(
                    scenario.Population(),
                    rows.Select(scenario.Population).Aggregate((sum, row) => [.. sum.Zip(row, (a, b) => a + b)]));
            }

            foreach (var row in results.Reported)
            {
                var (people, flows) = (scenario.Population(row), scenario.Flows(row));
                Series.Equal(
                    people.Skip(1).Zip(people, (now, before) => now - before),
                    flows.Zip(scenario.Adjustments(row), (moved, added) => moved.Net + added).Skip(1));
                Assert.All(people, count => Assert.True(count > -1e-6));
                Assert.All(flows, moved => Assert.True(Math.Min(moved.Releases, moved.Deaths) > -1e-6));
            }
        }
    }

    [Fact]
    public void Nothing_moves_before_the_first_change_or_under_one_of_no_size()
    {
        Assert.All(Whole.Value.Impact("bill").Take(9), impact => Assert.Equal(0, impact, 6));
        Assert.All(Whole.Value.Impact("idle"), impact => Assert.Equal(0, impact, 6));
        Assert.NotEqual(0, Whole.Value.Impact("bill")[9], 1);
    }

    [Fact]
    public void The_changes_shares_add_up_to_the_impact() => Series.Equal(
        Whole.Value.Impact("bill"),
        Whole.Value.Dates.Select((_, period) => Whole.Value.Find("bill").Changes.Sum(one => one.Share[period])));

    [Fact]
    public void Nothing_after_the_origin_in_any_file_changes_the_projection()
    {
        var other = People.Select(one => one.Released > SteadyPast.Origin ? one with { Days = one.Days + 99 } : one);
        (string, string)[] later =
        [
            Inmate.File(other, [new Inmate(SteadyPast.Origin.AddDays(3), 40, 500) { Kind = "recall" }]),
            Files[1].And("2020-07-31,remand,male,900", "2020-07-31,civil,female,70"),
            Files[2].And("2020-07-31,9000,10,12000"),
            Files[3].And("2021,90000,9000"),
            Files[4].And("2021,male,90000,9000,90", "2021,unknown,90,9,9"),
        ];

        var results = ScratchProject.Results(Project, later);

        Series.Equal(Whole.Value, results);
        Series.Equal(Whole.Value.Measured(SystemMeasure.OnLicence), results.Measured(SystemMeasure.OnLicence));
    }
}
