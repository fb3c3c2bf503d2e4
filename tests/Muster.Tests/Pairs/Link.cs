namespace Muster.Tests.Pairs;

/// <summary>What lies round the group <c>main</c>, as a project writes it.</summary>
/// <param name="Name">Its name in the tests.</param>
/// <param name="Levers">
/// The levers on its figures, each with a group that <c>where</c> can pick, or null if it is one figure for everyone.
/// </param>
internal sealed record Link(string Name, params (string Key, string Group)[] Levers)
{
    public static Link None { get; } = new("none");

    /// <summary>The caseload names <c>main</c> in <c>credited-to</c>, so credit moves whatever the stay.</summary>
    public static Link Courts { get; } = new(
        "courts", ("sitting-days", null), ("cases", null), ("guilty-pleas", null), ("population", "remand"))
    {
        Settings = """
            courts:
              { caseload: caseload.csv, model: no-change, sitting-days: 1000, guilty-pleas: 50%, plea-hours: 2,
                trial-hours: 12 }
            """,
        Arrivals = "{ method: courts, years: 1 }",
        Group = "{ name: remand, level: { method: caseload, credited-to: [main] } }",
    };

    /// <summary>Credit moves by default: only where stays follow from sentences.</summary>
    public static Link Drivers { get; } = new(
        "drivers and remand",
        ("time-on-remand", "remand"),
        ("share-remanded", "remand"),
        ("cases", "main"),
        ("imprisonment-rate", "main"),
        ("population", "remand"))
    {
        Arrivals = "{ method: drivers, file: prosecutions.csv }",
        Group = "{ name: remand, level: { method: little, file: remands.csv } }",
    };

    /// <summary>A second group keeps the board busy, and <c>main</c> joins the queue if it has hearings.</summary>
    public static Link Board { get; } = new("parole board", ("hearings", null), ("release-chance", "heard"))
    {
        Settings = $"parole-board: {{ hearings: {Slow.SlowBoard.Capacity} }}",
        Group = $"{{ name: heard, where: kind = \"heard\", arrivals: replay, stay: {Slow.SlowBoard.Stay.Yaml} }}",
    };

    public static Link Recall { get; } = Recalls("recall", $"{Slow.SlowLicences.Term} days, renews: yes");

    public static Link RecallToSentenceEnd { get; } = Recalls("recall to the sentence's end", "sentence");

    public static Link Caseload { get; } = new("caseload", ("revocations", "recalled"), ("term", "recalled"))
    {
        Settings = $"caseloads: [{{ name: parole, from: [main, recalled], term: {Slow.SlowCaseload.Term} days, "
            + $"revocations: {{ to: recalled, within: {Slow.SlowCaseload.Within} }} }}]",
        Group = "{ name: recalled, where: kind = \"recalled\", arrivals: none, "
            + $"stay: {{ method: fixed, length: {Slow.SlowLicences.Stay} days }} }}",
    };

    public static Link TwoStock { get; } = new(
        "two stocks",
        ("trial-rate", "nation"),
        ("entry-rate", "nation"),
        ("conviction-rate", "nation"),
        ("release-rate", "nation"),
        ("population", "nation"))
    {
        Group = "{ name: nation, level: { method: series, model: "
            + "\"two-stock(mortality=0%, months-on-remand=10, share-convicted=50%)\" } }",
    };

    public static Link[] All { get; } = [None, Courts, Drivers, Board, Recall, RecallToSentenceEnd, Caseload, TwoStock];

    /// <summary>Its keys at the top level of the project.</summary>
    public string Settings { get; private init; }

    /// <summary>The arrivals of <c>main</c>.</summary>
    public string Arrivals { get; init; } = "replay";

    /// <summary>The group that it adds.</summary>
    public string Group { get; init; }

    public bool IsRecall { get; private init; }

    /// <summary>The lever that <see cref="Option.WithLink"/> pulls.</summary>
    public Lever OwnLever => Levers is [var (key, _), ..] ? Lever.All.First(lever => lever.Key == key) : null;

    public bool Has(Lever lever) => Array.Exists(Levers, own => own.Key == lever.Key);

    /// <summary>The group that <c>where</c> picks for a driver. Without the link, only hearings can be moved.</summary>
    public string GroupOf(Lever lever) => Has(lever) ? Array.Find(Levers, own => own.Key == lever.Key).Group : "main";

    private static Link Recalls(string name, string licence) => new(name, ("recall-rate", "recalled"))
    {
        IsRecall = true,
        Group = "{ name: recalled, where: kind = \"recalled\", "
            + $"arrivals: {{ method: recall, from: [main], rate: 100%, licence: {licence} }}, "
            + $"stay: {{ method: fixed, length: {Slow.SlowLicences.Stay} days }} }}",
    };
}
