using Muster.Tests.Pairs.Slow;

namespace Muster.Tests.Pairs;

/// <summary>A stay method as a project writes it, and the stays that it should give.</summary>
/// <param name="Name">The method's name, and after a space what sets this use of it apart.</param>
/// <param name="Yaml">The value of <c>stay</c>.</param>
internal sealed record StayMethod(string Name, string Yaml)
{
    private static readonly StayMethod[] Listed =
    [
        new("fixed", "{ method: fixed, length: 260 days }")
        {
            FollowsSentence = false,
            Stays = one => [one with { Length = 260 }],
        },
        new("life", "life") { FollowsSentence = true, IsLife = true },
        Learned("observed", "{ method: observed, years: 1 }"),
        Parole("parole at the first hearing", 1),
        Parole("parole at one hearing in two", 0.5),
        new("sentence", "{ method: sentence, serve: 50% }") { FollowsSentence = true },
        new("share-served", "{ method: share-served, years: 1 }") { FollowsSentence = true },
        Learned("roster", "roster"),
        Learned("turnover", "{ method: turnover, lengths: { 159 d: 0%, 160 d: 50%, 259 d: 50%, 260 d: 100% } }"),
    ];

    /// <summary>Every declared method's name, or the names of its listed uses.</summary>
    public static IEnumerable<string> Names => Declared.Stays.SelectMany(method =>
        Listed.Select(use => use.Name).Where(name => name.Split(' ')[0] == method.Name).DefaultIfEmpty(method.Name));

    /// <summary>Whether the levers on sentences move it; null for a method that is not listed.</summary>
    public bool? FollowsSentence { get; private init; }

    /// <summary>Whether each person has one length; null for a method that is not listed.</summary>
    public bool? IsKnownInAdvance { get; private init; } = true;

    /// <summary>Whether people stay for life whatever their record says, and nine in ten die each year.</summary>
    public bool IsLife { get; private init; }

    public bool IsParole { get; private init; }

    /// <summary>The possible stays of someone who comes with the length that the records show.</summary>
    public Func<Prisoner, Prisoner[]> Stays { get; private init; } = one => [one];

    /// <summary>A method that is not listed has its defaults, and should give the lengths in the records.</summary>
    public static StayMethod Named(string name) => Array.Find(Listed, use => use.Name == name)
        ?? new(name, Declared.Stays.Single(method => method.Name == name).WithDefaults("StayMethod.Listed"))
        {
            IsKnownInAdvance = null,
        };

    /// <summary>A method that gives everyone either of the records' two lengths.</summary>
    private static StayMethod Learned(string name, string yaml) => new(name, yaml)
    {
        FollowsSentence = false,
        IsKnownInAdvance = false,
        Stays = one => [one.Part(0.5) with { Length = 160 }, one.Part(0.5) with { Length = 260 }],
    };

    /// <summary>The tariff is half the sentence, and the maximum is all of it.</summary>
    public static StayMethod Parole(string name, double chance) => new(
        name,
        $"{{ method: parole, tariff: tariff, maximum: sentence, interval: {SlowBoard.Interval} months, "
            + $"chance: {100 * chance}% }}")
    {
        FollowsSentence = true,
        IsKnownInAdvance = chance == 1,
        IsParole = true,
        Stays = one => [one.WithTariff(one.Length) with { Length = one.SentenceEnd - one.Admitted, Chance = chance }],
    };
}
