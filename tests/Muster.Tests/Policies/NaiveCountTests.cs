using Muster.Tests.Naive;

namespace Muster.Tests;

/// <summary>Population and flows by sex, age and both, with deaths, to a millionth of a person.</summary>
public sealed class NaiveCountTests
{
    private static readonly DateOnly June = new(2020, 6, 30);

    public static TheoryData<string> Methods => [.. NaiveStay.Names];

    public static TheoryData<string, int, DateOnly> Origins => new MatrixTheoryData<string, int, DateOnly>(
        NaiveStay.Names, [2], [new(2020, 2, 29), new(2021, 2, 28), new(2022, 11, 17)]);

    [Theory]
    [MemberData(nameof(Origins))]
    public void The_baseline_equals_the_naive_count_from_any_origin(string method, int seed, DateOnly origin) =>
        new NaivePrison(method, seed, origin).AssertMatches([]);

    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_lever_with_every_option_equals_the_naive_count(string method)
    {
        // Each method takes every third pair in turn, so that any two of method, lever and option meet.
        var turn = Array.IndexOf(NaiveStay.Names, method);
        var changes = from lever in Levers(method).Index()
                      from change in Options(new NaiveChange(lever.Item, new DateOnly(2020, 8, 15)))
                          .Where(change => change.HasMeaning).Index()
                      where (turn + lever.Index + change.Index) % 3 == 0
                      select new[] { change.Item };

        new NaivePrison(method, seed: 1, June).AssertMatches([.. changes]);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Changes_on_top_of_each_other_and_of_a_law_equal_the_naive_count(string method)
    {
        var (random, origin) = (new Random(method.Length), new DateOnly(2023, 1, 20));
        var bills = Enumerable.Range(0, 8).Select(bill => Bill(2 + bill % 2)).ToList();

        new NaivePrison(method, seed: 3, origin).AssertMatches(bills, law: Bill(1));

        NaiveChange[] Bill(int parts) =>
        [
            .. Enumerable.Range(0, 100)
                .Select(_ => origin.AddDays(1 + random.Next(3) * random.Next(300)))
                .Select(from => Any(Options(new NaiveChange(Any(Levers(method)), from))))
                .Where(change => change.HasMeaning && change.Lever != NaiveLever.Reclassify)
                .Take(parts),
        ];

        T Any<T>(T[] choices) => choices[random.Next(choices.Length)];
    }

    private static NaiveLever[] Levers(string method) =>
    [
        .. NaiveLever.OnAdmissions,
        .. NaiveLever.OnStays,
        .. NaiveStay.Sentenced.Contains(method) ? NaiveLever.OnSentences : [],
        .. method is "adjusted" or "mixture" or "scheduled" or "life" ? [NaiveLever.Reclassify] : (NaiveLever[])[],
    ];

    private static NaiveChange[] Options(NaiveChange change) =>
    [
        change,
        change with { AppliesTo = "current", Where = NaiveChange.Conditions[3] },
        change with { AppliesTo = "current", Until = change.From.AddDays(200), Uptake = 0.3 },
        change with { AppliesTo = "all", Floor = 100, Where = NaiveChange.Conditions[0] },
        change with { AppliesTo = "all", Uptake = 0.5, Where = NaiveChange.Conditions[1] },
        change with { AppliesTo = "all", Until = change.From.AddDays(700), Where = NaiveChange.Conditions[2] },
        change with { PhaseIn = 150, Uptake = 0.8, Where = NaiveChange.Conditions[1] },
        change with { Lag = 120, Until = change.From.AddDays(900), PhaseIn = 400, Where = NaiveChange.Conditions[3] },
    ];
}
