using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Muster.Backtests;
using Muster.Data;
using Muster.Scenarios;
using Muster.Settings;
using Muster.Tracking;
using Muster.Uncertainties;
using Muster.Yaml;

namespace Muster;

/// <summary>A project's settings and the data that they name.</summary>
/// <remarks>The data is read on the first run and kept. Runs from several threads take turns.</remarks>
public sealed class Project
{
    /// <summary>The name of the project file in a project's folder.</summary>
    internal const string FileName = "muster.yaml";

    private static readonly JsonSerializerOptions InCode = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.KebabCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
    };

    private readonly Lock running = new();

    private Project(InputFile file, string text)
    {
        File = file;
        var findings = new Findings();
        Plan = new Plan(YamlFile.Read(file.Name, text, findings), new Binder(findings));
        Sources = new Sources(Folder, Plan.Columns.Contains);
    }

    /// <summary>The folder that the project's paths are relative to.</summary>
    public string Folder => Path.GetDirectoryName(File.Path)!;

    internal InputFile File { get; }

    internal Plan Plan { get; }

    internal Sources Sources { get; }

    /// <summary>Reads and checks a project file. Its data is read when it is first run.</summary>
    /// <param name="path">The project file, or the folder that holds <c>muster.yaml</c>.</param>
    /// <exception cref="InputException">The file is missing or has mistakes.</exception>
    public static Project Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var full = Path.GetFullPath(path.Length == 0 || Directory.Exists(path) ? Path.Combine(path, FileName) : path);
        if (!System.IO.File.Exists(full))
        {
            throw new InputException(
                new Place(path),
                Directory.Exists(path) ? $"this folder has no {FileName}." : "there is no such project file or folder.",
                "`muster example` lists projects to start from.");
        }

        var file = new InputFile(Path.GetFileName(full), full);
        return new Project(file, file.ReadText(text =>
        {
            var characters = new char[(int)Math.Min(YamlFile.LongestText, new FileInfo(full).Length) + 1];
            return new string(characters, 0, text.ReadBlock(characters));
        }));
    }

    /// <summary>Checks a project that is held as text.</summary>
    /// <param name="text">What a project file would hold: YAML, or JSON.</param>
    /// <param name="folder">The folder that its paths are relative to; by default the working folder.</param>
    /// <exception cref="InputException">The text has mistakes.</exception>
    public static Project Parse(string text, string folder = ".")
    {
        ArgumentNullException.ThrowIfNull(text);
        const string Name = "project-in-code";
        var path = Path.GetFullPath(Path.Combine(folder, Name));
        return new Project(new InputFile(Name, path) { Given = Encoding.UTF8.GetBytes(text) }, text);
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

    /// <summary>Projects the baseline and every scenario.</summary>
    /// <param name="options">The seed, whether to give intervals, and who is told of progress.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">The data or the settings cannot be used as they are.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public Results Run(RunOptions? options = null, CancellationToken cancellation = default)
    {
        using var alone = running.EnterScope();
        cancellation.ThrowIfCancellationRequested();
        options ??= new RunOptions();
        options.Progress?.Report("Reading the records");
        var previous = Edition.Previous(Plan.Settings, Sources);
        var projection = Open(cancellation);

        var (findings, scenarios) = (new Findings(), new List<ScenarioResult?>());
        foreach (var scenario in Plan.Scenarios)
        {
            options.Progress?.Report($"Counting {scenario.Name} ({scenarios.Count + 1} of {Plan.Scenarios.Count})");
            scenarios.Add(
                findings.Try(() => ScenarioRun.Of(projection, scenario, Plan.Find(scenario.CompareTo), options.Seed)));
        }

        findings.StopOnErrors();
        ScenarioResult[] results = [.. scenarios.OfType<ScenarioResult>()];
        BlendedHeadline.WarnOfNegatives(projection, results);
        var withIntervals = options.Intervals || Plan.Settings.Uncertainty is not null;
        if (withIntervals)
        {
            options.Progress?.Report("Drawing the intervals");
            Uncertainty.Add(projection, results, options.Seed);
        }

        return new Results(this, projection, results, options.Seed)
        {
            // Courts, parole and recall would all be run again for each assumption, which takes minutes.
            Sensitivity = Plan.Settings.Sensitivity ?? (withIntervals && results[0].System.Count == 0)
                ? Sensitivities.Of(projection, options.Progress, cancellation)
                : [],
            AgainstPrevious = previous is null ? null : Comparison.Of(previous, Edition.Of(projection, results[0])),
        };
    }

    /// <summary>Loads the records as they were known at the origin.</summary>
    /// <param name="cancellation">Stops later counting.</param>
    /// <param name="keeps">Columns to keep besides those that the project uses.</param>
    internal Projection Open(CancellationToken cancellation, Func<string, bool>? keeps = null) => new(
        Plan,
        keeps is null ? Sources : new Sources(Folder, name => keeps(name) || Sources.Keeps(name)),
        Plan.Settings.Origin,
        Plan.Settings.Months,
        cancellation);
}
