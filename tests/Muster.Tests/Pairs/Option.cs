using Muster.Tests.Pairs.Slow;

namespace Muster.Tests.Pairs;

/// <summary>An option of a change as a project writes it, and what it does to the slow count's change.</summary>
/// <param name="Key">Its key, or a few words if it is no key of a change.</param>
/// <param name="Yaml">The keys to add, if <see cref="Pair"/> does not write them from the change itself.</param>
/// <param name="Limit">Gives the change with the option.</param>
internal sealed record Option(string Key, string Yaml, Func<SlowChange, SlowChange> Limit)
{
    public static Option None { get; } = new("no option", null, change => change);

    public static Option ByColumn { get; } = new("where", null, change => change with { IsPicked = true });

    public static Option ByStay { get; } = new("where on stay", null, change => change with { StayOver = 230 });

    /// <summary>The link's own lever is pulled too, so that the change meets a link that is on the move.</summary>
    public static Option WithLink { get; } = new("with the link's lever", null, change => change);

    /// <summary>A quarter is taken off the scenario's effect.</summary>
    public static Option Discount { get; } = new("discount", null, change => change);

    public static Option[] All { get; } =
    [
        new("name", null, change => change),
        new("from", null, change => change with { From = change.From + 16 }),
        ByColumn,
        ByStay,
        new("until", "until: 2022-09-30", change => change with { Until = Calendar.End(15) }),
        new("applies-to", "applies-to: current", change => change with { New = false, Current = true }),
        new("applies-to", "applies-to: all", change => change with { Current = true }),
        new("uptake", "uptake: 60%", change => change with { Uptake = 0.6 }),
        new("phase-in", "phase-in: 300 days", change => change with { PhaseIn = 300 }),
        new("lag", "lag: 90 days", change => change with { Lag = 90 }),
        new("lag", "lag: 90 days, until: 2022-09-30", change => change with { Lag = 90, Until = Calendar.End(15) }),
        new("of", "of: remaining, applies-to: all", change => change with { Current = true, OfRemaining = true }),
        new("typical-stay", "typical-stay: 30 days", change => change),
        new("floor", "floor: 220 days", change => change with { Floor = 220 }),
        new(
            "feedback",
            "feedback: { share: 40%, delay: 100 days, like: kind = \"main\" and class = \"long\" }",
            change => change with { Feedback = (0.4, 100) }),
        new("caseload", "caseload: parole", change => change),
        new(
            "to",
            $"to: {{ caseload: parole, term: {SlowCaseload.TermIfSent} days }}",
            change => change with { Sends = true }),
        new("in-records", "in-records: no", change => change with { From = Calendar.First(-2) }),
        new("in-records", "in-records: yes", change => change with { From = Calendar.First(-23), Uptake = 0 }),
        WithLink,
        Discount,
    ];

    public override string ToString() => Yaml ?? Key;
}
