using System.IO.Compression;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Muster.Workbench.Tests.Pages;

/// <summary>A folder with no project.</summary>
public sealed class SetUpScreenTests(Chromium chromium) : OnScreen(chromium)
{
    [Fact]
    public async Task A_roster_is_asked_for_its_admissions_and_refused_a_last_day_after_its_data()
    {
        File.Delete(Files[ProjectSettings.FileName]);
        var inside = Enumerable.Range(0, 300).Select(
            person => $"{new DateOnly(2023, 12, 31).AddDays(-2 * person):O},2 years,{"AB"[person % 2]}");
        Files.Write("roster.csv", string.Join('\n', inside.Prepend("Date In,Sentence,Code")));
        await Open(rest: Timeout.InfiniteTimeSpan);
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "roster.csv" }).ClickAsync();
        await Button("Read the files").ClickAsync();
        await Expect(Page.GetByLabel("Date In")).ToHaveValueAsync("admitted");
        await Page.GetByLabel("Code").SelectOptionAsync("race");
        await Page.GetByLabel("Admissions in the last year").FillAsync("1,200");
        await Page.GetByLabel("Last day with data").FillAsync("2024-06-30");
        await Button("Write the project and run").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The data ends on 31 December 2023");
        Assert.Empty(await Visit.SeriousViolations());

        await Page.GetByLabel("Last day with data").FillAsync("2023-12-31");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
        await Button("Write the project and run").ClickAsync();
        await Expect(Page.Locator(".value").First).ToHaveTextAsync("300");
        Assert.Matches(@"race: Code[\s\S]*total: 1200", File.ReadAllText(Files[ProjectSettings.FileName]));
    }

    [Fact]
    public async Task The_words_of_a_log_of_movements_are_asked_for()
    {
        File.Delete(Files[ProjectSettings.FileName]);
        var log = from week in Enumerable.Range(0, 200)
                  let exit = week % 2 == 0 ? "release" : "Z9"
                  from move in new[] { (Days: 0, Word: "admission"), (Days: 70, Word: exit) }
                  where week < 190 || move.Days == 0
                  select $"P{week},{new DateOnly(2020, 1, 6).AddDays(7 * week + move.Days):O},{move.Word}";
        Files.Write("stays.csv", string.Join('\n', log.Prepend("id,date,movement")));
        await Open(rest: Timeout.InfiniteTimeSpan);
        await Button("Read the files").ClickAsync();
        await Page.GetByLabel("Z9").SelectOptionAsync("an exit");
        await Button("Write the project and run").ClickAsync();

        await Expect(Page.Locator(".value").First).ToHaveTextAsync("10");
    }

    [Fact]
    public async Task A_sheet_and_a_row_are_picked_in_Spanish_from_a_table_with_its_dates_across()
    {
        File.Delete(Files[ProjectSettings.FileName]);
        File.Delete(Files["stays.csv"]);
        var dates = Enumerable.Range(1, 155)
            .Select(month => $"{new DateOnly(2011, 1, 1).AddMonths(month).AddDays(-1):O}");
        foreach (var (sheet, people) in new[] { ("north", 500), ("south", 700) })
        {
            Files.Write(
                $".parts/{sheet}.csv",
                $"Place,{string.Join(',', dates)}\nPrison{string.Concat(dates.Select(_ => $",{people}"))}"
                + $"\nJail{string.Concat(dates.Select(_ => $",{people / 10}"))}");
        }

        ZipFile.CreateFromDirectory(Files[".parts"], Files["counts.zip"]);
        Directory.Delete(Files[".parts"], recursive: true);
        await Open(rest: Timeout.InfiniteTimeSpan);
        await Page.GetByLabel("Language").SelectOptionAsync("Español");
        await Page.GetByLabel("Hoja").SelectOptionAsync("south.csv");
        await Button("Leer los archivos").ClickAsync();
        await Expect(Page.Locator(".draft")).ToContainTextAsync("155 fechas");
        await Expect(Page.Locator(".draft select")).ToHaveCountAsync(1);
        await Expect(Page.Locator("#rows option")).ToHaveCountAsync(2);
        await Page.GetByLabel("Fila que se lee").FillAsync("Jail");
        await Button("Escribir el proyecto y ejecutar").ClickAsync();

        await Expect(Page.Locator(".value").First).ToHaveTextAsync("70");
        await Expect(Button("Nuevo escenario")).ToBeVisibleAsync();
    }
}
