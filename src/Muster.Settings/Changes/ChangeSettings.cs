namespace Muster.Settings;

/// <summary>A change in law or practice: one lever, for some people, from a date.</summary>
internal sealed record ChangeSettings : Section
{
    private const double Century = 100 * Duration.DaysInYear;

    private static readonly string[] RecordLevers =
    [
        nameof(Admissions), nameof(Stay), nameof(Sentence), nameof(Serve), nameof(Earn), nameof(ReleaseWhen),
        nameof(Reclassify), nameof(Table),
    ];

    private static readonly string[] Levers =
        [.. RecordLevers, nameof(Term), nameof(Revocations), .. Enum.GetNames<Driver>()];

    [Setting("Its name in `changes.csv` and for `muster solve`; by default its scenario's, with a number if need be.")]
    public Word? Name { get; init; }

    [Setting("Whom it reaches; everyone by default.")]
    public Expression? Where { get; init; }

    [Setting("The day on which it comes into force.", Required = true)]
    public DateOnly From { get; init; }

    [Setting("The last day on which it is in force.")]
    public DateOnly? Until { get; init; }

    [Setting(
        "People admitted on or after `from` (new), those admitted before and due out after it (current), or both.")]
    public Audience AppliesTo { get; init; }

    [Setting("The share of those people whom it does reach.", Min = 0, Max = 1)]
    public Share Uptake { get; init; } = Share.All;

    [Setting("The time over which uptake among new admissions rises from nothing.", Min = 0, Max = Century)]
    public Duration? PhaseIn { get; init; }

    [Setting("The time from offence to admission, for a law that covers only later offences.", Min = 0, Max = Century)]
    public Duration? Lag { get; init; }

    [Setting("The length of whole stay at which a cut stops.", Min = 0, Max = Century)]
    public Duration? Floor { get; init; }

    [Setting(
        "On totals: the mean stay of the people whom it reaches. By default they are average.",
        Min = 1,
        Max = Century)]
    public Duration? TypicalStay { get; init; }

    [Setting("Lever: more or fewer admissions, by a percentage or a number a year.")]
    public MoreOrLessSetting? Admissions { get; init; }

    [Setting("Lever: a longer or shorter time inside.")]
    public ResizeSetting? Stay { get; init; }

    [Setting("Whether a percentage on `stay` is of the whole stay, or of the time left on `from`.")]
    public StayPart? Of { get; init; }

    [Setting("Lever: a longer or shorter sentence.")]
    public ResizeSetting? Sentence { get; init; }

    [Setting("Lever: the share of each sentence that must be served.", Min = 0, Max = 1)]
    public Share? Serve { get; init; }

    [Setting("Lever: credit that is earned on the time served from `from` on.")]
    public EarnSettings? Earn { get; init; }

    [Setting("Lever: release on the first day on which this holds.")]
    public Expression? ReleaseWhen { get; init; }

    [Setting("Lever: take the sentences of the records that meet this, such as `class = \"3\"`, rank for rank.")]
    public Expression? Reclassify { get; init; }

    [Setting("Lever: a file with a condition and a lever in each row. Each person takes the first row that matches.")]
    public FileSettings? Table { get; init; }

    [Setting("Lever: more or fewer people in a group with a `level`, by a percentage or a number.")]
    public MoreOrLessSetting? Population { get; init; }

    [Setting("Lever: prosecutions or defendants, in `drivers`, `little` and `courts`, by a percentage.")]
    public MoreOrLessSetting? Cases { get; init; }

    [Setting("Lever: the imprisonment rate of `drivers`, by a percentage of itself.")]
    public MoreOrLessSetting? ImprisonmentRate { get; init; }

    [Setting("Lever: the share remanded of `little`, by a percentage of itself.")]
    public MoreOrLessSetting? ShareRemanded { get; init; }

    [Setting("Lever: the mean time of `little`, by a percentage.")]
    public MoreOrLessSetting? TimeOnRemand { get; init; }

    [Setting("Lever: the higher court's sitting days, by a percentage or a number a year.")]
    public MoreOrLessSetting? SittingDays { get; init; }

    [Setting("Lever: the share of guilty pleas, by a percentage of itself.")]
    public MoreOrLessSetting? GuiltyPleas { get; init; }

