using Muster.Examples;

namespace Muster.Cli.Tests;

public sealed class ExampleTests
{
    [Fact]
    public void The_examples_are_listed_and_a_misspelt_one_is_suggested()
    {
        var misspelt = Invocation.Of("example", "ilinois");

        Assert.All(Example.All, example => Assert.Contains(example.Name, Invocation.Of("example").Output));
        Assert.Equal(2, misspelt.ExitCode);
        Assert.Contains("Did you mean \"illinois\"?", misspelt.Messages);
    }

    [Fact]
    public void An_example_never_replaces_a_file_that_the_user_has_edited()
    {
        using var project = new ScratchProject("title: Mine");

        var example = Invocation.Of("example", "illinois", project.Folder);

        Assert.Equal(2, example.ExitCode);
        Assert.Equal("title: Mine\n", File.ReadAllText(Assert.Single(Directory.GetFiles(project.Folder))));
    }

    [Fact]
    public void A_tenth_of_the_illinois_example_holds_about_4300_and_stays_steady()
    {
        using var project = SmallExample.Write("illinois", scale: 0.1);

        var results = project.Run();

        Assert.All(results.Population(), people => Assert.InRange(people, 4000, 4700));
        Assert.Equal(3, results.Find("reform-bill").Changes.Count(change => change.Alone[^1] < -10));
        Assert.Contains("invented", results.Title);
    }
}
