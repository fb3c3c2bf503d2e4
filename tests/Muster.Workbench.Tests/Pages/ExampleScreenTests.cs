using System.Text.RegularExpressions;
using Muster.Examples;
using static Microsoft.Playwright.Assertions;

namespace Muster.Workbench.Tests.Pages;

public sealed class ExampleScreenTests(Chromium chromium) : OnScreen(chromium)
{
    public static TheoryData<string> Examples => [.. Example.All.Select(example => example.Name)];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task Every_example_opens_on_a_phone_and_answers_a_new_scenario(string name)
    {
        Write(name);
        await Open(width: 375);
        await Button("New scenario").ClickAsync();

        await Expect(Page.Locator(".readout")).ToContainTextAsync(new Regex("^-[1-9]"));
        await Expect(Page.Locator(".plot svg")).ToHaveCountAsync(2);
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    /// <summary>Without its scenarios and simulated ranges, which take long and are tested elsewhere.</summary>
    private void Write(string name)
    {
        Example.Named(name).Files().ForEach(file => File.WriteAllBytes(Files[file.Name], file.Content));
        var baseline = File.ReadLines(Files[Project.FileName]).TakeWhile(line => line != "scenarios:")
            .Where(line => !line.StartsWith("uncertainty:", StringComparison.Ordinal));
        Files.Write(Project.FileName, string.Join('\n', baseline) + "\nuncertainty: { method: fan, a: 1, b: 0.5 }");
    }
}
