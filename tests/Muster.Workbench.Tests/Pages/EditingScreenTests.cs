using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Muster.Workbench.Tests.Pages;

public sealed class EditingScreenTests(Chromium chromium) : OnScreen(chromium)
{
    private string Text => File.ReadAllText(Files[ProjectSettings.FileName]);

    [Fact]
    public async Task A_double_click_removes_one_change_and_every_step_can_be_undone()
    {
        const string Another = "\n      - { where: wing = \"north\", from: 2025-01-01, admissions: -50% }";
        Files.Write(ProjectSettings.FileName, SmallPrison.Yaml + Another + Another);
        await Open(rest: Timeout.InfiniteTimeSpan);
        await Radio("divert").ClickAsync();
        await Button("Adjust a copy").ClickAsync();

        // The second click comes after the page has put the next change under the pointer.
        var (remove, changes) = (Button("Remove").First, Page.Locator(".change"));
        await remove.ClickAsync();
        await Expect(changes).ToHaveCountAsync(2);
        await Page.Mouse.DownAsync(new() { ClickCount = 2 });
        await Page.Mouse.UpAsync(new() { ClickCount = 2 });
        await Page.GetByLabel("Uptake, typed").First.FillAsync("lots");
        await Page.Keyboard.PressAsync("Tab");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Change 1“Uptake” needs a share");
        await Expect(Page.Locator(".verdict .figures")).ToHaveCSSAsync("opacity", "0.35");
        await Expect(changes).ToHaveCountAsync(2);

        await Button("Discard").ClickAsync();
        await Expect(changes).ToHaveCountAsync(0);
        await Button("Undo").ClickAsync();
        await Expect(Page.GetByLabel("Uptake, typed").First).ToHaveValueAsync("lots");
        await Page.Keyboard.PressAsync("Control+z");
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(changes).ToHaveCountAsync(3);
        await Button("Redo").ClickAsync();

        // A quarter of the north wing's 72 are left.
        await Expect(Sentence).ToContainTextAsync("54 fewer people");
    }

    [Fact]
    public async Task A_saved_scenario_is_edited_renamed_and_deleted_with_the_list_in_sight()
    {
        await Open(rest: Timeout.InfiniteTimeSpan);
        await Radio("divert").ClickAsync();
        await Button("Edit or rename").ClickAsync();
        await Page.GetByLabel("Change in admissions, typed").FillAsync("−25 %");
        await Page.GetByLabel("Short name").FillAsync("milder");
        await Expect(Radio("Baseline")).ToBeInViewportAsync();
        await Radio("divert").ClickAsync();
        await Expect(Sentence).ToContainTextAsync("72 fewer people");
        await Radio("milder (not saved)").ClickAsync();
        await Expect(Sentence).ToContainTextAsync("36 fewer people");
        await Button("Save to muster.yaml").ClickAsync();
        await Expect(Radio("milder")).ToBeCheckedAsync();
        var saved = SmallPrison.Yaml.Replace("divert", "milder").Replace("-50%", "-25%") + "\n";
        Assert.Equal(saved, Text);

        await Button("Delete").ClickAsync();
        await Expect(Page.Locator("[data-state=ready] .notice")).ToContainTextAsync("is deleted");
        Assert.DoesNotContain("milder", Text);
        await Button("Undo").ClickAsync();
        await Expect(Radio("milder")).ToBeCheckedAsync();
        Assert.Equal(saved, Text);
    }

    [Fact]
    public async Task Compare_is_divided_by_race_at_any_year_and_a_second_window_shows_the_same()
    {
        Files.Write(
            "stays.csv",
            SmallPrison.Stays().Replace("wing", "race").Replace("north", "Black").Replace("south", "White"));
        await Open(rest: Timeout.InfiniteTimeSpan);
        await Button("Compare").ClickAsync();
        await Page.GetByLabel("Divide by").SelectOptionAsync("race");
        await Expect(Row("Black")).ToHaveTextAsync(["72", "-36 (-50.0%)"]);
        await Expect(Row("White")).ToHaveTextAsync(["168", "-36 (-21.4%)"]);
        Assert.Empty(await Visit.SeriousViolations());

        var second = await Page.Context.NewPageAsync();
        await second.GotoAsync(Served.Address.AbsoluteUri);
        await Expect(second.Locator("[data-state=ready] .tabs [aria-current]")).ToHaveTextAsync("Compare");
        await Page.GetByLabel("Read at the end of").SelectOptionAsync("2025");
        await Expect(second.Locator("figure.table tr:has(th:text-is('Black')) td"))
            .ToHaveTextAsync(["72", "-18 (-25.0%)"]);
    }

    private ILocator Radio(string name) =>
        Page.GetByRole(AriaRole.Radio, new() { Name = name, Exact = name != "Baseline" });
}
