namespace Muster.Tests.Naive;

/// <summary>A lever as a project writes it, and what it does to one length before any floor.</summary>
internal sealed record NaiveLever(string Yaml, Func<Admission, Way, NaiveChange, Way> Pull)
{
    public static readonly NaiveLever[] OnAdmissions =
    [
        new("admissions: -80%", (_, way, _) => way with { People = 0.2 * way.People }),
        new("admissions: +25%", (_, way, _) => way with { People = 1.25 * way.People }),
    ];

    public static readonly NaiveLever[] OnStays =
    [
        Stay("-60 days", days => days - 60),
        Stay("+6 months", days => days + 182.625m),
        Stay("-35%", days => 0.65m * days),
        Stay("+50%", days => 1.5m * days),
        Stay("-100%", _ => 0),
        Stay("{ at-least: 1 year }", days => Math.Max(days, 365.25m)),
        new("stay: { at-most: 2 years }", (_, way, _) => way with { Days = Math.Min(way.Days, 731) }),
        new(
            "stay: { at-least: 90 days, at-most: 400 days }",
            (_, way, _) => way with { Days = Math.Clamp(way.Days, 90, 400) }),
        Release("age >= 55 and served >= 100 days", (one, day) => one.ServedOn(day) >= 100 && one.AgeOn(day) >= 55),
        Release(
            "served_with_credit > 1 year or (age = 30 and class = \"A\")",
            (one, day) => one.ServedOn(day) + one.Record.Credit > 365.25
                || (one.Record.Class == "A" && one.AgeOn(day) == 30)),
    ];

    public static readonly NaiveLever[] OnSentences =
    [
        Sentence("-30%", days => 0.7m * days),
        Sentence("+1 year", days => days + 365.25m),
        Sentence("-18 months", days => Math.Max(0, days - 547.875m)),
        Sentence("{ at-least: 2 years }", days => Math.Max(days, 730.5m)),
        Resentence("sentence: { at-most: 3 years }", term => term with { Days = Math.Min(term.Days, 1095.75m) }),
        Resentence("serve: 60%", term => term with { Share = 0.6m }),
        Resentence("serve: 100%", term => term with { Share = 1 }),
    ];

    /// <summary>Class C has one sentence, three years, so every rank takes that. It is for single sentences.</summary>
    public static readonly NaiveLever Reclassify =
        Resentence("reclassify: class = \"C\"", term => term with { Days = 1095.75m });

    public bool ChangesAdmissions => Yaml.StartsWith("admissions", StringComparison.Ordinal);

    public bool Releases => Yaml.StartsWith("release-when", StringComparison.Ordinal);

    private static NaiveLever Stay(string yaml, Func<decimal, decimal> change) => new(
        $"stay: {yaml}", (_, way, _) => way.Days == Way.Life ? way : way with { Days = Way.Round(change(way.Days)) });

    private static NaiveLever Sentence(string yaml, Func<decimal, decimal> change) =>
        Resentence($"sentence: {yaml}", term => term.Days == Way.Life ? term : term with { Days = change(term.Days) });

    private static NaiveLever Resentence(string yaml, Func<InventedTerm, InventedTerm> change) =>
        new(yaml, (one, way, _) => Moved(one, way, [.. way.Terms.Select(change)]));

    private static Way Moved(Admission one, Way way, InventedTerm[] terms)
    {
        var (old, now) = (InventedTerm.ToServe(way.Terms), InventedTerm.ToServe(terms));
        var days = old == now ? way.Days
            : old == Way.Life ? Math.Min(way.Days, Way.Round(now - one.Record.Credit))
            : now < old ? Way.Round(way.Days + now - old)
            : Way.Round(way.Days + Math.Max(0, now - one.Record.Credit) - Math.Max(0, old - one.Record.Credit));
        return new Way(way.People, days, terms);
    }

    /// <summary>Asks on every day of the stay, once for all the lengths of an admission.</summary>
    private static NaiveLever Release(string yaml, Func<Admission, DateOnly, bool> holds) =>
        new($"release-when: {yaml}", (one, way, change) => way with
        {
            Days = Math.Min(way.Days, change.Once(one, () =>
            {
                var last = change.Until is { } until
                    ? until
                    : one.Date.AddDays(Math.Min(one.Ways.Max(own => own.Days), 50 * 365));
                for (var day = one.Date > change.From ? one.Date : change.From; day <= last; day = day.AddDays(1))
                {
                    if (holds(one, day))
                        return one.ServedOn(day);
                }

                return Way.Life;
            })),
        });
}
