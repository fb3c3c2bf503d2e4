using Microsoft.Playwright;
using Muster.Cli.Tests;
using static Microsoft.Playwright.Assertions;

namespace Muster.Workbench.Tests.Pages;

public sealed class ScreenTests(Chromium chromium) : OnScreen(chromium)
{
    [Fact]
    public async Task A_scenario_built_and_saved_on_the_page_gives_the_same_numbers_in_a_run()
    {
        await Open();
        await Expect(Sentence).ToContainTextAsync("from 120 on 31 December 2023 to 240 in December 2026");
        await Button("New scenario").ClickAsync();
        await Button("wing").ClickAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "south" }).ClickAsync();
        await Expect(Page.Locator(".matches")).ToContainTextAsync("84 inside now");
        await Page.GetByLabel("What changes").SelectOptionAsync("Admissions, by a percentage");
        await Slider("Change in admissions").FillAsync("-50");
        await Slider("Uptake").FillAsync("50");
        await Slider("Start date").FillAsync("24");

        // A quarter of 7 a month, through 2026. The bed-years are 1.75 × (1 + 2 + … + 12) / 12, at $1,000 each.
        await Expect(Sentence).ToContainTextAsync("21 fewer people");
        await Expect(Sentence).ToContainTextAsync("saving $11,400");
        await Expect(Sentence).ToContainTextAsync("90% range");
        Assert.Empty(await Visit.SeriousViolations());
        var shown = Served.State.Scene.Answer.Shown.Population();
        await Button("Save to muster.yaml").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Radio, new() { Name = "proposal" })).ToBeCheckedAsync();

        Assert.Equal(0, Invocation.Of("run", Files.Folder, "--format", "csv").ExitCode);
        var run = File.ReadLines(Files["results/population.csv"]).Select(line => line.Split(','))
            .Where(row => row is ["proposal", _, "total", ..]).Select(row => row[4]);
        Assert.Equal(shown.Select(Tables.Numeral.Text), run);
        Assert.StartsWith(
            SmallPrison.Yaml + "\n  - name: proposal\n", File.ReadAllText(Files[ProjectSettings.FileName]));
    }

    [Fact]
    public async Task Earned_credit_slides_in_days_a_month()
    {
        await Open();
        await Button("New scenario").ClickAsync();
        await Page.GetByLabel("What changes").SelectOptionAsync("Credit earned for time served");
        await Slider("Credit earned").FillAsync("30");

        // 731 days become 368, so on 31 December the admissions of 12 months are inside, in place of 24.
        await Expect(Page.GetByLabel("Credit earned, typed")).ToHaveValueAsync("30 days a month");
        await Expect(Sentence).ToContainTextAsync("120 fewer people");
    }

    [Fact]
    public async Task A_whole_bill_can_be_built_and_saved_by_keyboard_alone()
    {
        Files.Write(ProjectSettings.FileName, SmallPrison.WithCaseloads);
        await Open(rest: Timeout.InfiniteTimeSpan);
        await TabTo(Button("New scenario"), "Enter");
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Name = "New scenario" })).ToBeFocusedAsync();
        await TabTo(Button("offence"), "Space");
        await TabTo(Page.GetByRole(AriaRole.Checkbox, new() { Name = "robbery" }), "Space");
        await TabTo(Slider("Change in time inside"), "ArrowLeft", "ArrowLeft");
        await TabTo(Slider("Uptake"), "ArrowLeft");
        await TypeIn(Page.GetByLabel("End date"), "2025-03-31");
        await TabTo(Page.GetByText("More options"), "Enter");
        await TypeIn(Page.GetByLabel("Cut nobody below"), "10 months");
        await TabTo(Page.GetByLabel("Those kept out or let out join"), "End");
        await TabTo(Button("+ Add another change"), "Enter");
        await TabTo(Page.GetByLabel("What changes").Nth(1), "End");
        await TypeIn(Page.GetByLabel("Change in revocations, typed"), "−50%");
        await TypeIn(Page.GetByLabel("Short name"), "hb-7");
        await Expect(Page.Locator("[data-state=ready] #shown")).ToContainTextAsync("hb-7");
        Assert.Empty(await Visit.SeriousViolations());
        await TabTo(Button("Save to muster.yaml"), "Enter");
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Name = "Scenarios" })).ToBeFocusedAsync();

        Assert.EndsWith(
            """
              - name: hb-7
                changes:
                  - where: offence = "robbery"
                    from: 2024-04-01
                    until: 2025-03-31
                    uptake: 99%
                    floor: 10 months
                    stay: -70 days
                    to: probation
                  - from: 2024-04-01
                    caseload: parole
                    revocations: -50%

            """,
            File.ReadAllText(Files[ProjectSettings.FileName]));
    }

    [Fact]
    public async Task Scenarios_can_be_divided_compared_solved_and_followed_for_one_person()
    {
        await Open();
        await Page.GetByRole(AriaRole.Radio, new() { Name = "divert" }).ClickAsync();
        await Page.GetByLabel("Divide by").SelectOptionAsync("wing");
        await Expect(Row("north")).ToHaveTextAsync(["36", "36", "-36", "-50.0%"]);

        await Button("Compare").ClickAsync();
        await Expect(Row("north")).ToHaveTextAsync(["72", "-36 (-50.0%)"]);
        await Page.GetByLabel("Divide by").SelectOptionAsync("nothing");
        await Expect(Row("divert")).ToContainTextAsync(["168", "-72"]);

        // 36 of the 144 thieves.
        await Button("Solve").ClickAsync();
        await Page.GetByLabel("People", new() { Exact = true }).FillAsync("204");
        await Button("Find the size").ClickAsync();
        await Expect(Page.Locator(".outcome")).ToContainTextAsync("-25%");
        Assert.Empty(await Visit.SeriousViolations());
        await Button("Use this value").ClickAsync();
        await Expect(Sentence).ToContainTextAsync("36 fewer people");

        // Half of the thieves who are inside leave 60 days sooner.
        await Page.GetByLabel("What changes").SelectOptionAsync("Time inside, by a length");
        await Page.GetByLabel("Applies to").SelectOptionAsync("both");
        await Slider("Uptake").FillAsync("50");
        await Button("One person").ClickAsync();
        await Page.GetByLabel("The person’s id").FillAsync("P110");
        await Button("Look up").ClickAsync();
        await Expect(Page.Locator(".outcome .value"))
            .ToHaveTextAsync(["1 December 2025", "2 October 2025", "60 days sooner"]);
        await Expect(Page.Locator(".outcome")).ToContainTextAsync("The chance of this is 50%");
    }

    [Fact]
    public async Task A_driver_is_moved_for_the_cells_of_its_own_figures()
    {
        Files.Write("counts.csv", "date,sex,wing,count\n2023-12-31,male,north,900\n2023-12-31,female,south,100");
        Files.Write(
            "remands.csv", "year,sex,cases,remanded,mean_months\n2023,male,9000,5400,2\n2023,female,1000,600,2");
        Files.Write(ProjectSettings.FileName, """
            origin: 2023-12-31
            data: { counts: counts.csv }
            uncertainty: { method: fan, a: 1, b: 0.5 }
            groups:
              - name: remand
                level: { method: little, file: remands.csv, cases: &last { years: 1 }, share: *last, time: *last }
            """);
        await Open();
        await Button("New scenario").ClickAsync();
        await Button("wing").ClickAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "north" }).ClickAsync();
        await Expect(Page.Locator(".matches")).ToContainTextAsync("900 inside now");

        await Page.GetByLabel("What changes").SelectOptionAsync("Time on remand, by a percentage");
        await Expect(Button("wing")).ToHaveCountAsync(0);
        await Button("sex").ClickAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "female" }).ClickAsync();

        // 600 a year for two months each fill 100 beds, and the slider starts at a tenth less.
        await Expect(Sentence).ToContainTextAsync("10 fewer people");
    }

    [Fact]
    public async Task A_mistake_in_the_file_is_shown_with_its_line_while_the_last_result_stays()
    {
        await Open();
        Files.Write(ProjectSettings.FileName, SmallPrison.Yaml.Replace("horizon: 3", "horizn: 2"));
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("muster.yaml, line 4");
        await Expect(Page.Locator(".mistakes pre")).ToHaveTextAsync("horizn: 2 years");
        await Expect(Sentence).ToContainTextAsync("December 2026");

        Files.Write(ProjectSettings.FileName, SmallPrison.Yaml.Replace("horizon: 3", "horizon: 2"));
        await Expect(Sentence).ToContainTextAsync("December 2025");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Markup_in_a_title_or_a_category_stays_text()
    {
        const string Markup = "</script><img src=x onerror=alert(1)>";
        Files.Write(ProjectSettings.FileName, SmallPrison.Yaml.Replace("Small prison", Markup));
        Files.Write("stays.csv", SmallPrison.Stays(Markup));
        await Open();
        await Button("New scenario").ClickAsync();
        await Button("offence").ClickAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = Markup }).ClickAsync();
        await Expect(Page.Locator(".matches")).ToContainTextAsync("48 inside now");
        await Page.GetByLabel("Divide by").SelectOptionAsync("offence");
        await Expect(Page.Locator(".key").First).ToContainTextAsync(Markup);
        await Served.Until(scene => !scene.Answer.AwaitsRanges);
        await Page.Locator(".plot").First.HoverAsync();

        await Expect(Page.Locator(".tip").First).ToContainTextAsync(Markup);
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
    }

    private ILocator Slider(string name) => Page.GetByRole(AriaRole.Slider, new() { Name = name });

    private async Task TypeIn(ILocator box, string text)
    {
        await TabTo(box, "Control+a");
        await Page.Keyboard.InsertTextAsync(text);
        await Page.Keyboard.PressAsync("Enter");
    }

    private async Task TabTo(ILocator control, params string[] keys)
    {
        const string Way = """
            one => one === document.activeElement ? null
              : one.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_PRECEDING ? 'Tab'
              : 'Shift+Tab'
            """;
        await Expect(control).ToBeVisibleAsync();
        for (var tabs = 0; await control.EvaluateAsync<string>(Way) is { } tab; tabs++)
        {
            Assert.True(tabs < 30, "Tab does not lead to the control.");
            await Page.Keyboard.PressAsync(tab);
        }

        foreach (var key in keys)
            await Page.Keyboard.PressAsync(key);
    }
}
