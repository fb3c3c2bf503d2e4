using Muster.Tests.Naive;

namespace Muster.Tests;

public sealed class CensusPropertyTests
{
    private const string Bill =
        "scenarios: [{ name: bill, changes: [{ from: 2021-01-10, applies-to: all, uptake: 60%, stay: -25% }] }]";

    private static readonly DateOnly Origin = new(2020, 6, 30);

    public static TheoryData<string, int> Prisons =>
        new MatrixTheoryData<string, int>(["adjusted", "several sentences", "observed"], [11, 12]);

    [Theory]
    [MemberData(nameof(Prisons))]
    public void The_order_of_the_rows_does_not_matter(string method, int seed) =>
        AssertSameAfter(method, seed, people => people.OrderBy(person => person.Born));

    [Theory]
    [MemberData(nameof(Prisons))]
    public void Two_rows_equal_one_row_of_weight_two(string method, int seed) => AssertSameAfter(
        method,
        seed,
        people => people.SelectMany(person =>
            Enumerable.Range(0, person.Weight).Select(copy => person with { Id = $"{person.Id}-{copy}", Weight = 1 })));

    [Theory]
    [MemberData(nameof(Prisons))]
    public void Nothing_dated_after_the_origin_reaches_the_model(string method, int seed) => AssertSameAfter(
        method,
        seed,
        people => people.Select(person => person with
        {
            Released = person.Released ?? Origin.AddDays(1 + person.Credit),
            Died = person.Died || person.Released is null,
        }).Concat(people.Select(person => person with
        {
            Id = $"{person.Id}-later",
            Admitted = Origin.AddDays(1 + person.Credit),
            Released = null,
            Class = "New",
        })));

    [Theory]
    [MemberData(nameof(Prisons))]
    public void The_categories_of_each_breakdown_sum_to_the_total(string method, int seed)
    {
        using var project = new NaivePrison(method, seed, Origin).Project(Bill);

        var results = project.Run();

        var breakdowns = results.Reported.GroupBy(row => results.Layout.Categories[row].Breakdown).ToList();
        Assert.Equal(["total", "group", "sex", "age", "sex/age"], breakdowns.Select(rows => rows.Key));
        foreach (var (scenario, rows) in results.All.SelectMany(one => breakdowns.Select(rows => (one, rows))))
        {
            var parts = rows.Select(row => scenario.Population(row)).ToList();
            Series.Equal(scenario.Population(), results.Dates.Select((_, period) => parts.Sum(part => part[period])));
        }
    }

    [Fact]
    public void A_steady_average_is_the_same_four_years_after_an_origin_in_mid_month()
    {
        var results = ScratchProject.Results(
            SteadyPrison.ProjectFile.Replace("2020-12-31", "2021-01-17").Replace("50%", "5%") + "measure: average",
            Inmate.File(Enumerable.Range(0, 748).Select(day => new Inmate(new DateOnly(2019, 1, 1).AddDays(day), 30))));

        Assert.Equal(30, results.On("2025-01-31"), 1e-7);
    }

    [Fact]
    public void The_seed_does_not_change_the_projection()
    {
        using var project = new NaivePrison("observed", 11, Origin).Project(Bill);

        Assert.Equal(project.Run(new() { Seed = 1 }).Impact("bill"), project.Run(new() { Seed = 2 }).Impact("bill"));
    }

    private static void AssertSameAfter(
        string method, int seed, Func<List<InventedPerson>, IEnumerable<InventedPerson>> rewrite)
    {
        var prison = new NaivePrison(method, seed, Origin);
        using var project = prison.Project(Bill);
        var before = project.Run();

        var people = rewrite(prison.People).ToList();
        Assert.NotEqual(prison.People, people);
        foreach (var (name, text) in new[] { InventedPerson.Stays(people), InventedPerson.Sentences(people) })
            project.Write(name, text);

        Series.Equal(before, project.Run());
    }
}
