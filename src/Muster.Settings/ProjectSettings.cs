namespace Muster.Settings;

/// <summary>The top level of a project file.</summary>
internal sealed record ProjectSettings : Section
{
    public const int CurrentFormat = 1;

    public const int MostScenarios = 1_000;

    /// <summary>In the law already passed, and in each scenario.</summary>
    public const int MostChanges = 200;

    /// <summary>The name of the project file in a project's folder.</summary>
    public const string FileName = "muster.yaml";

    [Setting("The version of the project file's format, which is 1.", Min = 1)]
    public int Format { get; init; } = CurrentFormat;

    [Setting("Another project file to start from. This file's keys are laid over that one's.")]
    public Word? Extends { get; init; }

    [Setting("The heading of the report.")]
    public string Title { get; init; } = "Prison population projection";

    [Setting("The last day with data. Nothing dated after it reaches the model.", Required = true)]
    public DateOnly Origin { get; init; }

    [Setting("How far to project, to the nearest month.", Min = Duration.DaysInMonth, Max = 100 * Duration.DaysInYear)]
    public Duration Horizon { get; init; } = new(10 * Duration.DaysInYear);

    [Setting("The last month of the financial year.")]
    public MonthName YearEnd { get; init; } = MonthName.December;

    [Setting("Whether a month's population is the count at its end, or the average of its days.")]
    public MonthlyMeasure Measure { get; init; }

    [Setting("The files to read.", Required = true)]
    public DataSettings Data { get; init; } = new();

    [Setting("Whether a row that cannot be used stops the run, or is left out and listed in `skipped-rows.csv`.")]
    public BadRowRule BadRows { get; init; }

    [Setting("The values of `release_reason` that mean a death.")]
    public string[] DeathReasons { get; init; } = ["death", "died", "dead", "deceased"];

    [Setting("What words in a sentence column mean: `life`, `unknown` or a duration.")]
    public Named<Word>[] SentenceWords { get; init; } = [];

    [Setting("What words in a column of release dates, status or release reasons mean: `inside` or `left`.")]
    public Named<Word>[] ReleaseWords { get; init; } = [];

    [Setting("What words in the `movement` column of a log mean: `in`, `out` or `within`.")]
    public Named<Word>[] MovementWords { get; init; } = [];

    [Setting("New columns, each an expression that may use those above it.")]
    public Named<Expression>[] Derive { get; init; } = [];

    [Setting("Text values that a `where` may name although no record has them.")]
    public string[] AllowUnseen { get; init; } = [];

    [Setting("The breakdowns to report besides total and group. A list within the list crosses its columns.")]
    public ColumnName[][] ReportBy { get; init; } = [];

    [Setting("The first age of each band but the youngest.", Min = 1, Max = 120)]
    public int[] AgeBands { get; init; } = [18, 21, 50, 60, 70];

    [Setting("Deaths inside. Without it nobody dies, except within observed stays.")]
    public MortalitySettings? Mortality { get; init; }

    [Setting("The courts, for the arrivals `courts` and the level `caseload`.")]
    public CourtsSettings? Courts { get; init; }

    [Setting("The parole board's capacity. Without it, every hearing is held when it is due.")]
    public ParoleBoardSettings? ParoleBoard { get; init; }

    [Setting("Places added or freed by laws that were costed elsewhere.")]
    public OverlaySettings[] Overlays { get; init; } = [];

    [Setting("The number of beds: one number, or a file by date and perhaps by category.")]
    public Figures? Capacity { get; init; }

    [Setting(
        "The general population, for the rate per 100,000: one number, or a file by date and perhaps by category.")]
    public Figures? Residents { get; init; }

    [Setting("What a person-year costs.")]
    public CostSettings? Cost { get; init; }

    [Setting("The security levels or units. On each date a person is in the first that they match.")]
    public HousingSettings[]? Housing { get; init; }

    [Setting("The spare beds needed for peaks and for classification, as a share of the people held.")]
    public MarginSettings? Margin { get; init; }

    [Setting("The units that can be built when more beds are needed than `capacity` gives.")]
    public BuildSettings? Build { get; init; }

    [Setting("How to work out intervals. With it, every run gives them.")]
    public UncertaintySettings? Uncertainty { get; init; }

    [Setting("The baseline: the projection as written, or its blend with forecasts from the past counts.")]
    public HeadlineMethod Headline { get; init; }

    [Setting(
        "Whether to rank the assumptions by their effect at the horizon; by default, if there are intervals and no "
        + "courts, parole or recall.")]
    public bool? Sensitivity { get; init; }

    [Setting("The last edition, to compare this one with: its results folder, or a table of its dates and figures.")]
    public Word? PreviousEdition { get; init; }

    [Setting("The language of the report, the workbook and the workbench.")]
    public Language Language { get; init; } = Language.English;

    [Setting(
        "Rounds populations in the report to the nearest so many, such as 100. Tables are never rounded.", Min = 1)]
    public int RoundTo { get; init; } = 1;

    [Setting(
        "Hides any category, flow or impact of fewer people than this in the results, so that no other figure "
        + "reveals it.",
        Min = 0)]
    public int SuppressBelow { get; init; }

    [Setting(
        "Rounds every count of people in the tables, the workbook and the report to a multiple of this, such as 5.",
        Min = 1)]
    public int? RoundCounts { get; init; }

    [Setting("The parts of the population. A record joins the first group that it matches.", Required = true)]
    public GroupSettings[] Groups { get; init; } = [];

