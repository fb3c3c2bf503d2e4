using System.Diagnostics;
using Microsoft.Playwright;
using Muster.Workbench;

namespace Muster.Benchmarks;

/// <summary>The budget is about 200 ms from a slider's move to its result on screen.</summary>
internal sealed class Sliders : IBenchmark
{
    private const int Moves = 20;

    /// <summary>By the browser's clock: from the input event to the frame after the charts show its result.</summary>
    private const string Move = """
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

    private static readonly string[] Browsers = ["chromium-headless-shell", "chromium"];

    public string Name => "sliders";

    public string Description => "The workbench on the Illinois example, in the Chromium on the path.";

    public IEnumerable<string> Run(Scratch scratch) => Drive(scratch).GetAwaiter().GetResult();

    private static async Task<string[]> Drive(Scratch scratch)
    {
        Measurement.OfTool(1, "example", "illinois", scratch.Folder);
        var chromium = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .SelectMany(folder => Browsers.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException($"Install {string.Join(" or ", Browsers)}: neither is on the path.");
        await using var server = await Server.Start(scratch.Folder, 0, Console.Error.WriteLine, default);
        using var driver = await Playwright.CreateAsync();
        await using var browser = await driver.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 900 } });
        await page.GotoAsync(server.Address.AbsoluteUri);
        return
        [
            "| Scenario | Slider | Median (ms) | Slowest (ms) | Interval after (s) |",
            "|---|---|--:|--:|--:|",
            await Time(page, null, "Change in time inside"),
            await Time(page, "credit", "Uptake"),
            await Time(page, "divert", "Start date"),
            await Time(page, "elderly", "Age"),
            await Time(page, "reform-bill", "Uptake"),
        ];
    }

    private static async Task<string> Time(IPage page, string? copied, string name)
    {
        await page.Locator("[data-state=ready]").WaitForAsync();
        if (copied is not null)
            await page.Locator(".choices label").GetByText(copied, new() { Exact = true }).ClickAsync();
        await page.GetByText(copied is null ? "New scenario" : "Adjust a copy").ClickAsync();
        await page.Locator(".verdict").GetByText("not saved").WaitForAsync();
        var ranged = page.Locator(".answer", new() { HasText = "90% range" });
        await ranged.WaitForAsync();

        var slider = page.GetByRole(AriaRole.Slider, new() { Name = name, Exact = true }).First;
        var times = new List<double>();
        for (var move = 0; move < Moves; move++)
            times.Add(await slider.EvaluateAsync<double>(Move, move < Moves / 2 ? -1 : 1));
        var clock = Stopwatch.StartNew();
        await ranged.WaitForAsync();
        times.Sort();
        var row = $"| {copied ?? "a cut for everyone"} | {name} | {times[Moves / 2]:F0} | {times[^1]:F0} "
            + $"| {clock.Elapsed.TotalSeconds:F1} |";
        await page.GetByRole(AriaRole.Button, new() { Name = "Discard" }).ClickAsync();
        return row;
    }
}
