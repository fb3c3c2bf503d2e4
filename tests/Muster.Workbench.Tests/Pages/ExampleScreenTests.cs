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
        // The example's own scenarios and its intervals take long, and are tested elsewhere.
        Example.Named(name).Files().ForEach(file => File.WriteAllBytes(Files[file.Name], file.Content));
        var baseline = File.ReadLines(Files[ProjectSettings.FileName]).TakeWhile(line => line != "scenarios:");
        Files.Write(ProjectSettings.FileName, string.Join('\n', baseline));
        await Open(width: 375, rest: Timeout.InfiniteTimeSpan);
        await Button("New scenario").ClickAsync();

        await Expect(Page.Locator(".readout")).ToContainTextAsync(new Regex("^-[1-9]"));
        await Expect(Page.Locator(".plot svg")).ToHaveCountAsync(2);
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }
}
