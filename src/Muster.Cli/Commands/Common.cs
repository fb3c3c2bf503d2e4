using System.CommandLine.Parsing;

namespace Muster.Cli;

/// <summary>Arguments and options that several commands take.</summary>
internal static class Common
{
    public static Argument<string> Project() => new("PROJECT") { Description = "A project file, or its folder." };

    public static Option<string?> Out(string usual) =>
        new("--out") { Description = $"The folder to write to; {usual} by default.", HelpName = "DIR" };

    public static Option<string?> Scenario() =>
        new("--scenario") { Description = "A scenario's name; the baseline by default.", HelpName = "NAME" };

    public static Option<int> Seed() => new("--seed")
    {
        Description = "Seeds whatever is drawn at random.",
        HelpName = "N",
        DefaultValueFactory = _ => new RunOptions().Seed,
    };

    public static Option<DateOnly?> Date(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "DATE",
            CustomParser = result => DateOf(result.Tokens[0].Value, result),
        };

    public static DateOnly? DateOf(string text, ArgumentResult result)
    {
        if (Day.TryParse(text, out var day))
            return Day.ToDate(day);
        result.AddError($"{Phrase.Quote(text)} is not a date. Write year-month-day, as in 2030-06-30.");
        return null;
    }

    /// <summary>The folder that the user named, or else one under the project's <c>results</c>.</summary>
    public static string Folder(string? named, Project project, string within = "") =>
        string.IsNullOrWhiteSpace(named) ? Shortest(Path.Combine(project.Folder, "results", within)) : named;

    /// <summary>A path from the working folder, if it lies beneath it.</summary>
    public static string Shortest(string path) =>
        Path.GetRelativePath(".", path) is var relative && !relative.StartsWith("..", StringComparison.Ordinal)
            ? relative
            : Path.GetFullPath(path);
}
