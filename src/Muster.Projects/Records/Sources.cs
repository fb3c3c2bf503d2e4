using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Muster.Projects;

/// <summary>The files that a project names. Each is read once, however many origins and scenarios use it.</summary>
/// <param name="folder">The project file's folder.</param>
/// <param name="keeps">Whether a column of records is wanted. The others never reach memory.</param>
internal sealed class Sources(string folder, Func<string, bool> keeps) : IFigureSource
{
    private readonly Dictionary<Place, (Table Table, IReadOnlyList<Problem> Warnings)> tables = [];
    private readonly Dictionary<Place, RecordFile> records = [];
    private readonly Dictionary<(Place, MonthName), (CountsTable Rows, IReadOnlyList<Problem> Warnings)> flows = [];
    private readonly List<InputFile> opened = [];

    /// <summary>The files read so far.</summary>
    public IEnumerable<InputFile> Opened =>
        ReadWithProject.Files.Concat(opened).DistinctBy(file => (file.Name, file.Given));

    /// <summary>The files that the project extends, its bills and their tables, with their warnings.</summary>
    public (IReadOnlyList<InputFile> Files, IReadOnlyList<Problem> Warnings) ReadWithProject { get; init; } = ([], []);

    public Func<string, bool> Keeps { get; } = keeps;

    /// <summary>Rows that a program has given in place of a file, by that file's name in the project.</summary>
    public ImmutableDictionary<string, byte[]> Given { get; init; } = [];

    /// <summary>Each query is run once, so that everything in a run sees the same rows.</summary>
    private ConcurrentDictionary<(string Source, string Query), InputFile> Queried { get; init; } = [];

    /// <summary>Whether the project itself names a column, however many more are kept.</summary>
    private Func<string, bool> IsNamed { get; init; } = keeps;

    /// <summary>The same files, to be read afresh with more columns.</summary>
    public Sources Keeping(Func<string, bool> columns) => new(folder, name => columns(name) || Keeps(name))
    {
        Given = Given,
        Queried = Queried,
        IsNamed = IsNamed,
        ReadWithProject = ReadWithProject,
    };

    /// <summary>Gives a file's table where the caller has it in memory, and otherwise null.</summary>
    public Func<InputFile, ReadOptions, Table?> AlreadyRead { get; init; } = (_, _) => null;

    /// <summary>A table with all its columns, under the project's names for them.</summary>
    public Table Table(FileSettings file, Findings findings) => Read(file, _ => true, findings);

    /// <summary>The same, of which only some columns are used. The others may share a header.</summary>
    public Table Table(FileSettings file, Func<string, bool> used, Findings findings) =>
        Read(file, _ => true, findings, used);

    public CountsTable Counts(CountsSettings file, MonthName yearEnd, string[][] values, Findings findings) =>
        Counts(file, file.Choice(yearEnd) with { AreHeadcounts = false }, values, findings);

    /// <summary>A table of the people held, in which a prison that has closed holds nobody.</summary>
    public CountsTable Headcounts(CountsSettings file, MonthName yearEnd, Findings findings) =>
        Counts(file, file.Choice(yearEnd), [], findings);

    public CountsSheet Sheet(FileSettings file, Findings findings) => CountsSheet.Open(
        Open(file),
        file.Options,
        findings,
        name => IsNamed(name) || file.Columns.Any(column => Field.NameFor(column.Value.Text) == name));

    /// <summary>Takes figures from a table, with each message in the words of a project file.</summary>
    private CountsTable Figures(CountsSettings file, Findings findings, Func<CountsSheet, CountsTable> read)
    {
        var reading = new Findings();
        var counts = Remedies.WithKeys(() => read(Sheet(file, reading)));
        foreach (var warning in reading.Warnings)
            findings.Warn(Remedies.AsKeys(warning));
        return counts with
        {
            Mixtures = [.. counts.Mixtures.Select(one => one with { Refusal = Remedies.AsKeys(one.Refusal) })],
        };
    }

    /// <summary>The same for a table of flows, which every origin of a backtest asks for again.</summary>
    public CountsTable Flows(
        FlowsSettings file, MonthName yearEnd, Findings findings, Func<CountsSheet, CountsTable> read)
    {
        if (!flows.TryGetValue((file.Name.Place, yearEnd), out var known))
        {
            var own = new Findings();
            flows[(file.Name.Place, yearEnd)] = known = (Figures(file, own, read), own.Warnings);
        }

        foreach (var warning in known.Warnings)
            findings.Warn(warning);
        return known.Rows;
    }

