using Microsoft.Playwright;
using Muster.Cli.Tests;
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
        Example.Named(name).Files().ForEach(file => File.WriteAllBytes(Files[file.Name], file.Content));
        await Open(width: 375);
        await Button("New scenario").ClickAsync();

        await Expect(Page.Locator(".readout")).ToContainTextAsync(new System.Text.RegularExpressions.Regex("^-[1-9]"));
        await Expect(Page.Locator(".plot svg")).ToHaveCountAsync(2);
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task A_driver_is_moved_for_the_cells_of_its_own_figures()
    {
        Example.Named("colombia").Files().ForEach(file => File.WriteAllBytes(Files[file.Name], file.Content));
        var yaml = File.ReadAllText(Files[Project.FileName]);
        Files.Write(Project.FileName, yaml[..yaml.IndexOf("scenarios:", StringComparison.Ordinal)]);
        await Open();
        await Button("New scenario").ClickAsync();
        await Button("status").ClickAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "sentenced" }).ClickAsync();

        // A rate moves remand and sentenced together, so it cannot be picked out by status.
        await Page.GetByLabel("What changes").SelectOptionAsync("Change the rate of trial, by a percentage");
        await Expect(Button("status")).ToHaveCountAsync(0);
        await Button("sex").ClickAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "female" }).ClickAsync();
        await Button("Save to muster.yaml").ClickAsync();

        await Expect(Page.GetByRole(AriaRole.Radio, new() { Name = "proposal" })).ToBeCheckedAsync();
        Assert.Matches(
            "where: sex = \"female\"\n +from: .*\n +trial-rate: \\+20%", File.ReadAllText(Files[Project.FileName]));
    }
}
