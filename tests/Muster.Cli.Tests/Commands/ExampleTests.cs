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
    public void A_tenth_of_the_illinois_example_starts_from_its_open_stays_and_each_reform_frees_beds()
    {
        using var project = SmallExample.Write("illinois", scale: 0.1);

        var results = project.Run();

        var stays = CsvLine.Read(project["invented-stays.csv"]);
        Assert.Equal(stays.Count(stay => stay["released"] == ""), results.Population()[0], 6);
        Assert.Equal(3, results.Find("reform-bill").Changes.Count(change => change.Alone[^1] < -10));
        Assert.Contains("invented", results.Title);
    }
}