    /// <summary>A table of counts as one series.</summary>
    public CountsTable Total(CountsSettings file, MonthName yearEnd, Findings findings) =>
        CountsTable.Read(Open(file), file.Options, file.Choice(yearEnd) with { By = [] }, findings);

    public LifeTable LifeTable(FileSettings file, Findings findings) => LifeTableFile.Read(file, this, findings);

    public RecordFile Records(FileSettings file, Role role, ProjectSettings project, Findings findings)
    {
        var table = Read(file, name => RecordFile.Reads(name, role) || Keeps(name), findings);
        if (records.TryGetValue(file.Name.Place, out var known))
            return known;
        ReportLimits.Check(table, project);
        return records[file.Name.Place] = new RecordFile(table, role, file, project, this);
    }

    /// <summary>The same files, read as far as they have been, for another thread to use.</summary>
    public Sources Copy()
    {
        var copy = Keeping(_ => false);
        foreach (var (place, table) in tables)
            copy.tables[place] = table;
        foreach (var (place, file) in records)
            copy.records[place] = file;
        return copy;
    }

    /// <summary>Lets go of what has been read. A file that is wanted again is read again.</summary>
    public void Forget()
    {
        tables.Clear();
        records.Clear();
    }

    public InputFile Open(FileSettings file)
    {
        var name = file.Name.Text;
        if (file is { Odbc: { } source, Query: { } query })
        {
            opened.Add(Queried.GetOrAdd((name, query), _ =>
                new InputFile($"{name} (line {source.Place.Line})", Path.Combine(folder, "odbc-query"), source.Place)
                {
                    Given = OdbcQuery.Run(source, query, file.PlaceOf(nameof(file.Query))),
                }));
            return opened[^1];
        }

        if (name.Contains('\0', StringComparison.Ordinal))
            throw new InputException(file.Name.Place, "this is not the name of a file.");

        // A project written on Windows should run anywhere.
        var input = new InputFile(name, Path.GetFullPath(name.Replace('\\', '/'), folder), file.Name.Place)
        {
            Given = Given.GetValueOrDefault(name),
        };
        opened.Add(input);
        return input;
    }

    private CountsTable Counts(CountsSettings file, CountsOptions choice, string[][] values, Findings findings) =>
        Figures(file, findings, sheet => ReadCounts(sheet, file, choice, values));

    private static CountsTable ReadCounts(
        CountsSheet sheet, CountsSettings file, CountsOptions choice, string[][] values)
    {
        var table = sheet.Table.Rename(file.Renamed);
        var found = Array.ConvertAll(values, names => names.Select(table.Find).OfType<Field>().FirstOrDefault()
            ?? (values.Length == 1 ? null : table.Require(names[0])));
        return sheet.Read(choice with
        {
            Value = found.FirstOrDefault()?.Header,
            Also = [.. found.Skip(1).Select(field => field!.Header)],
        });
    }

    private Table Read(FileSettings file, Func<string, bool> wanted, Findings findings, Func<string, bool>? used = null)
    {
        if (!tables.TryGetValue(file.Name.Place, out var known))
        {
            var own = new Findings();
            var mapped = file.Columns.Select(column => Field.NameFor(column.Value.Text)).ToHashSet();
            var options = file.Options with { Keep = name => mapped.Contains(name) || wanted(name) };
            options = options with { Uses = name => mapped.Contains(name) || (used ?? wanted)(name) };
            var input = Open(file);
            var table = (AlreadyRead(input, options) ?? TableFile.Read(input, options, own))
                .Rename(file.Columns.Select(column => (column.Name.Text, column.Value.Text, column.Value.Place)));
            if (table.Count == 0)
                own.Warn(new Place(table.File, table.HeaderLine), "there are no rows.", "Export the file again.");
            own.StopOnErrors();
            tables[file.Name.Place] = known = (table, own.Warnings);
        }

        foreach (var warning in known.Warnings)
            findings.Warn(warning);
        return known.Table;
    }
}
