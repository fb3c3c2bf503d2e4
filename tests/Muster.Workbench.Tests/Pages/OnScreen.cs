using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Muster.Workbench.Tests.Pages;

/// <summary>A test with the workbench open in a browser. Each class of them runs beside the others.</summary>
public abstract class OnScreen(Chromium chromium) : IAsyncLifetime
{
    private protected ScratchProject Files { get; } = SmallPrison.Project();

    private protected Served Served { get; private set; }

    protected Visit Visit { get; private set; }

    protected IPage Page => Visit.Page;

    protected ILocator Sentence => Page.Locator(".answer");

    public ValueTask InitializeAsync()
    {
        SetDefaultExpectTimeout(30_000);
        return default;
    }

    /// <summary>No test may leave an error in the console, or a request to anywhere else.</summary>
    public async ValueTask DisposeAsync()
    {
        var (errors, requests) = (Visit?.Errors ?? [], Visit?.Requests ?? []);
        await (Visit?.DisposeAsync() ?? default);
        await (Served?.DisposeAsync() ?? default);
        Files.Dispose();
        GC.SuppressFinalize(this);
        Assert.Empty(errors);
        Assert.All(requests, request => Assert.StartsWith(Served.Address.AbsoluteUri, request));
    }

    protected async Task Open(int width = 1280, TimeSpan? rest = null)
    {
        Served = await Served.From(Files.Folder, rest);
        Visit = await chromium.Open(Served.Address.AbsoluteUri, width);
        await Expect(Page.Locator(".screen")).ToHaveAttributeAsync("data-state", "ready");
    }

    protected ILocator Row(string heading) => Page.Locator($"figure.table tr:has(th:text-is('{heading}')) td");

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });
}
