using System.Collections.Concurrent;

namespace Muster;

/// <summary>What happens under one set of estimates and the law already passed, before any proposed change.</summary>
internal sealed class StatusQuo
{
    private readonly Change[] law;
    private readonly ConcurrentDictionary<Layout, Outcome> unchanged = [];

    public StatusQuo(Estimates estimates, Findings findings, CancellationToken cancellation)
    {
        (Estimates, Changes) = (estimates, new ChangeBuilder(estimates, findings));
        Census = new Census(Prison, Prison.Layout, cancellation);
        law = Changes.Build(Proposal.Of("law", Settings.Changes));
        Outcome = Unchanged(Census);
    }

    public Estimates Estimates { get; }

    public ProjectSettings Settings => Estimates.Settings;

    public JusticeSystem System => Estimates.System;

    public Stock Prison => System.Prison;

    public Census Census { get; }

    public ChangeBuilder Changes { get; }

    public Outcome Outcome { get; }

    /// <summary>The whole count, in every category.</summary>
    public Ledger Ledger => field ??= Sum(System.Plain(Census), Outcome.Less(null));

    /// <summary>Makes further changes, and counts them in every category or, more quickly, in total.</summary>
    public Outcome With(Change[] changes, bool totalOnly = false) =>
        changes.Length == 0 ? Outcome : System.Enact(totalOnly ? Census.InTotal() : Census, law, changes);

    /// <summary>What an outcome of <see cref="With"/> adds to the count.</summary>
    public Ledger Effect(Outcome outcome) =>
        outcome.Less(outcome.Levels.Layout == Census.Layout ? Outcome : Unchanged(Census.InTotal()));

    /// <summary>What each of several sets of further changes would add to the total.</summary>
    public double[][] Effects(IReadOnlyList<Change[]> sets) => Totals(law, sets);

    /// <summary>What each of several parts of the law, given by position, adds to a total with no law.</summary>
    public double[][] EffectsOfLaw(IEnumerable<int[]> sets) => Totals([], [.. sets.Select(set => law.Gather(set))]);

    private static Ledger Sum(Ledger plain, Ledger added)
    {
        var count = new Ledger(plain.Layout, plain.Timeline);
        count.Add(plain);
        count.Add(added);
        return count;
    }

    private Outcome Unchanged(Census census) => unchanged.GetOrAdd(census.Layout, _ => System.Enact(census, law, []));

    private double[][] Totals(Change[] passed, IReadOnlyList<Change[]> sets)
    {
        var (census, totals) = (Census.InTotal(), new double[sets.Count][]);
        var without = passed == law ? Unchanged(census) : System.Enact(census, passed, []);
        foreach (var (set, outcome) in System.Enact(census, passed, sets, _ => false))
            totals[set] = outcome.Less(without).Population();
        return totals;
    }
}
