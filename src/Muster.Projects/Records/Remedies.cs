using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>The readers name a setting as a project file has it. These name it as it is given elsewhere.</summary>
internal static partial class Remedies
{
    /// <summary>`sheet: Table 1` becomes `--sheet "Table 1"`.</summary>
    public static string AsFlags(string text) => Setting().Replace(text, match => match.Groups["value"].Value switch
    {
        "" => $"`--{match.Groups["name"]}`",
        var value when value.Any(char.IsWhiteSpace) => $"`--{match.Groups["name"]} \"{value}\"`",
        var value => $"`--{match.Groups["name"]} {value}`",
    });

    public static Problem AsFlags(Problem problem) => Reworded(problem, AsFlags);

    public static T WithFlags<T>(Func<T> step) => Rewording(step, AsFlags);

    /// <summary>The other way about, for a project's file: `--repeats last` becomes `repeats: last`.</summary>
    public static Problem AsKeys(Problem problem) => Reworded(problem, AsKeys);

    public static T WithKeys<T>(Func<T> step) => Rewording(step, AsKeys);

    /// <summary>Opens a command's second file, whose sheet has a setting of its own.</summary>
    public static T ForSecondFile<T>(string prefix, Func<T> open) => Rewording(
        open,
        text => text.Contains("`header-line:", StringComparison.Ordinal)
            ? "Put the headers on the file's first line, each with a name of its own."
            : text.Replace("`sheet:", $"`{prefix}-sheet:", StringComparison.Ordinal));

    private static string AsKeys(string text) => Flag().Replace(text, match => match.Groups["name"].Value switch
    {
        "date-column" => "`columns: { date: HEADER }`",
        "value" => "`columns: { count: HEADER }`",
        var name => $"`{name}:{match.Groups["value"]}`",
    });

    private static T Rewording<T>(Func<T> step, Func<string, string> reword)
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Problems.Select(problem => Reworded(problem, reword))]);
        }
    }

    private static Problem Reworded(Problem problem, Func<string, string> reword) =>
        new(problem.Place, reword(problem.Message), problem.Remedy is null ? null : reword(problem.Remedy));

    [GeneratedRegex("`--(?<name>[a-z-]+)(?<value> [^`]+)?`")]
    private static partial Regex Flag();

    [GeneratedRegex("`(?<name>[a-z][a-z-]*):( (?<value>[^`]+))?`")]
    private static partial Regex Setting();
}
