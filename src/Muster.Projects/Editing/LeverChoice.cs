namespace Muster.Projects;

/// <summary>A lever in one of its forms, as a form offers it.</summary>
/// <param name="Key">Its key in a change.</param>
/// <param name="Label">What it does, in words.</param>
/// <param name="Usual">A size to start from; null if the lever takes a condition.</param>
/// <param name="Bound">The key within it, for a cap or a minimum.</param>
internal sealed record LeverChoice(string Key, string Label, string? Usual, string? Bound = null)
{
    public const string Admissions = "admissions";
    public const string ReleaseWhen = "release-when";
    public const string Reclassify = "reclassify";
    public const string Earn = "earn";
    public const string Table = "table";

    public static IReadOnlyList<LeverChoice> All { get; } =
    [
        new("stay", "Time inside, by a length", "-60 days"),
        new("stay", "Time inside, by a percentage", "-10%"),
        new("stay", "Time left to serve, by a percentage", "-10%") { OfRemaining = true },
        new(Earn, "Credit earned for time served", "5 days a month"),
        new("stay", "Cap the time inside", "10 years", "at-most"),
        new("stay", "Set a minimum time inside", "12 months", "at-least"),
        new(Admissions, "Admissions, by a percentage", "-20%"),
        new(Admissions, "Admissions, by a number a year", "-100"),
        new("sentence", "Sentences, by a length", "-6 months"),
        new("sentence", "Sentences, by a percentage", "-20%"),
        new("sentence", "Cap sentences", "10 years", "at-most"),
        new("sentence", "Set a minimum sentence", "2 years", "at-least"),
        new("sentence", "Sentence them to life", "life") { IsFixed = true },
        new("serve", "Share of the sentence served", "50%"),
        new(Reclassify, "Sentence them like others", null),
        new(ReleaseWhen, "Release when a condition is met", null),
        new("stay", "Keep them inside for life", "life") { IsFixed = true, IsOffered = false },
        new(Table, "A lever for each row of a table", "grid.csv") { IsFixed = true, IsOffered = false },
        .. Moving(Driver.Population, "head counts", "-5%", "-100"),
        .. Moving(Driver.Cases, "prosecutions", "-10%"),
        .. Moving(Driver.ImprisonmentRate, "the imprisonment rate", "-10%"),
        .. Moving(Driver.ShareRemanded, "the rate of remand", "-10%"),
        .. Moving(Driver.TimeOnRemand, "time on remand", "-10%"),
        .. Moving(Driver.SittingDays, "sitting days", "+5%", "+1000", " a year"),
        .. Moving(Driver.GuiltyPleas, "guilty pleas", "+5%"),
        .. Moving(Driver.Hearings, "parole hearings", "+20%", "+10", " a month"),
        .. Moving(Driver.ReleaseChance, "the chance of parole", "+10%"),
        .. Moving(Driver.RecallRate, "the rate of recall", "-20%"),
        .. Moving(Driver.EntryRate, "entries to remand", "-10%"),
        .. Moving(Driver.TrialRate, "the rate of trial", "+20%"),
        .. Moving(Driver.ConvictionRate, "the rate of conviction", "-10%"),
        .. Moving(Driver.ReleaseRate, "the rate of release", "+10%"),
    ];

    /// <summary>The driver that it moves; null for a lever on records.</summary>
    public Driver? Moves { get; private init; }

    /// <summary>Whether its percentage is of the time left to serve.</summary>
    public bool OfRemaining { get; private init; }

    /// <summary>Whether it has no size to slide.</summary>
    public bool IsFixed { get; private init; }

    /// <summary>False for one that only a copy of a change in the project can have.</summary>
    public bool IsOffered { get; private init; } = true;

    /// <summary>That driver, in words.</summary>
    public string? Figure { get; private init; }

    /// <summary>Whether it can reach people who are already inside, and so takes <c>applies-to</c>.</summary>
    public bool HasAudience => Moves is null && Key != Admissions;

    /// <summary>Those that mean something in a project.</summary>
    public static IEnumerable<LeverChoice> In(IEnumerable<Control> drivers, bool hasStays, bool hasSentences) =>
        All.Where(lever =>
        lever.Moves is { } driver
            ? drivers.Where(control => control.Driver == driver).ToList() is [_, ..] controls
                && (IsPercent(lever.Usual) || controls.TrueForAll(control => control.HasNumber))
            : lever.IsOffered && hasStays && (hasSentences || lever.Key is not ("sentence" or "serve" or Reclassify)));

    /// <summary>The form in which a change gives its lever.</summary>
    public static LeverChoice Of(Mapping change)
    {
        var forms = All.Where(choice => change[choice.Key] is not null).ToList();
        var ofRemaining = Says(change["of"], "remaining");
        return forms.Find(choice => change[choice.Key] switch
        {
            var size when Says(size, "life") => choice.IsFixed,
            Mapping bounds => choice.Bound is not null && bounds[choice.Bound] is not null,
            Scalar size => IsPercent(size.Text) == IsPercent(choice.Usual) && choice.OfRemaining == ofRemaining,
            _ => false,
        }) ?? forms[0];
    }

    private static bool Says(Node? node, string word) =>
        word.Equals(node?.Text?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static bool IsPercent(string? text) => text?.Contains('%', StringComparison.Ordinal) == true;

    private static LeverChoice[] Moving(
        Driver driver, string figure, string share, string? number = null, string per = "")
    {
        var bare = figure.Replace("the ", "", StringComparison.Ordinal);
        var what = char.ToUpperInvariant(bare[0]) + bare[1..];
        var byShare = new LeverChoice(Muster.Settings.Key.NameOf($"{driver}"), $"{what}, by a percentage", share)
        {
            Moves = driver,
            Figure = figure,
        };
        return number is null
            ? [byShare]
            : [byShare, byShare with { Label = $"{what}, by a number{per}", Usual = number }];
    }
}
