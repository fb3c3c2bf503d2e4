namespace Muster.Cli;

/// <summary>Arguments and options that several commands take.</summary>
internal static class Common
{
    public static Argument<string> Project() => new("PROJECT") { Description = "A project file, or its folder." };

    public static Option<string?> Out(string usual) =>
        Flag.Text("--out", "DIR", $"The folder to write to; {usual} by default.");

    public static Option<string?> Scenario() =>
        Flag.Text("--scenario", "NAME", "A scenario's name; the baseline by default.");

    public static Option<int?> Seed() =>
        Flag.Whole("--seed", 0, $"Seeds whatever is drawn at random; {RunOptions.UsualSeed} by default.");

    public static Command With(this Command command, params IEnumerable<Option> options)
    {
        foreach (var option in options)
            command.Add(option);
        return command;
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
