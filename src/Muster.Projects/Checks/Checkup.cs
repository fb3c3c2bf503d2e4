namespace Muster.Projects;

/// <summary>What stopped a run and what it warned of, with its evidence if it got so far.</summary>
internal sealed record TrialRun(Evidence? Evidence, IReadOnlyList<Problem> Errors, IReadOnlyList<Problem> Warnings);

/// <summary>How a project's files were understood and how sound they are. No problem hides the ones after it.</summary>
internal sealed class Checkup
{
    private readonly LoadedProject project;
    private readonly ProjectSettings settings;
    private readonly Sources sources;
    private readonly Findings findings = new();
    private readonly List<FileAccount> accounts = [];
    private readonly List<HealthCheck> health = [];
    private readonly List<Problem> errors = [];
    private readonly List<Problem> warnings = [];
    private readonly CountsTable? counts;

    /// <param name="project">The project.</param>
    /// <param name="run">Tries a run. It is given the files as they have been read here.</param>
    /// <param name="progress">Is told of each step.</param>
    public Checkup(LoadedProject project, Func<Sources, TrialRun> run, IProgress<string>? progress)
    {
        (this.project, settings) = (project, project.Plan.Settings);
        sources = project.Sources.Keeping(name => counts?.Groups.Contains(name) == true);

        progress?.Report("Reading the files");
        counts = settings.Data.Counts is { } file ? Attempt(() => ReadCounts(file)) : null;
        var named = RecordReader.FilesOf(settings.Data).ToList();
        List<CheckedFile> files = [.. named.Select(one => Read(one.File, one.Role)).OfType<CheckedFile>()];
        foreach (var (key, other) in
                 FileSettings.In(settings).Where(one => one.File.Name.Text != LifeTableFile.Embedded)
                     .ExceptBy(named.Select(one => one.File), one => one.File)
            .DistinctBy(one => (one.File as CountsSettings)?.Identity ?? one.File))
        {
            Describe(key, other);
        }

        progress?.Report("Trying a run");
        var (evidence, refusals, cautions) = run(sources);
        errors.AddRange(refusals);
        warnings.AddRange(cautions);
        progress?.Report("Testing the data");
        if (files.Count > 0)
            Examine(files, evidence);
        if (evidence is null)
            warnings.AddRange(findings.Warnings);
    }

    public IReadOnlyList<FileAccount> Files => accounts;

    public IReadOnlyList<HealthCheck> Health => health;

    /// <summary>What stops a run.</summary>
    public IReadOnlyList<Problem> Errors => [.. errors.Distinct()];

    /// <summary>What a run warns of.</summary>
    public IReadOnlyList<Problem> Warnings =>
        [.. warnings.Distinct().Where(warning => !errors.Exists(error => Restates(warning, error)))];

    /// <summary>A row that stops a run is also "left out" of the second try.</summary>
    private static bool Restates(Problem warning, Problem error) =>
        warning.Place == error.Place && warning.Message.EndsWith(error.Message, StringComparison.Ordinal);

    private T? Attempt<T>(Func<T> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            errors.AddRange(refusal.Problems);
            return null;
        }
    }

    private CountsTable ReadCounts(CountsSettings file) => Remedies.WithKeys(
        () => CountsTable.Read(sources.Open(file), file.Options, file.Choice(settings.YearEnd), findings));

    private bool IsUsed(string column) => RecordFile.Known.Contains(column) || project.Sources.Keeps(column);

    private CheckedFile? Read(FileSettings file, Role role)
    {
        var use = Key.NameOf($"{role}");
        if (Attempt(() => sources.Table(file, IsUsed, findings)) is not { } table)
        {
            accounts.Add(FileAccount.Unreadable(file, use));
            return null;
        }

        var records = Attempt(() => sources.Records(file, role, settings, findings));
        var asOf = records?.AsOf ?? (file.AsOf ?? settings.Origin).DayNumber;
        var reading = new ColumnReading(table, settings);
        accounts.Add(FileAccount.Of(
            table,
            $"{use} as of {Day.Text(asOf)}",
            field => IsUsed(field.Name) || RecordFile.Reads(field.Name, role) ? reading.Of(field, asOf) : "not used"));
        return role == Role.Movements && records is null
            ? null
            : new CheckedFile(records?.Role ?? role, records?.Table ?? table, asOf)
            {
                HasMergedRows = records?.HasMergedRows == true,
            };
    }

    private void Describe(string key, FileSettings file)
    {
        if (file == settings.Data.Counts)
        {
            accounts.Add(counts is null ? FileAccount.Unreadable(file, key) : Describe(counts, "counts"));
            return;
        }

        if (file == settings.Data.Flows && new Findings().Try(
            new FlowsFile(settings, sources, new()).Rows) is { } flows)
        {
            accounts.Add(Describe(flows, string.Join(", ", flows.Values)));
            return;
        }

        // The run itself says why such a file cannot be read.
        var quiet = new Findings();
        var table = quiet.Try(() => sources.Table(file, new Findings()))
            ?? quiet.Try(() => sources.Sheet(file, quiet).Table);
        var ofPeople = settings.Data.Sentences.Contains(file);
        accounts.Add(table is null ? FileAccount.Unreadable(file, key) : FileAccount.Of(table, key, Reading));

        string Reading(Field field) =>
            ofPeople && !IsUsed(field.Name) && field.Name is not ("length" or "share" or "consecutive" or "concurrent")
                ? "not used"
                : new ColumnReading(table, settings, ofPeople).Of(field, settings.Origin.DayNumber);
    }

    private static FileAccount Describe(CountsTable table, string figures)
    {
        var dates = table.Rows.Where(row => row.Count is not null).Select(row => row.Date).Distinct().Order().ToList();
        return new FileAccount(
            table.File,
            $"{figures} on {Phrase.Count(dates.Count, "date")}"
            + (dates.Count == 0 ? "" : $", {Day.Text(dates[0])} to {Day.Text(dates[^1])}"),
            [
                .. table.Notes,
                .. table.Groups.Select((name, at) =>
                    $"The groups in {name} are "
                    + $"{Phrase.Some([.. table.Rows.Select(row => Phrase.Quote(row.Key[at])).Distinct()], 8)}."),
            ],
            []);
    }

    private void Examine(List<CheckedFile> files, Evidence? evidence)
    {
        var bad = new BadRows(BadRowRule.Skip, new Findings());
        var records =
            Attempt(() => new RecordReader(settings, sources, settings.Origin.DayNumber, bad, findings).Read());
        HealthCheck WithRecords(string title, Func<Records, HealthCheck> test) =>
            records is null ? HealthCheck.Untested(title, "the records cannot be read") : test(records);

        health.AddRange(
            RowChecks.Duplicates(files),
            WithRecords("Overlapping stays", _ => RowChecks.Overlaps(files, bad)),
            RowChecks.Missing(files, settings, IsUsed),
            WithRecords("Monthly admissions", MonthlyFlows.Admissions),
            WithRecords("Monthly releases", MonthlyFlows.Releases),
            counts is null ? HealthCheck.Untested(PublishedCounts.Title, "it needs `data.counts`")
            : settings.Groups.Any(group => group.Level is not null) ? PublishedCounts.BesideLevels(evidence, counts)
            : WithRecords(PublishedCounts.Title, read => PublishedCounts.Of(read, counts)),
            StockAndFlows.Of(files));
    }
}
