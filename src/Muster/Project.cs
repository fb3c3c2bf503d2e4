using System.Data;
using System.Data.Common;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Muster;

/// <summary>A project's settings and the data that they name.</summary>
/// <remarks>The data is read on the first run and kept. Runs from several threads take turns.</remarks>
public sealed class Project
{
    private static readonly JsonSerializerOptions InCode = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.KebabCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
    };

    private readonly Lock running = new();

    private Project(LoadedProject loaded) => Loaded = loaded;

    /// <summary>The folder that the project's paths are relative to.</summary>
    public string Folder => Loaded.Folder;

    internal LoadedProject Loaded { get; }

    internal Plan Plan => Loaded.Plan;

    /// <summary>Reads and checks a project file. Its data is read when it is first run.</summary>
    /// <param name="path">The project file, or the folder that holds <c>muster.yaml</c>.</param>
    /// <exception cref="InputException">The file is missing or has mistakes.</exception>
    public static Project Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new Project(LoadedProject.Load(path));
    }

    /// <summary>Checks a project that is held as text.</summary>
    /// <param name="text">What a project file would hold: YAML, or JSON.</param>
    /// <param name="folder">The folder that its paths are relative to; by default the working folder.</param>
    /// <exception cref="InputException">The text has mistakes.</exception>
    public static Project Parse(string text, string folder = ".")
    {
        ArgumentNullException.ThrowIfNull(text);
        return new Project(LoadedProject.Parse(text, folder));
    }

    /// <summary>Checks a project that is built in code.</summary>
    /// <param name="settings">
    /// The project file's keys, as objects, dictionaries and lists. A property <c>AppliesTo</c> is the key
    /// <c>applies-to</c>, and one that is null is left out. A dictionary's keys stand as they are.
    /// </param>
    /// <param name="folder">The folder that its paths are relative to; by default the working folder.</param>
    /// <exception cref="InputException">The settings have mistakes.</exception>
    public static Project Create(object settings, string folder = ".")
    {
        ArgumentNullException.ThrowIfNull(settings);
        return Parse(JsonSerializer.Serialize(settings, InCode), folder);
    }

    /// <summary>The same project, with some rows in place of a file that it names. They are read at once.</summary>
    /// <param name="name">The file as the project names it, such as <c>stays.csv</c>. It need not exist.</param>
    /// <param name="rows">The rows. The caller closes the reader.</param>
    /// <exception cref="InputException">The project names no such file, or the rows come to more than 1 GB.</exception>
    public Project WithTable(string name, DbDataReader rows)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(rows);
        return new Project(Loaded.With(name, rows));
    }

    /// <summary>The same project, with a table in place of a file that it names. It is read at once.</summary>
    /// <param name="name">The file as the project names it, such as <c>stays.csv</c>. It need not exist.</param>
    /// <param name="table">The table.</param>
    /// <exception cref="InputException">The project names no such file, or the rows come to more than 1 GB.</exception>
    public Project WithTable(string name, DataTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        using var rows = table.CreateDataReader();
        return WithTable(name, rows);
    }

    /// <summary>Projects the baseline and every scenario.</summary>
    /// <param name="options">The seed, whether to give intervals, and who is told of progress.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">The data or the settings cannot be used as they are.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public Results Run(RunOptions? options = null, CancellationToken cancellation = default) =>
        Run(options ?? new RunOptions(), out _, cancellation);

    /// <summary>Read → fit once → count each scenario → intervals → a snapshot.</summary>
    private Results Run(RunOptions options, out Projection projection, CancellationToken cancellation)
    {
        using var alone = running.EnterScope();
        cancellation.ThrowIfCancellationRequested();
        options.Progress?.Report("Reading the records");
        var previous = Edition.Previous(Plan.Settings, Loaded.Sources);
        projection = Open(cancellation);
        var earlier = EarlierOrigins.Of(projection);
        projection = projection.WithHeadline(earlier);
        var scenarios = ScenarioRun.All(projection, options.Seed, withParts: true, options.Progress);
        BlendedHeadline.WarnOfNegatives(projection, scenarios);
        var withIntervals = options.Intervals || Plan.Settings.Uncertainty is not null;
        if (withIntervals)
        {
            options.Progress?.Report("Drawing the intervals");
            scenarios = Uncertainty.Add(projection, scenarios, options.Seed, earlier.Behind(projection));
        }

        // Courts, parole and recall would all be run again for each assumption, which takes minutes.
        var ranks = Plan.Settings.Sensitivity ?? (withIntervals && scenarios[0].System.Count == 0);
        var sensitivity = ranks ? Sensitivities.Of(projection, options.Progress) : [];
        var appraisal = new Appraisal(sensitivity, previous)
        {
            Accounts = options.GivesCauses ? Accounts.OfRun(projection, ScenarioResult.LeadOf(scenarios)) : [],
            Bridge = previous is null ? null : Bridges.Between(previous, projection),
        };
        return projection.Snapshot(Loaded.File, scenarios, options.Seed, appraisal);
    }

    /// <summary>The same project with only some named scenarios, and those that they are compared to.</summary>
    internal Project Only(IEnumerable<string> scenarios) => new(Loaded.Only(scenarios));

    /// <summary>Loads the records as they were known at the origin.</summary>
    /// <param name="cancellation">Stops later counting.</param>
    /// <param name="keeps">Columns to keep besides those that the project uses.</param>
    internal Projection Open(CancellationToken cancellation, Func<string, bool>? keeps = null) =>
        Projection.Open(Plan, keeps is null ? Loaded.Sources : Loaded.Sources.Keeping(keeps), cancellation);

    /// <summary>Says how the files were understood and how sound they are, and tries a run.</summary>
    internal Checkup Check(IProgress<string>? progress = null, CancellationToken cancellation = default) =>
        new(Loaded, sources => TryRun(sources, cancellation), progress);

    /// <summary>A run stops at the first bad rows, so it is tried again without them for what lies beyond.</summary>
    private TrialRun TryRun(Sources sources, CancellationToken cancellation)
    {
        var errors = new List<Problem>();
        Projection? ran = null;
        if (Attempt(() => Run(new RunOptions(), out ran, cancellation)) is { } results)
            return new TrialRun(ran!.Evidence, [], results.Warnings);

        var skipping = Plan.Changed(settings => settings with { BadRows = BadRowRule.Skip });
        var opened = Attempt(() => Projection.Open(skipping, sources, cancellation));
        foreach (var scenario in opened?.Plan.Scenarios ?? [])
            Attempt(() => opened!.Total(scenario));
        Attempt(() => opened?.WithHeadline());
        return new TrialRun(opened?.Evidence, errors, opened?.Findings.Warnings ?? []);

        T? Attempt<T>(Func<T> step)
        {
            try
            {
                return step();
            }
            catch (InputException refusal)
            {
                errors.AddRange(refusal.Problems);
                return default;
            }
        }
    }
}
