using static Muster.Testing.InventedPrison;

namespace Muster.Reports.Tests;

public sealed class TrustPageTests(Chromium chromium)
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    [Fact]
    public async Task A_backtests_page_gives_the_verdict_and_draws_every_method()
    {
        using var project = Prison(Origin, "en");
        var backtest = ProjectBacktest.Run(LoadedProject.Load(project.Folder), [Earlier], 12);
        BacktestFiles.Save(backtest, new TrackRecord(backtest.Rows), project.Folder, CancellationToken.None);

        Assert.Matches(
            "The projection (beats|does not beat) no-change",
            await Read(project[BacktestFiles.PageName], charts: 5 + 1));
    }

    [Fact]
    public async Task A_tracking_page_is_in_the_editions_language()
    {
        using var project = Prison(Earlier, "es");
        project.Run(new RunOptions { Intervals = true }).Save(project["results"], Formats.Csv);
        var track = Track.Of(project["results"], new CountsFile(project["stays.csv"]), "baseline", Origin);
        TrackingFiles.Save(track, project.Folder, CancellationToken.None);

        var text = await Read(project[TrackingFiles.PageName], charts: 1);

        Assert.Contains("El 30 de junio de 2023, el recuento estaba", text);
        Assert.Contains("La diferencia por grupo", text);
    }

    private static ScratchProject Prison(DateOnly origin, string language) => new(
        $$"""
        title: "{{Markup}}"
        origin: {{origin:O}}
        language: {{language}}
        sensitivity: no
        data: { stays: stays.csv }
        groups:
          - { name: "{{Markup}}", where: offence = "Theft", arrivals: replay, stay: observed }
          - { name: others, arrivals: replay, stay: observed }
        """,
        ("stays.csv", Everyone.Export("admitted,released,offence", one => [one.Admitted, one.Released, one.Offence])));

    private async Task<string> Read(string page, int charts)
    {
        await using var visit = await chromium.Open(page, width: 390);

        Assert.Equal((charts, 0),
            (await visit.Page.Locator(".plot svg").CountAsync(), await visit.Page.Locator("img").CountAsync()));
        Assert.Empty(visit.Errors.Concat(await visit.SeriousViolations()));
        Assert.Equal(Markup, await visit.Page.InnerTextAsync("h1"));
        return await visit.Page.InnerTextAsync("main");
    }
}