    [Setting("Lever: the parole board's capacity, by a percentage or a number a month.")]
    public MoreOrLessSetting? Hearings { get; init; }

    [Setting("Lever: the chance of release at a parole hearing, by a percentage of itself.")]
    public MoreOrLessSetting? ReleaseChance { get; init; }

    [Setting("Lever: the rate of recall from licence, by a percentage.")]
    public MoreOrLessSetting? RecallRate { get; init; }

    [Setting("Lever: the rate of entry to remand of `two-stock`, by a percentage.")]
    public MoreOrLessSetting? EntryRate { get; init; }

    [Setting("Lever: the rate of trial of `two-stock`, by a percentage.")]
    public MoreOrLessSetting? TrialRate { get; init; }

    [Setting("Lever: the rate of conviction of `two-stock`, by a percentage.")]
    public MoreOrLessSetting? ConvictionRate { get; init; }

    [Setting("Lever: the rate of release of `two-stock`, by a percentage.")]
    public MoreOrLessSetting? ReleaseRate { get; init; }

    [Setting("The caseload that `term` or `revocations` acts on. It may be left out if there is only one.")]
    public Word? Caseload { get; init; }

    [Setting("Lever: a longer or shorter term on a caseload.")]
    public ResizeSetting? Term { get; init; }

    [Setting("Lever: the daily chance of being revoked from a caseload, by a percentage.")]
    public MoreOrLessSetting? Revocations { get; init; }

    [Setting("The caseload that those diverted or released early join, in place of any usual one.")]
    public DestinationSettings? To { get; init; }

    [Setting("Some of those diverted or released early come back.")]
    public FeedbackSettings? Feedback { get; init; }

    [Setting(
        "For a `from` in the past: whether the records show it already. No for `serve` and `release-when`, else yes.")]
    public bool? InRecords { get; init; }

    /// <summary>What was read from the file of its <see cref="Table"/>.</summary>
    public Grid? Grid { get; init; }

    /// <summary>The change once for each row of its table that has a lever; without a table, itself.</summary>
    public IEnumerable<ChangeSettings> Parts => Grid?.Rows.Select(For).OfType<ChangeSettings>() ?? [this];

    public bool ActsOnRecords => RecordLevers.Any(lever => ValueOf(lever) is not null);

    public bool ActsOnCaseload => Term is not null || Revocations is not null;

    /// <summary>The driver that its lever moves, and by how much; null for a lever on records.</summary>
    public (Driver Driver, MoreOrLessSetting Size)? MovedDriver => Enum.GetValues<Driver>()
        .Select(driver => ValueOf($"{driver}") is MoreOrLessSetting size
            ? (driver, size)
            : default((Driver, MoreOrLessSetting)?))
        .FirstOrDefault(moved => moved is not null);

    /// <summary>The change with a row's lever in place of its table; null if the row has none.</summary>
    public ChangeSettings? For(GridRow row)
    {
        if (row.Lever is not var (key, value, written))
            return null;
        var own = this with { Table = null, Grid = null, Written = written };
        key.Property.SetValue(own, value);
        return row.IsForThoseInside ? own with { AppliesTo = Audience.Current } : own;
    }

    public override bool Holds(Place place) =>
        base.Holds(place) || Grid?.Rows.Any(row => row.Lever?.Written.Holds(place) == true) == true;

