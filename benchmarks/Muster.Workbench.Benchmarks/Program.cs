using Microsoft.Playwright;
using Muster.Examples;
using Muster.Workbench;

// Timed by the browser's clock: from a slider's input event to the frame after the charts show its result.
const string Move = """
    async (slider, step) => {
      const impact = () => [...document.querySelectorAll('[data-chart]')].at(-1);
      const line = () => JSON.stringify(JSON.parse(impact().dataset.chart).lines);
      const before = line(), start = performance.now();
      slider.stepUp(step);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      while (line() === before) await new Promise(drawn => addEventListener('chartdrawn', drawn, { once: true }));
      await new Promise(painted => requestAnimationFrame(() => setTimeout(painted)));
      return performance.now() - start;
    }
    """;
const int Moves = 20;

var folder = Directory.CreateTempSubdirectory("muster-workbench-");
try
{
    foreach (var file in Example.Named("illinois").Files())
        File.WriteAllBytes(Path.Combine(folder.FullName, file.Name), file.Content);
    await using var server = await Server.Start(folder.FullName, 0, Console.Error.WriteLine, default);
    using var driver = await Playwright.CreateAsync();
    await using var browser =
        await driver.Chromium.LaunchAsync(new() { ExecutablePath = args.FirstOrDefault("/usr/bin/chromium") });
    var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 900 } });
    page.SetDefaultTimeout(120_000);
    await page.GotoAsync(server.Address.AbsoluteUri);

    Console.WriteLine("| Scenario | Slider | Median (ms) | Slowest (ms) | Interval after (s) |");
    Console.WriteLine("|---|---|---:|---:|---:|");
    await Time(page, null, "Change in time inside");
    await Time(page, "credit", "Uptake");
    await Time(page, "divert", "Start date");
    await Time(page, "elderly", "Age");
    await Time(page, "reform-bill", "Uptake");
}
finally
{
    folder.Delete(recursive: true);
}

static async Task Time(IPage page, string? copied, string name)
{
    await page.Locator("[data-state=ready]").WaitForAsync();
    if (copied is not null)
    {
        await page.Locator(".choices label", new() { Has = page.GetByText(copied, new() { Exact = true }) })
            .ClickAsync();
    }

    await page.GetByText(copied is null ? "New scenario" : "Adjust a copy").ClickAsync();
    await page.GetByText("not saved").WaitForAsync();
    var ranged = page.Locator(".answer", new() { HasText = "90% range" });
    await ranged.WaitForAsync();

    var slider = page.GetByRole(AriaRole.Slider, new() { Name = name, Exact = true }).First;
    var times = new List<double>();
    for (var move = 0; move < Moves; move++)
        times.Add(await slider.EvaluateAsync<double>(Move, move < Moves / 2 ? -1 : 1));
    var clock = System.Diagnostics.Stopwatch.StartNew();
    await ranged.WaitForAsync();
    times.Sort();
    Console.WriteLine(
        $"| {copied ?? "a cut for everyone"} | {name} | {times[Moves / 2]:F0} | {times[^1]:F0} "
        + $"| {clock.Elapsed.TotalSeconds:F1} |");
    await page.GetByText("Discard").ClickAsync();
}
