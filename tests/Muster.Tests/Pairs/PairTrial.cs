using Muster.Tests.Pairs.Slow;

namespace Muster.Tests.Pairs;

/// <summary>Runs pairs on one steady system, and says what is wrong with each.</summary>
internal sealed class PairTrial(SteadySystem system, StayMethod stay, Link link)
{
    private readonly Results baseline = system.Run();
    private readonly Dictionary<string, double[]> slowBaseline = SlowCount.Of(stay, link);

    public IEnumerable<string> BaselineFaults() =>
        from own in slowBaseline
        let tolerance = Tolerance.Of(new Pair(stay, link, Lever.All[0], Option.None), own.Key)
        let breach = tolerance.Breach(own.Value, baseline.Population("baseline", "group", own.Key))
        where breach is not null
        select $"the baseline has {own.Key} {breach}";

    /// <summary>The pairs that must be counted are the scenarios of one project, unless that is refused.</summary>
    public IEnumerable<string> Faults(List<Pair> pairs)
    {
        var together = pairs.FindAll(pair => pair.CanShareARun);
        var (results, _) = Try(["scenarios:", .. together.SelectMany((pair, index) => pair.Lines($"pair-{index}"))]);
        return from pair in pairs.AsParallel().AsOrdered()
               let index = results is null ? -1 : together.IndexOf(pair)
               let fault = index < 0 ? FaultAlone(pair) : Miscount(pair, results, $"pair-{index}")
               where fault is not null
               select $"{pair}: {fault}";
    }

    private string FaultAlone(Pair pair)
    {
        string[] lines = [pair.IsPassed ? "" : "scenarios:", .. pair.Lines(Meaning.ChangeName)];
        var (meaning, (results, problems)) = (Meaning.Of(pair), Try(lines));
        var aboutChange = problems.Where(problem => problem.Place.Line == system.Lines + lines.Length);
        return aboutChange.Any(problem => meaning.Words.Any(problem.Message.Contains)) ? null
            : results is null ? $"refused with {string.Join(" and ", problems)}"
            : meaning.CanBeCounted ? Miscount(pair, results, pair.IsPassed ? "baseline" : Meaning.ChangeName)
            : $"it has no meaning, but no refusal or warning at the change names {string.Join(" or ", meaning.Words)}";
    }

    private string Miscount(Pair pair, Results results, string scenario)
    {
        var kept = pair.Option == Option.Discount ? 0.75 : 1;
        var breaches =
            from own in SlowCount.Of(stay, link, pair.Changes)
            let expected = own.Value.Zip(slowBaseline[own.Key], (with, without) => kept * (with - without))
            let actual = results.Population(scenario, "group", own.Key)
                .Zip(baseline.Population("baseline", "group", own.Key), (with, without) => with - without)
            let breach = Tolerance.Of(pair, own.Key).Breach([.. expected], [.. actual])
            where breach is not null
            select $"the impact on {own.Key} is {breach}";
        return breaches.FirstOrDefault();
    }

    /// <summary>The results and their warnings, or no results and the refusal.</summary>
    private (Results Results, IReadOnlyList<Problem> Problems) Try(string[] lines)
    {
        try
        {
            var results = system.Run(lines);
            return (results, results.Warnings);
        }
        catch (InputException refusal)
        {
            return (null, refusal.Problems);
        }
    }
}
