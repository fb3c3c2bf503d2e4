using System.CommandLine.Parsing;
using Muster.Examples;

namespace Muster.Cli.Tests;

/// <summary>Runs the manual. <see cref="Snippet"/> says how a page marks what is to be run.</summary>
public sealed class SnippetTests
{
    public static TheoryData<string, int> Marked =>
    [
        .. from page in Directory.GetFiles(Repository.Path("docs"), "*.md")
               .Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md").Order()
           from snippet in Snippet.On(page)
           where snippet is { Project.Length: > 0, Language: "yaml" or "sh" or "python" or "r" }
           select (page, snippet.Line),
    ];

    [Theory]
    [MemberData(nameof(Marked))]
    public void A_snippet_runs_as_written(string page, int line)
    {
        var all = Snippet.On(page);
        var snippet = all.Single(one => one.Line == line);
        using var project = Prepare(all.FindAll(one => one.Project == snippet.Project && one.Line <= line));

        if (snippet.Language == "yaml")
        {
            Assert.DoesNotContain("NO EFFECT", project.Run().Warned());
            return;
        }

        var printed = snippet.Language != "sh" ? Script.Run(snippet, project.Folder) : string.Concat(
            snippet.Text.Replace("\\\n", "").Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(command => Run(command, snippet.Project, project)));
        if (all.Find(one => one.Line > line) is { Language: "text" } shown && shown.Project == snippet.Project)
            Assert.Contains(shown.Text, printed);
    }

    [Theory]
    [InlineData("docs/recipes.md")]
    [InlineData("docs/r-and-python.md")]
    public void Every_recipe_is_marked_to_be_run(string page)
    {
        var snippets = Snippet.On(page);

        Assert.NotEmpty(snippets);
        Assert.All(snippets, snippet => Assert.NotEmpty(snippet.Project));
    }

    [Fact]
    public void The_library_page_shows_only_code_of_the_sample_that_is_run()
    {
        var sample = File.ReadAllText(Repository.Path("samples/BedsFreed/Program.cs"));
        var snippets = Snippet.On("docs/library.md").FindAll(snippet => snippet.Language == "csharp");

        Assert.NotEmpty(snippets);
        Assert.All(snippets, snippet => Assert.Contains(snippet.Text, sample));
    }

    private static ScratchProject Prepare(List<Snippet> above)
    {
        var name = above[^1].Project;
        var project = Example.All.Any(example => example.Name == name) ? SmallExample.Write(name) : new("");
        foreach (var file in above.Where(snippet => snippet.File.Length > 0))
            project.Write(file.File, file.Text);
        if (above.FindLast(snippet => snippet is { Language: "yaml", File: "" }) is { } keys)
            project.Write(ProjectSettings.FileName, keys.Over(File.ReadAllText(project[ProjectSettings.FileName])));
        return project;
    }

    /// <summary>Paths that start with the project's name lead into its scratch folder.</summary>
    private static string Run(string command, string name, ScratchProject project)
    {
        var words = CommandLineParser.SplitCommandLine(command.Split(" #")[0]).ToList();
        Assert.Equal("muster", words[0]);

        var arguments = words.Select(word => word.Split('/')[0] == name ? project.Folder + word[name.Length..] : word);
        var run = Invocation.Of([.. arguments.Skip(1)]);

        Assert.True(run.ExitCode == 0, $"{command}\n{run.Messages}");
        return run.Output.Replace(project.Folder, name);
    }
}
