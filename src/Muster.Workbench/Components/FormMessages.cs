using System.Text.RegularExpressions;

namespace Muster.Workbench;

/// <summary>Messages name a key of the project file or a flag. On the page they name its control.</summary>
internal static partial class FormMessages
{
    /// <summary>A message about a line of the project's files keeps its keys, as it is mended there.</summary>
    public static Problem Of(Problem problem, Scene scene)
    {
        var (words, captions) = (scene.Words, new Captions(scene.Words));
        problem = words.Message(problem);
        if (scene.Session is not null && problem.Place.File is { } file && file != Sketch.Place.File)
            return problem;
        var place = SketchBinding.ChangeAt(problem.Place) is { } change && scene.Question.Sketch?.Changes.Count > 1
            ? new Place(captions.Change(change))
            : problem.Place;
        return new Problem(place, Reword(problem.Message), problem.Remedy is null ? null : Reword(problem.Remedy));

        string Reword(string text) => scene.Session is null
            ? OfSetUp(text, words)
            : Replace(text, words, (key, value, _) => value.Length == 0 ? captions.Control(key)
                : key == "applies-to" && Enum.TryParse<Audience>(value, true, out var audience)
                    ? $"{captions.Setting(key)}: {captions.Audience(audience)}"
                : captions.Control(key) is not null ? new TypedAmount(words).Shown(value)
                : null);
    }

    /// <summary>A message about the files of a first project.</summary>
    public static string OfSetUp(string text, Words words) =>
        Replace(text, words, (key, value, isFlag) => OfSetUp(key, value, isFlag, words));

    private static string Replace(string text, Words words, Func<string, string, bool, string?> label) =>
        Named().Replace(text, match =>
            label(match.Groups["key"].Value, match.Groups["value"].Value, match.Groups["flag"].Success) is { } known
                ? words.Quote(known)
                : match.Value);

    private static string? OfSetUp(string key, string value, bool isFlag, Words words) => (key, value) switch
    {
        ("column", "date=HEADER") => words.Flag("date-column"),
        ("column", [_, ..]) => words.ColumnOf(value.Split('=')[0]),
        ("value", _) => words.ColumnOf("count"),
        ("kind", _) when Enum.TryParse<FileKind>(value, true, out var kind) =>
            $"{words.Flag(key)}: {words.Holding(kind)}",
        ("row" or "sheet", [_, ..]) => $"{words.Flag(key)}: {value.Trim('"')}",
        (_, "") when !isFlag => words.ColumnOf(key) ?? words.Flag(key),
        _ => words.Flag(key),
    };

    /// <summary>`until`, `applies-to: new`, `--row` or `--row Total`.</summary>
    [GeneratedRegex("`((?<flag>--)(?<key>[a-z-]+)( (?<value>[^`]+))?|(?<key>[a-z][a-z_-]*)(:( (?<value>[^`]+))?)?)`")]
    private static partial Regex Named();
}
