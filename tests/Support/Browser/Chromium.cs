using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Muster.Testing;

/// <summary>The system's Chromium, started when a test first needs it. Take it in a test class's constructor.</summary>
public sealed class Chromium : IAsyncDisposable
{
    /// <summary>The headless shell is the same engine without its windows, and opens a page much sooner.</summary>
    private static readonly string[] Names =
        ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    private static readonly string Executable = (
        from name in Names
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(Start);

    /// <summary>Opens an address or a file. With no browser the test is skipped, or fails if <c>CI=true</c>.</summary>
    public async Task<Visit> Open(string address, int width = 1280, int height = 900)
    {
        if (Executable is null)
        {
            const string Reason = "Needs Chromium on the PATH.";
            Assert.False(Environment.GetEnvironmentVariable("CI") == "true", Reason);
            Assert.Skip(Reason);
        }

        var (_, browser) = await started.Value;
        var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = width, Height = height } });
        context.SetDefaultTimeout(120_000);
        var visit = new Visit(await context.NewPageAsync());
        await visit.Page.GotoAsync(new Uri(address).AbsoluteUri);
        return visit;
    }

    public async ValueTask DisposeAsync()
    {
        if (started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await started.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> Start()
    {
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Executable }));
    }
}
