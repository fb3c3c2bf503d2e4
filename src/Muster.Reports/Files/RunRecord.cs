using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Muster.Reports;

/// <summary><c>run.json</c>: what is needed to reproduce a run.</summary>
internal static class RunRecord
{
    public const string Name = "run.json";

    public static string Version => typeof(Project).Assembly.GetName().Version!.ToString(3);

    /// <summary>The command that gives these results again.</summary>
    public static string Command(Results results) =>
        $"muster run {results.Inputs[0].Name}{Chosen(results)}{(HasIntervals(results) ? " --intervals" : "")} "
        + $"--seed {results.Seed}";

    public static void Write(Published published, IEnumerable<string> outputs, Stream stream)
    {
        var results = published.Results.Whole;
        var warnings = results.Warnings.Select(warning => $"{warning}".Replace("\n ", "", StringComparison.Ordinal));
        WriteJson(stream, new JsonObject
        {
            ["format"] = ProjectSettings.CurrentFormat,
            ["version"] = Version,
            ["seed"] = results.Seed,
            ["intervals"] = HasIntervals(results),
            ["settings"] = SettingsJson.Of(results.Settings),
            ["written"] = results.Settings.Written.Json,
            ["inputs"] =
                List(published.Inputs.Select(one => new JsonObject { ["name"] = one.Name, ["sha256"] = one.Sha256 })),
            ["learned"] = List(results.Facts.Sentences().Select(fact => (JsonNode)fact)),
            ["warnings"] = List(warnings.Select(warning => (JsonNode)warning)),
            ["outputs"] = List(outputs.Select(name => (JsonNode)name)),
        });
    }

    public static void WriteJson(Stream stream, JsonNode content)
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(stream, options))
            content.WriteTo(writer);
        stream.WriteByte((byte)'\n');
    }

    /// <summary>The files that the last run into a folder wrote; none if it cannot be told.</summary>
    public static IEnumerable<string> OutputsIn(string folder)
    {
        var path = Path.Combine(folder, Name);
        try
        {
            return File.Exists(path) && JsonNode.Parse(File.ReadAllText(path)) is JsonObject run
                && run["outputs"] is JsonArray names
                ? [.. names.Select(name => $"{name}").Where(name => name.Length > 0 && name == Path.GetFileName(name))]
                : [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    /// <summary>The flags that pick a run's scenarios, if it has only some of the project's.</summary>
    private static string Chosen(Results results) => results.All.Count > results.Settings.Scenarios.Length
        ? ""
        : string.Concat(results.Scenarios.Skip(1).DefaultIfEmpty(ScenarioSettings.Baseline)
            .Select(name => $" --scenario {(name.Any(char.IsWhiteSpace) ? $"\"{name}\"" : name)}"));

    private static bool HasIntervals(Results results) => results.All[0].Intervals is not null;

    private static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);
}