    [Setting("Parole, probation, local jails and other stocks beside the prison.")]
    public CaseloadSettings[] Caseloads { get; init; } = [];

    [Setting("Law already passed: part of the baseline and of every scenario.")]
    public ChangeSettings[] Changes { get; init; } = [];

    [Setting("The alternatives to the baseline. An item may also name a file that holds one, or a folder of those.")]
    public ScenarioSettings[] Scenarios { get; init; } = [];

    public int Months => (int)Math.Round(Horizon.Days / Duration.DaysInMonth);

    public HousingSettings[] HousingLevels => Housing ?? [];

    /// <summary>The project's cost, or else a level's. It gives the currency. Null if there is none.</summary>
    public CostSettings? AnyCost =>
        Cost ?? HousingLevels.Select(level => level.Cost).OfType<CostSettings>().MinBy(cost => cost.Currency is null);

    public CostSettings? CostOf(HousingSettings level) => level.Cost is { } own ? InItsPrices(own) : null;

    /// <summary>A cost of some part, with the project's currency, and its inflation unless it gives one.</summary>
    public CostSettings InItsPrices(CostSettings own) => own with
    {
        Currency = AnyCost?.Currency ?? own.Currency,
        Inflation = own.Gives(nameof(own.Inflation)) ? own.Inflation : Cost?.Inflation ?? default,
    };

    /// <summary>
    /// Without housing, capacity or prices. None of them moves a count, and the past cannot be counted by housing.
    /// </summary>
    public ProjectSettings WithoutBeds() => WithoutHousing() with
    {
        Margin = null,
        Build = null,
        Capacity = null,
        Residents = null,
        Cost = null,
        Caseloads = Array.ConvertAll(Caseloads, caseload => caseload with { Cost = null, Capacity = null }),
    };

    public ProjectSettings WithoutHousing() => this with
    {
        ReportBy = Housing is null
            ? ReportBy
            : Array.FindAll(ReportBy, columns => !Array.Exists(columns, name => name.Text == HousingRules.Column)),
        Overlays = Housing is null ? Overlays : Array.ConvertAll(Overlays, overlay => overlay with
        {
            In = Array.FindAll(overlay.In, one => Field.NameFor(one.Name.Text) != HousingRules.Column),
        }),
        Housing = null,
    };

    public override void Check(Findings findings)
    {
        HousingSettings.Check(this, findings);
        if (AgeBands.Length == 0 || AgeBands.Zip(AgeBands.Skip(1)).Any(pair => pair.First >= pair.Second))
            findings.Error(PlaceOf(nameof(AgeBands)), "`age-bands` must rise, as in [18, 21, 50].");
        if (Origin.Year > 2800)
            findings.Error(PlaceOf(nameof(Origin)), "`origin` must be before the year 2800.");

        foreach (var extra in Scenarios.Skip(MostScenarios).Take(1))
            findings.Error(extra.Place, $"a project may have {Phrase.Number(MostScenarios)} scenarios.");
        foreach (var extra in Changes.Skip(MostChanges).Take(1))
            findings.Error(extra.Place, $"the law may have {MostChanges} changes. Join some of them into one.");
        RefuseRepeats(Groups.Select(group => group.Name), "groups", findings);
        RefuseRepeats(Overlays.Select(overlay => overlay.Name), "overlays", findings);
        RefuseRepeats(Caseloads.Select(caseload => caseload.Name), "caseloads", findings);
        CaseloadLinks.Check(Caseloads, Groups, findings);
        foreach (var change in Changes.Concat(Scenarios.SelectMany(scenario => scenario.Changes)))
            findings.Try(() => change.CheckAmong(Caseloads, Origin));
        foreach (var group in Groups.Where(group => group.Level is null && !Data.HasRecordsOrTotals))
        {
            findings.Error(
                group.Place,
                $"the group \"{group.Name}\" needs records, and `data` has only counts.",
                "Give it a `level`. A table of admissions and releases goes under `flows`.");
        }

        foreach (var second in Scenarios.Where(scenario => scenario.Preferred).Skip(1))
            findings.Error(second.PlaceOf(nameof(second.Preferred)), "only one scenario can be preferred.");
        RefuseRepeats(Scenarios.Select(scenario => scenario.Name), "scenarios", findings);
        foreach (var (word, meaning) in SentenceWords)
        {
            if (meaning.Text != Trait.Unknown && !Duration.TryParse(meaning.Text, out _))
                findings.Error(meaning.Place, $"\"{word}\" must mean `life`, `unknown` or a duration such as 30 days.");
        }

        foreach (var (word, meaning) in ReleaseWords.Where(word => word.Value.Text is not ("inside" or "left")))
            findings.Error(meaning.Place, $"\"{word}\" must mean `inside` or `left`.");
        foreach (var (word, meaning) in MovementWords.Where(word => word.Value.Text is not ("in" or "out" or "within")))
            findings.Error(meaning.Place, $"\"{word}\" must mean `in`, `out` or `within`.");

        foreach (var change
            in Scenarios.SelectMany(scenario => scenario.Changes).Where(change => change.From <= Origin))
        {
            findings.Error(
                change.PlaceOf(nameof(change.From)),
                $"a scenario's change must start after the origin, {Day.Text(Origin)}.",
                "Move it later, or put a law that is already in force under the top-level `changes`.");
        }
    }
}

internal enum MonthlyMeasure
{
    End,
    Average,
}

internal enum BadRowRule
{
    Stop,
    Skip,
}

internal enum HeadlineMethod
{
    Projection,
    Blend,
}
