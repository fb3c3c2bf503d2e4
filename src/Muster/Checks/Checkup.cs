using Muster.Counts;
using Muster.Data;
using Muster.Modelling;
using Muster.Scenarios;
using Muster.Settings;
using Muster.Yaml;

namespace Muster.Checks;

/// <summary>How a project's files were understood and how sound they are. No problem hides the ones after it.</summary>
internal sealed class Checkup
{
    private readonly Project project;
    private readonly ProjectSettings settings;
    private readonly Sources sources;
    private readonly Findings findings = new();
    private readonly List<FileAccount> accounts = [];
    private readonly List<Verdict> health = [];
    private readonly List<Problem> errors = [];
    private readonly List<Problem> warnings = [];
    private readonly CountsTable? counts;

    public Checkup(Project project, IProgress<string>? progress = null, CancellationToken cancellation = default)
    {
        (this.project, settings) = (project, project.Plan.Settings);
        sources = new Sources(
            project.Folder, name => project.Sources.Keeps(name) || counts?.Groups.Contains(name) == true);

        progress?.Report("Reading the files");
        counts = settings.Data.Counts is { } file ? Attempt(() => ReadCounts(file)) : null;
        var named = RecordReader.FilesOf(settings.Data).ToList();
        List<CheckedFile> files = [.. named.Select(one => Read(one.File, one.Role)).OfType<CheckedFile>()];
        foreach (var (key, other) in FilesIn("", settings).ExceptBy(named.Select(one => one.File), one => one.File)
            .DistinctBy(one => (one.File as CountsSettings)?.Identity ?? one.File))
        {
            Describe(key, other);
        }

        progress?.Report("Trying a run");
        var basis = TryRun(cancellation);
        progress?.Report("Testing the data");
        if (files.Count > 0)
            Examine(files, basis);
        if (basis is null)
            warnings.AddRange(findings.Warnings);
    }

    public IReadOnlyList<FileAccount> Files => accounts;

    public IReadOnlyList<Verdict> Health => health;

    /// <summary>What stops a run.</summary>
    public IReadOnlyList<Problem> Errors => [.. errors.Distinct()];

    /// <summary>What a run warns of.</summary>
    public IReadOnlyList<Problem> Warnings =>
        [.. warnings.Distinct().Where(warning => !errors.Exists(error => Restates(warning, error)))];

    /// <summary>A row that stops a run is also "left out" of the second try.</summary>
    private static bool Restates(Problem warning, Problem error) =>
        warning.Place == error.Place && warning.Message.EndsWith(error.Message, StringComparison.Ordinal);

    /// <summary>Every file that the settings name, with the key that names it.</summary>
    private static IEnumerable<(string Key, FileSettings File)> FilesIn(string key, object? value) => value switch
    {
        FileSettings file => file.File.Text == LifeTableFile.Embedded ? [] : [(key, file)],
        Section section =>
            Key.Of(section.GetType()).SelectMany(inner => FilesIn(inner.Name, inner.Property.GetValue(section))),
        ICustomSetting custom => FilesIn(key, custom.Shown),
        Array items => items.Cast<object>().SelectMany(item => FilesIn(key, item)),
        _ => [],
    };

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
        if (Attempt(() => sources.Table(file, findings)) is not { } table)
        {
            accounts.Add(FileAccount.Unreadable(file, use));
            return null;
        }

        var asOf = Attempt(() => sources.Records(file, role, settings, findings))?.AsOf
            ?? (file.AsOf ?? settings.Origin).DayNumber;
        var reading = new ColumnReading(table, settings);
        accounts.Add(FileAccount.Of(
            table,
            $"{use} as of {Day.Text(asOf)}",
            field => IsUsed(field.Name) ? reading.Of(field, asOf) : "not used"));
        return new CheckedFile(role, table, asOf);
    }

    private void Describe(string key, FileSettings file)
    {
        if (file == settings.Data.Counts)
        {
            accounts.Add(counts is null ? FileAccount.Unreadable(file, key) : Describe(counts));
            return;
        }

        // The run itself says why such a file cannot be read.
        var quiet = new Findings();
        var table = quiet.Try(() => sources.Table(file, new Findings()))
            ?? quiet.Try(() => CountsSheet.Open(sources.Open(file), file.Options, quiet).Table);
        var ofPeople = settings.Data.Sentences.Contains(file);
        accounts.Add(table is null ? FileAccount.Unreadable(file, key) : FileAccount.Of(table, key, Reading));

        string Reading(Field field) =>
            ofPeople && !IsUsed(field.Name) && field.Name is not ("length" or "share" or "consecutive" or "concurrent")
                ? "not used"
                : new ColumnReading(table, settings, ofPeople).Of(field, settings.Origin.DayNumber);
    }

    private static FileAccount Describe(CountsTable table)
    {
        var dates = table.Rows.Where(row => row.Count is not null).Select(row => row.Date).Distinct().Order().ToList();
        return new FileAccount(
            table.File,
            $"counts on {Phrase.Count(dates.Count, "date")}"
            + (dates.Count == 0 ? "" : $", {Day.Text(dates[0])} to {Day.Text(dates[^1])}"),
            [
                .. table.Notes,
                .. table.Groups.Select((name, at) =>
                    $"The groups in {name} are "
                    + $"{Phrase.Some([.. table.Rows.Select(row => Phrase.Quote(row.Key[at])).Distinct()], 8)}."),
            ],
            []);
    }

    private void Examine(List<CheckedFile> files, Basis? basis)
    {
        var bad = new BadRows(BadRowRule.Skip, new Findings());
        var records =
            Attempt(() => new RecordReader(settings, sources, settings.Origin.DayNumber, bad, findings).Read());
        Verdict WithRecords(string title, Func<Records, Verdict> test) =>
            records is null ? Verdict.Untested(title, "the records cannot be read") : test(records);

        health.AddRange(
            RowChecks.Duplicates(files),
            WithRecords("Overlapping stays", _ => RowChecks.Overlaps(files, bad)),
            RowChecks.Missing(files, settings, IsUsed),
            WithRecords("Monthly admissions", MonthlyFlows.Admissions),
            WithRecords("Monthly releases", MonthlyFlows.Releases),
            counts is null ? Verdict.Untested(PublishedCounts.Title, "it needs `data.counts`")
            : settings.Groups.Any(group => group.Level is not null) ? PublishedCounts.BesideLevels(basis, counts)
            : WithRecords(PublishedCounts.Title, read => PublishedCounts.Of(read, counts)),
            StockAndFlows.Of(files));
    }

    /// <summary>A run stops at the first bad rows, so it is tried again without them for what lies beyond.</summary>
    private Basis? TryRun(CancellationToken cancellation)
    {
        if (Attempt(() => project.Run(cancellation: cancellation)) is { } results)
        {
            warnings.AddRange(results.Warnings);
            return results.Projection.Basis;
        }

        var skipping = settings.Node.With(new Scalar("bad-rows", default), new Scalar("skip", default));
        var projection = Attempt(() => new Projection(
            new Plan(skipping, new Binder(new Findings())), sources, settings.Origin, settings.Months, cancellation));
        foreach (var scenario in projection?.Plan.Scenarios ?? [])
            Attempt(() => projection!.Total(scenario));
        warnings.AddRange(projection?.Basis.Findings.Warnings ?? []);
        return projection?.Basis;
    }
}
