using Muster.Tests.Pairs.Slow;

namespace Muster.Tests.Pairs;

/// <summary>One form of a lever as a project writes it, and what it should do.</summary>
internal sealed record Lever(string Key, string Value)
{
    public static Lever[] All { get; } =
    [
        new("admissions", "-20%") { Percent = -0.2, Cuts = true },
        new("admissions", "+20%") { Percent = 0.2 },
        new("admissions", "-73") { Number = -73, Cuts = true },
        new("admissions", "+73") { Number = 73 },
        new("stay", "-60 days") { Move = one => one.Resized(days => days - 60), Cuts = true },
        new("stay", "+60 days") { Move = one => one.Resized(days => days + 60) },
        new("stay", "-40%") { Move = one => one.Stretched(0.6), Cuts = true, HasPercentOfStay = true },
        new("stay", "+20%") { Move = one => one.Stretched(1.2), HasPercentOfStay = true },
        new("stay", "{ at-most: 120 days }") { Move = one => one.Capped(120), Cuts = true, EndsLife = true },
        new("stay", "{ at-least: 300 days }") { Move = one => one.HeldFor(300), Holds = true },
        new("sentence", "-100 days") { Move = one => one.Resentenced(one.Sentence - 100), Cuts = true },
        new("sentence", "+20%") { Move = one => one.Resentenced(one.Sentence * 1.2) },
        new("sentence", "{ at-most: 300 days }") { Move = one => one.Resentenced(300), Cuts = true, EndsLife = true },
        new("sentence", "{ at-least: 700 days }") { Move = one => one.Resentenced(Math.Max(700, one.Sentence)) },
        new("sentence", "life") { Move = one => one.HeldFor(Prisoner.Life), Holds = true },
        new("earn", "5 days a month") { Move = one => one.Earning(5 / 30.4375), Cuts = true },
        new("earn", "{ rate: 1 day for every 4 days, at-most: 40 days }")
        {
            Move = one => one.Earning(0.25, most: 40),
            Cuts = true,
        },

        // The first row takes the long class to a sentence that the second row is for.
        new("table", "sentences.csv")
        {
            Rows = "where,sentence\nsentence >= 500 days,-30%\nsentence < 500 days,-100 days",
            Acts = "sentence",
            Move = one => one.Resentenced(one.Sentence >= 500 ? one.Sentence * 0.7 : one.Sentence - 100),
            Cuts = true,
        },
        new("table", "classes.csv")
        {
            Rows = "class,stay\nlong,-40%\n,-60 days",
            Move = one => one.IsLongClass ? one.Stretched(0.6) : one.Resized(days => days - 60),
            Cuts = true,
            HasPercentOfStay = true,
        },
        new("table", "diverted.csv")
        {
            Rows = "class,admissions\nlong,-20%\nshort,-20%",
            Acts = "admissions",
            Percent = -0.2,
            Cuts = true,
        },
        new("serve", "35%") { Move = one => one.Resentenced(one.Sentence, 0.35), Cuts = true },
        new("serve", "75%") { Move = one => one.Resentenced(one.Sentence, 0.75) },
        new("release-when", "served >= 120 days") { Move = one => one.Capped(120), Cuts = true, EndsLife = true },
        new("release-when", "served >= 120 days and stay > 230 days")
        {
            Move = one => one.FirstChance > 230 ? one.Capped(120) : one,
            Cuts = true,
            EndsLife = true,
            ReadsStay = true,
        },
        new("reclassify", "kind = \"main\" and class = \"short\"")
        {
            Move = one => one.Resentenced(400),
            Cuts = true,
            OnlyLongClass = true,
        },
        Driver("term", "-50%") with { IsOnCaseload = true, Move = one => one.Stretched(0.5), Cuts = true },
        Driver("term", "{ at-most: 45 days }") with { IsOnCaseload = true, Move = one => one.Capped(45), Cuts = true },
        Driver("revocations", "-40%", percent: -0.4) with { IsOnCaseload = true },
        Driver("population", "-25%", percent: -0.25),
        Driver("population", "+15", number: 15),
        Driver("cases", "-20%", percent: -0.2),
        Driver("imprisonment-rate", "+20%", percent: 0.2),
        Driver("share-remanded", "+50%", percent: 0.5),
        Driver("time-on-remand", "-50%", percent: -0.5),
        Driver("sitting-days", "+20%", percent: 0.2),
        Driver("sitting-days", "-100", number: -100),
        Driver("guilty-pleas", "+20%", percent: 0.2),
        Driver("hearings", "-40%", percent: -0.4),
        Driver("hearings", "-30", number: -30),
        Driver("release-chance", "-40%", percent: -0.4),
        Driver("recall-rate", "+50%", percent: 0.5),
        Driver("entry-rate", "+20%", percent: 0.2),
        Driver("trial-rate", "+50%", percent: 0.5),
        Driver("conviction-rate", "-20%", percent: -0.2),
        Driver("release-rate", "+25%", percent: 0.25),
    ];

    /// <summary>Whether it moves a figure of a link, and not the records.</summary>
    public bool IsDriver { get; private init; }

    /// <summary>Whether that link is a caseload, whose people it picks as other levers pick prisoners.</summary>
    public bool IsOnCaseload { get; private init; }

    public double Percent { get; private init; }

    public double Number { get; private init; }

    /// <summary>What it does to a stay, before any option limits it; null if it leaves stays alone.</summary>
    public Func<Prisoner, Prisoner> Move { get; private init; }

    /// <summary>Whether it diverts people or releases them early.</summary>
    public bool Cuts { get; private init; }

    public bool EndsLife { get; private init; }

    /// <summary>Whether it reaches people whose tariff has ended, by putting off their hearing.</summary>
    public bool Holds { get; private init; }

    public bool ReadsStay { get; private init; }

    public bool OnlyLongClass { get; private init; }

    public bool HasPercentOfStay { get; private init; }

    /// <summary>The text of the file that it names, if it is a table.</summary>
    public string Rows { get; private init; }

    /// <summary>Its key, or that of the lever in its rows.</summary>
    public string Acts { get => field ?? Key; private init; }

    public bool NeedsSentence => Acts is "sentence" or "serve" or "reclassify";

    public override string ToString() => $"{Key}: {Value}";

    private static Lever Driver(string key, string value, double percent = 0, double number = 0) =>
        new(key, value) { IsDriver = true, Percent = percent, Number = number };
}
