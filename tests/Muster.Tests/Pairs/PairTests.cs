namespace Muster.Tests.Pairs;

/// <summary>Every lever and option, on every stay method and every link.</summary>
public sealed class PairTests(ITestOutputHelper output)
{
    public static MatrixTheoryData<string, string> Systems => new(StayMethod.Names, Link.All.Select(link => link.Name));

    [Theory]
    [MemberData(nameof(Systems))]
    public void A_pair_gives_the_slow_count_unless_it_has_no_meaning_and_says_so(string method, string linked)
    {
        var (stay, link) = (StayMethod.Named(method), Link.All.Single(link => link.Name == linked));
        using var system = new SteadySystem(stay, link);
        if (Meaning.Refusal(stay, link) is { } words)
        {
            Assert.Contains(words, Assert.Throws<InputException>(() => system.Run()).Message);
            return;
        }

        var (trial, pairs) = (new PairTrial(system, stay, link), Pair.Of(stay, link));
        List<string> faults = [.. trial.BaselineFaults(), .. trial.Faults(pairs)];

        output.WriteLine($"{pairs.Count} pairs, {pairs.Count(pair => Meaning.Of(pair).CanBeCounted)} with a count.");
        Assert.True(faults.Count == 0, $"{faults.Count} of {pairs.Count} are wrong:\n{string.Join('\n', faults)}");
    }
}
