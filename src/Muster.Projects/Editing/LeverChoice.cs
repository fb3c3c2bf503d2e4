namespace Muster.Projects;

/// <summary>A lever in one of its forms, as a form offers it.</summary>
/// <param name="Key">Its key in a change.</param>
/// <param name="Usual">A size to start from; null if the lever takes a condition.</param>
/// <param name="Bound">The key within it, for a cap or a minimum.</param>
internal sealed record LeverChoice(string Key, string? Usual, string? Bound = null)
{
    public const string Admissions = "admissions";
    public const string ReleaseWhen = "release-when";
    public const string Reclassify = "reclassify";
    public const string Earn = "earn";
    public const string Table = "table";
    public const string Term = "term";
    public const string Revocations = "revocations";

    public static IReadOnlyList<LeverChoice> All { get; } =
    [
        new("stay", "-60 days"),
        new("stay", "-10%"),
        new("stay", "-10%") { OfRemaining = true },
        new(Earn, "5 days a month"),
        new("stay", "10 years", "at-most"),
        new("stay", "12 months", "at-least"),
        new(Admissions, "-20%"),
        new(Admissions, "-100"),
        new("sentence", "-6 months"),
        new("sentence", "-20%"),
        new("sentence", "10 years", "at-most"),
        new("sentence", "2 years", "at-least"),
        new("sentence", "life") { IsFixed = true },
        new("serve", "50%"),
        new(Reclassify, null),
        new(ReleaseWhen, null),
        new("stay", "life") { IsFixed = true, IsOffered = false },
        new(Table, "grid.csv") { IsFixed = true, IsOffered = false },
        new(Term, "-6 months"),
        new(Term, "-25%"),
        new(Term, "12 months", "at-most"),
        new(Term, "12 months", "at-least"),
        new(Term, "life") { IsFixed = true, IsOffered = false },
        new(Revocations, "-20%"),
        .. Moving(Driver.Population, "-5%", "-100"),
        .. Moving(Driver.Cases, "-10%"),
        .. Moving(Driver.ImprisonmentRate, "-10%"),
        .. Moving(Driver.ShareRemanded, "-10%"),
        .. Moving(Driver.TimeOnRemand, "-10%"),
        .. Moving(Driver.SittingDays, "+5%", "+1000"),
        .. Moving(Driver.GuiltyPleas, "+5%"),
        .. Moving(Driver.Hearings, "+20%", "+10"),
        .. Moving(Driver.ReleaseChance, "+10%"),
        .. Moving(Driver.RecallRate, "-20%"),
        .. Moving(Driver.EntryRate, "-10%"),
        .. Moving(Driver.TrialRate, "+20%"),
        .. Moving(Driver.ConvictionRate, "-10%"),
        .. Moving(Driver.ReleaseRate, "+10%"),
    ];

    /// <summary>The driver that it moves; null for a lever on records.</summary>
    public Driver? Moves { get; private init; }

    /// <summary>Whether its percentage is of the time left to serve.</summary>
    public bool OfRemaining { get; private init; }

    /// <summary>Whether it has no size to slide.</summary>
    public bool IsFixed { get; private init; }

    /// <summary>False for one that only a copy of a change in the project can have.</summary>
    public bool IsOffered { get; private init; } = true;

    /// <summary>Its key and its form, such as "stay percent", which no other choice has.</summary>
    public string Id => Key + (Bound is not null ? $" {Bound}" : OfRemaining ? " remaining"
        : Usual == "life" ? " life" : IsPercent(Usual) ? " percent" : "");

    public bool ActsOnCaseload => Key is Term or Revocations;

    /// <summary>Whether it acts on the stays of people in prison, or on their admission.</summary>
    public bool ActsOnRecords => Moves is null && !ActsOnCaseload;

    /// <summary>Whether it can reach people who are already inside, and so takes <c>applies-to</c>.</summary>
    public bool HasAudience => Moves is null && Key != Admissions;

    /// <summary>Whether it is chiefly meant for people who are already inside.</summary>
    public bool IsForThoseInside => OfRemaining || Key == ReleaseWhen;

    /// <summary>Those that mean something in a project.</summary>
    public static IEnumerable<LeverChoice> In(
        IEnumerable<Control> drivers, CaseloadSettings[] caseloads, bool hasStays, bool hasSentences) =>
        All.Where(lever => lever.IsOffered && lever switch
        {
            { Moves: { } driver } => drivers.Where(control => control.Driver == driver).ToList() is [_, ..] controls
                && (IsPercent(lever.Usual) || controls.TrueForAll(control => control.HasNumber)),
            { ActsOnCaseload: true } => lever.Among(caseloads).Any(),
            _ => hasStays && (hasSentences || lever.Key is not ("sentence" or "serve" or Reclassify)),
        });

    /// <summary>The names of the caseloads that it can act on.</summary>
    public IEnumerable<string> Among(CaseloadSettings[] caseloads) =>
        from caseload in caseloads
        where Key == Term || (Key == Revocations && caseload.Revocations is not null)
        select caseload.Name.Text;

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

    private static IEnumerable<LeverChoice> Moving(Driver driver, params string[] sizes) =>
        sizes.Select(size => new LeverChoice(Muster.Settings.Key.NameOf($"{driver}"), size) { Moves = driver });
}
