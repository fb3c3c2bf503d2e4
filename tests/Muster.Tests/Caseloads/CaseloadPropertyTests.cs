namespace Muster.Tests.Caseloads;

/// <summary>What must hold for any people, terms and bills. Each seed draws its own.</summary>
public sealed class CaseloadPropertyTests
{
    private static readonly DateOnly Origin = new(2023, 6, 30);

    private static readonly string[] Terms =
        ["45 days", "2 years", "life", "'if class = \"A\" then 1 year else 3 years'"];

    private static readonly string[] Stays = ["method: fixed, length: 9 days", "method: observed, years: 8"];

    private static readonly string[] Bills =
    [
        "caseload: parole, term: -40%, applies-to: all, uptake: 70%, where: age < 50",
        "caseload: parole, revocations: +60%, until: 2025-02-10, phase-in: 4 months",
        "where: class = \"B\", applies-to: all, stay: -30%, to: { caseload: probation, share: 60% }",
        "where: sex = \"female\", stay: { at-most: 20 days }",
        "applies-to: all, release-when: age >= 55 and served >= 5 days",
    ];

    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Nobody_is_lost_or_made_between_the_stocks_and_each_stock_adds_up(int seed)
    {
        var random = new Random(seed);
        string[] bills = [.. Bills];
        random.Shuffle(bills);
        var project = Prison(random) + $$"""
            caseloads:
              - name: parole
                from: [court, back]
                term: {{Terms[random.Next(Terms.Length)]}}
                revocations: { to: back, within: { 20 days: {{random.Next(30)}}%, 1 year: {{random.Next(30, 70)}}% } }
              - { name: probation, term: 300 days, revocations: { to: back, within: { 300 days: 25% } } }
            scenarios:
              - name: bill
                changes:
                  - { from: 2023-11-{{random.Next(10, 31)}}, {{bills[0]}} }
                  - { from: 2024-02-29, {{bills[1]}} }
                  - { name: divert, from: 2024-04-01, where: group = "court", admissions: -30%, to: probation }
            """;

        var results = ScratchProject.Results(project, InventedPerson.Stays(InventedPerson.Many(seed, Origin)));

        var (court, back) = (results.Layout.RowOfGroup("court").Value, results.Layout.RowOfGroup("back").Value);
        foreach (var scenario in results.All)
        {
            var diverted = results.All[0].Flows(court)
                .Zip(scenario.Flows(court), (was, now) => was.Admissions - now.Admissions);
            Close(Sum(scenario, own => own.Revocations()), scenario.Flows(back).Select(flows => flows.Admissions));
            Close(
                Sum(scenario, own => own.Entries()),
                scenario.Flows().Zip(diverted, (flows, spared) => flows.Releases + spared));
            foreach (var own in scenario.Caseloads)
            {
                var (people, entries) = (own.Population(), own.Entries());
                var left = own.Completions().Zip(own.Revocations(), (a, b) => a + b).ToArray();
                Close(people[1..], people[..^1].Select((before, at) => before + entries[at + 1] - left[at + 1]));
                Assert.All(
                    people.Concat(own.Completions()).Concat(own.Revocations()), count => Assert.True(count > -1e-9));
                foreach (var breakdown in (string[])["sex", "age", "class/age"])
                {
                    Close(
                        people,
                        people.Select((_, at) => own.Layout.RowsOf([breakdown]).Sum(row => own.Population(row)[at])));
                }
            }
        }

        static IEnumerable<double> Sum(ScenarioResult scenario, Func<CaseloadResult, double[]> flow) =>
            flow(scenario.Caseloads[0]).Zip(flow(scenario.Caseloads[1]), (a, b) => a + b);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(8)]
    public void A_caseload_from_which_nobody_is_revoked_leaves_the_prison_as_it_was(int seed)
    {
        var project = Prison(new Random(seed))
            + $"scenarios: [{{ name: bill, changes: [{{ from: 2024-01-01, {Bills[seed - 4]} }}] }}]\n";
        var stays = InventedPerson.Stays(InventedPerson.Many(seed, Origin));

        var with = ScratchProject.Results(
            project + "caseloads: [{ name: parole, from: [court], term: 1 year, "
            + "revocations: { to: back, within: { 1 day: 0% } } }]",
            stays);

        Series.Equal(ScratchProject.Results(project, stays), with);
    }

    private static string Prison(Random random) => $$"""
        origin: {{Origin:O}}
        horizon: 3 years
        data: { stays: stays.csv }
        report-by: [sex, age, [class, age]]
        mortality: { table: us-2014, ratio: 300% }
        groups:
          - name: back
            where: sentence < 400 days
            arrivals: none
            stay: { {{Stays[random.Next(Stays.Length)]}}, overdue: release }
          - name: court
            arrivals: { method: replay, years: 4 }
            stay: { method: sentence, serve: must_serve, overdue: 3 months }

        """;

    /// <summary>A death within a month is placed in its middle, which moves under a thousandth of a person.</summary>
    private static void Close(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) < 1e-3);
}
