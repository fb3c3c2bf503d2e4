using Muster.Tests.Naive;

namespace Muster.Tests.Beds;

public sealed class HousingPropertyTests
{
    private const string Housing = """
        housing:
          - { name: geriatric, where: age >= 65 }
          - { name: reception, where: served < 30 days }
          - { name: maximum, where: remaining > 3 years or sentence is life }
          - { name: minimum, where: remaining <= 200 days and class != "B" }
          - { name: medium }

        """;

    private static readonly DateOnly Origin = new(2020, 6, 30);

    private static readonly string[] Levers =
    [
        "stay: -25%", "stay: +90 days", "stay: { at-most: 1 year }", "stay: { at-least: 2 years }",
        "release-when: age >= 50 and served >= 1 year", "where: stay > 300 days, stay: -100 days",
        "stay: -60 days, feedback: { share: 30%, delay: 100 days, like: class = \"A\" }",
        "earn: 10 days a month", "stay: -50%, of: remaining",
    ];

    [Theory]
    [InlineData("adjusted", 1, "")]
    [InlineData("several sentences", 2, "")]
    [InlineData("observed", 3, "")]
    [InlineData("observed", 4, "measure: average\n")]
    [InlineData("adjusted", 5, "measure: average\n")]
    public void The_levels_sum_to_a_total_that_housing_does_not_move(string method, int seed, string more)
    {
        var prison = new NaivePrison(method, seed, Origin);
        using var project = prison.Project(more + Bills(seed, method != "observed", onFirsts: more != ""));
        var (without, text) = (project.Run(), File.ReadAllText(project["muster.yaml"]));

        project.Write("muster.yaml", $"{text.Replace("[sex, age]]", "[sex, age], [age, housing]]")}\n{Housing}");

        AssertAddsUp(without, project.Run());
    }

    [Theory]
    [InlineData(6, "")]
    [InlineData(7, "parole-board: 3\n")]
    public void They_do_so_with_recall_a_parole_board_seasons_and_deaths(int seed, string board)
    {
        var project = $$"""
            origin: 2020-06-17
            horizon: 30 months
            data: { stays: stays.csv }
            mortality: { table: us-2014, ratio: 3 }
            groups:
              - name: recall
                where: class = "C"
                arrivals: { method: recall, from: [short, long], licence: 1 year, chance: 30% }
                stay: { method: observed, years: 8 }
              - name: long
                where: class = "B"
                arrivals: replay
                stay: { method: parole, tariff: 2 years, interval: 9 months, chance: 30% }
              - { name: short, arrivals: replay, stay: { method: sentence, serve: 50% }, seasonal: 4 }
            {{board}}{{Bills(seed, resentences: false)}}
            """;
        var stays = InventedPerson.Stays(InventedPerson.Many(seed, Origin, count: 150));

        AssertAddsUp(ScratchProject.Results(project, stays), ScratchProject.Results(project + Housing, stays));
    }

    [Fact]
    public void Each_level_holds_what_a_count_of_each_person_gives()
    {
        var people = InventedPerson.Many(8, Origin).FindAll(person => person.IsInside(Origin));
        var (start, survival) = (new DateOnly(2022, 3, 10), Math.Pow(0.95, 1 / 365.25));
        var project = $$"""
            origin: {{Origin:O}}
            horizon: 6 years
            data: { stays: stays.csv }
            mortality: { table: life.csv }
            groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 4500 days } }]
            scenarios: [{ name: bill, changes: [{ from: {{start:O}}, applies-to: all, uptake: 25%, stay: -20% }] }]
            {{Housing.Replace(" or sentence is life", "")}}
            """;

        var results = ScratchProject.Results(
            project,
            InventedPerson.Stays(people.Select(person => person with { Scheduled = null })),
            SteadyPast.Csv("life.csv", "age,qx", Enumerable.Range(0, 121).Select(age => $"{age},0.05")));

        Assert.All(results.Categories("housing"), level => Series.Equal(
            results.Dates.Select(date => Math.Pow(survival, date.DayNumber - Origin.DayNumber) * people.Sum(person =>
                person.Weight * ((LevelOf(person, date, 4500) == level ? 0.75 : 0)
                    + (LevelOf(person, date, date < start ? 4500 : 3600) == level ? 0.25 : 0)))),
            results.Population("bill", "housing", level)));

        static string LevelOf(InventedPerson person, DateOnly date, int stay)
        {
            var served = date.DayNumber - person.Admitted.DayNumber;
            var isOld = (date.Year - 65, date.Month, date.Day)
                .CompareTo((person.Born.Year, person.Born.Month, person.Born.Day)) >= 0;
            return served >= stay ? null
                : isOld ? "geriatric"
                : served < 30 ? "reception"
                : stay - served > 3 * 365.25 ? "maximum"
                : stay - served <= 200 && person.Class != "B" ? "minimum"
                : "medium";
        }
    }

    /// <summary>A law and three bills of three changes, whose dates come in any order.</summary>
    private static string Bills(int seed, bool resentences, bool onFirsts = false)
    {
        const string Diversion = "{ from: 2022-02-01, admissions: -20% }";
        var random = new Random(seed);
        string[] levers = [.. Levers, .. resentences ? ["sentence: -30%", "serve: 85%"] : (string[])[]];
        var bills = Enumerable.Range(0, 3).Select(number =>
            $"  - {{ name: s{number}, changes: [{Change()}, {Change()}, {Diversion}] }}\n");
        return $"changes: [{Change()}]\nscenarios:\n{string.Concat(bills)}";

        string Change() => $"{{ from: {Start():O}, uptake: {random.Next(2, 11)}0%, "
            + $"applies-to: {(random.Next(3) == 0 ? "new" : "all")}, {levers[random.Next(levers.Length)]} }}";

        DateOnly Start() =>
            onFirsts ? Origin.AddDays(1).AddMonths(random.Next(30)) : Origin.AddDays(random.Next(1, 900));
    }

    private static void AssertAddsUp(Results without, Results with)
    {
        foreach (var (plain, housed) in without.All.Zip(with.All))
        {
            Series.Equal(plain.Population(), housed.Population());
            foreach (var row in with.Layout.RowsOf(["age"]).Intersect(with.Reported).Prepend(0))
            {
                var parts = with.Layout.PartsOf(row, ["housing"]).Select(part => part.Row).ToList();
                var (people, flows) = (parts.ConvertAll(housed.Population), parts.ConvertAll(housed.Flows));
                Assert.All(people, level => Assert.True(level.Min() > -1e-6));
                Near(housed.Population(row), period => people.Sum(level => level[period]));
                Near(housed.Flows(row).Select(all => all.Admissions), at => flows.Sum(own => own[at].Admissions));
                Near(housed.Flows(row).Select(all => all.Releases), at => flows.Sum(own => own[at].Releases));
                Near(housed.Flows(row).Select(all => all.Deaths), at => flows.Sum(own => own[at].Deaths));
            }
        }

        // Each stay's last billionth leaves early, and not on the same day in the two counts.
        static void Near(IEnumerable<double> whole, Func<int, double> parts) => Assert.Equal(
            whole, whole.Select((_, period) => parts(period)), (one, other) => Math.Abs(one - other) < 1e-6);
    }
}