    public override void Check(Findings findings)
    {
        var levers = Array.FindAll(Levers, Gives);
        if (levers.Length == 0)
        {
            findings.Error(
                Place, $"this change does nothing. Give it one of: {string.Join(", ", Levers.Select(Key.NameOf))}.");
        }

        if (levers.Length > 1)
        {
            findings.Error(
                PlaceOf(levers[1]),
                $"a change has one lever, but this has `{Key.NameOf(levers[0])}` and `{Key.NameOf(levers[1])}`.",
                "Write two changes, in the order in which they apply.");
        }

        foreach (var key
            in (string[])[nameof(AppliesTo), nameof(Floor), nameof(TypicalStay), nameof(Feedback), nameof(To)])
        {
            Refuse(
                levers.Length == 1 && !ActsOnRecords && Gives(key)
                    && !(key == nameof(AppliesTo) && ActsOnCaseload) && !(key == nameof(Floor) && Term is not null),
                key,
                $"`{Key.NameOf(key)}` has a meaning only for a lever on records.");
        }

        Refuse(Until < From, nameof(Until), "`until` is before `from`.");
        Refuse(Lag is not null && AppliesTo != Audience.New, nameof(Lag),
            "`lag` is for a law that covers only later offences, so it needs `applies-to: new`.");
        Refuse(PhaseIn is not null && AppliesTo == Audience.Current, nameof(PhaseIn),
            "`phase-in` goes by the date of admission, so it has no meaning with `applies-to: current`.");
        Refuse(Of is not null && Stay?.Amount is not Share && Table is null, nameof(Of),
            "`of` is for a percentage on `stay`, as in `stay: -50%`.");
        Refuse(Table?.Odbc is not null, nameof(Table), "a `table` must be a file, and not a query.");
        Refuse(
            Until is not null && AppliesTo == Audience.Current && ReleaseWhen is null && Earn is null && Table is null
            && Revocations is null,
            nameof(Until),
            "with `applies-to: current` this lever acts once, on `from`, so `until` has no meaning.");
        Refuse(Admissions is not null && AppliesTo == Audience.Current, nameof(AppliesTo),
            "`admissions` cannot apply to people who are already inside.");
        Refuse(Admissions is not null && Floor is not null, nameof(Floor), "`floor` has no meaning for `admissions`.");
        Refuse(Admissions is { IsRise: true } && Feedback is not null, nameof(Feedback),
            "`feedback` needs people who are diverted or released early, and this change only adds admissions.");

        Refuse(Admissions is { IsRise: true } && To is not null, nameof(To),
            "`to` needs people who are diverted or released early, and this change only adds admissions.");
        Refuse(Caseload is not null && levers.Length == 1 && !ActsOnCaseload, nameof(Caseload),
            "`caseload` goes with the lever `term` or `revocations`. To send people to a caseload, use `to`.");
        Refuse(
            Revocations is { Percent: null }, nameof(Revocations), "`revocations` needs a percentage, such as -20%.");

        void Refuse(bool wrong, string property, string message)
        {
            if (wrong)
                findings.Error(PlaceOf(property), message);
        }
    }

    /// <summary>The caseload that its lever acts on.</summary>
    public CaseloadSettings CaseloadAmong(CaseloadSettings[] caseloads) =>
        Caseload is not null ? CaseloadSettings.Find(Caseload, caseloads)
        : caseloads is [var only] ? only
        : throw new InputException(
            Place, "this lever needs to know its caseload.", "Add `caseload:` with the name of one under `caseloads`.");

    /// <summary>Checks what it says of the project's caseloads.</summary>
    public void CheckAmong(CaseloadSettings[] caseloads, DateOnly origin)
    {
        if (To is not null)
            CaseloadSettings.Find(To.Caseload, caseloads);
        if (ActsOnCaseload && CaseloadAmong(caseloads) is { Revocations: null } own && Revocations is not null)
        {
            throw new InputException(
                PlaceOf(nameof(Revocations)), $"nobody is revoked from \"{own.Name}\".", "Give it `revocations`.");
        }

        if (ActsOnCaseload && From <= origin)
        {
            throw new InputException(
                PlaceOf(nameof(From)),
                $"a change to a caseload must start after the origin, {Day.Text(origin)}.",
                "For a law that is in force, give the caseload today's `term`, `revocations` and `count`.");
        }
    }

    private object? ValueOf(string property) => typeof(ChangeSettings).GetProperty(property)!.GetValue(this);
}

/// <summary>Who comes back after a change.</summary>
internal sealed record FeedbackSettings : Section
{
    [Setting("The share of those diverted or released early who come back.", Required = true, Min = 0, Max = 1)]
    public Share Share { get; init; }

    [Setting("The time until they do.", Required = true, Min = 0, Max = 50 * Duration.DaysInYear)]
    public Duration Delay { get; init; }

    [Setting("The admissions whose case mix they have.", Required = true)]
    public Expression Like { get; init; } = null!;
}

internal enum StayPart
{
    Whole,
    Remaining,
}

internal enum Audience
{
    New,
    Current,
    All,
}
