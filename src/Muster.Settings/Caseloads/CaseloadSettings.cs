namespace Muster.Settings;

/// <summary>A stock beside the prison, such as parole, probation or a local jail.</summary>
internal sealed record CaseloadSettings : Section
{
    /// <summary>The places in <c>net-cost.csv</c> that are no caseload.</summary>
    public const string Prison = "prison";

    /// <inheritdoc cref="Prison"/>
    public const string Everywhere = "all";

    /// <summary>The keys that a scenario may assume otherwise. The rest decide who is counted at the origin.</summary>
    public static readonly string[] Assumable = ["share", "term", "revocations", "entries", "arrivals", "capacity"];

    [Setting("Its name in the results, in changes and in `assume`.", Required = true)]
    public Word Name { get; init; } = null!;

    [Setting("The groups whose releases join it.")]
    public Word[] From { get; init; } = [];

    [Setting("Which of those releases join it; all by default.")]
    public Expression? Where { get; init; }

    [Setting("The share of them that join it.", Min = 0, Max = 1)]
    public Share Share { get; init; } = Share.All;

    [Setting("How long people are on it if they are not revoked.", Required = true)]
    public TermSetting Term { get; init; } = null!;

    [Setting("Who goes back to prison from it, and when. Without it nobody does.")]
    public RevocationSettings? Revocations { get; init; }

    [Setting(
        "The people on it at the origin; by default, those in its `data`, or what is left of past releases.",
        Min = 0,
        Max = 1e8)]
    public double? Count { get; init; }

    [Setting("Without records or flows: the people who join it each year from outside prison.", Min = 0, Max = 1e8)]
    public double? Entries { get; init; }

    [Setting("Its own records, flows or counts, in the same forms as the prison's.")]
    public DataSettings? Data { get; init; }

    [Setting("With records or flows: who joins it from outside prison. It is `auto`, or `none` beside `from`.")]
    public ArrivalsSettings? Arrivals { get; init; }

    [Setting("Its places: one number, or a file by date and perhaps by category.")]
    public Figures? Capacity { get; init; }

    [Setting("What a person-year on it costs.")]
    public CostSettings? Cost { get; init; }

    public bool HasOwnFlows => Data?.HasRecordsOrTotals == true;

    /// <summary>The columns that it needs although no expression names them.</summary>
    public IEnumerable<string> Needs => Revocations?.All.Any(one => one.IsFromPrison) == true ? ["id"] : [];

    public static CaseloadSettings Find(Word name, CaseloadSettings[] caseloads) =>
        Array.Find(caseloads, caseload => caseload.Name.Text == name.Text) ?? throw new InputException(
            name.Place,
            $"there is no caseload {Phrase.Quote(name.Text)}."
            + (caseloads.Length == 0 ? "" : $" {Spelling.Suggest(name.Text, caseloads.Select(one => $"{one.Name}"))}"),
            "Each caseload is listed under `caseloads`.");

    public override void Check(Findings findings)
    {
        const string AddData = "Add `data` with `stays` or `flows`.";
        foreach (var key in ((string[])[nameof(Where), nameof(Share)]).Where(key => From.Length == 0 && Gives(key)))
        {
            findings.Error(
                PlaceOf(key), $"`{Key.NameOf(key)}` narrows the releases in `from`, and there is no `from`.");
        }

        if (Entries is not null && HasOwnFlows)
        {
            findings.Error(
                PlaceOf(nameof(Entries)), "its `data` already says who joins it.", "Use `arrivals` instead.");
        }

        if (Arrivals is not null && !HasOwnFlows)
        {
            findings.Error(
                Arrivals.Place, "`arrivals` learns from the caseload's own data.", $"{AddData} Or give `entries`.");
        }

        if (Arrivals is RecallSettings or CourtArrivalsSettings)
            findings.Error(Arrivals.Place, "these arrivals are for the prison alone.", "Use `auto`, or give `from`.");
        if (Term.Method is not null && !HasOwnFlows)
            findings.Error(Term.Method.Place, "this method learns from the caseload's own data.", AddData);
        if (Term.Method?.HasParole == true)
            findings.Error(Term.Method.Place, "the parole board hears only people in prison.", "Use `observed`.");
        if (Name.Text is Prison or Everywhere || Name.Text.Contains('.', StringComparison.Ordinal))
        {
            findings.Error(
                Name.Place,
                $"a caseload cannot be named {Phrase.Quote(Name.Text)}.",
                $"Choose a name that holds no dot, other than `{Prison}` and `{Everywhere}`.");
        }

        foreach (var own in Revocations?.All ?? [])
        {
            if (own.Reasons.Length > 0 && Data?.HasRecords != true)
            {
                findings.Error(
                    own.PlaceOf(nameof(own.Reasons)), "`reasons` are read from the caseload's own records.", AddData);
            }

            if (own.IsFromPrison && From.Length == 0)
            {
                findings.Error(
                    own.Place, "nothing says how many are revoked.", "Give `within`, `reasons` or `returns`.");
            }
        }
    }
}

/// <summary>How long people are on a caseload. It has one of these forms.</summary>
internal sealed record TermSetting(Written Written) : ICustomSetting
{
    public const string Form = "a duration, life, sentence, stay, an expression, or a stay method on its own data";

    public Duration? Length { get; init; }

    public Expression? Formula { get; init; }

    public StaySettings? Method { get; init; }

    public bool ToSentenceEnd => Written.Text?.Trim() == "sentence";

    public bool AsStay => Written.Text?.Trim() == "stay";

    public object Shown => Method ?? (object)Written;

    public object? Amount => Length ?? (object?)Method;

    public ICustomSetting With(object amount) =>
        amount is Duration length ? this with { Length = length } : this with { Method = (StaySettings)amount };
}

/// <summary>Where a change sends people.</summary>
internal sealed record DestinationSettings : Section
{
    [Setting("The caseload that they join.", Required = true, Shorthand = true)]
    public Word Caseload { get; init; } = null!;

    [Setting("The share of them who join it.", Min = 0, Max = 1)]
    public Share Share { get; init; } = Share.All;

    [Setting("How long they are on it; by default, its own `term`.")]
    public TermSetting? Term { get; init; }

    public override void Check(Findings findings)
    {
        if (Term?.Method is { } method)
        {
            findings.Error(
                method.Place, "a method belongs in the caseload's own `term`.", "Give a duration, or remove this.");
        }
    }
}
