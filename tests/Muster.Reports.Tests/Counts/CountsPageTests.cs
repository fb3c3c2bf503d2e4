namespace Muster.Reports.Tests;

public sealed class CountsPageTests(Chromium chromium) : IDisposable
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_forecasts_page_draws_each_series_with_its_components_and_diagnostics()
    {
        var options = new ForecastOptions { Model = "structural(level,slope)", Total = true };

        var text = await Read(new ForecastOutputs(CountsForecast.Of(Counts(), options), new()).Html, charts: 3 * 5);

        Assert.Contains("The total was 1,440 in December 2020.", text);
        Assert.Contains("Ljung–Box", text);
    }

    [Fact]
    public async Task A_backtests_page_gives_the_verdict_and_draws_the_scores_and_each_series()
    {
        var options = new ForecastOptions { Model = "exponential" };
        var backtest = CountsBacktest.Of(Counts(), options, new OriginChoice([]), CancellationToken.None);

        var text = await Read(new CountsBacktestOutputs(backtest, new()).Html, charts: 2 + 2);

        Assert.Contains("The best model is exponential", text);
    }

    private CountsFile Counts()
    {
        var lines = from year in Enumerable.Range(0, 21)
                    from line in new[] { $"{Markup},{500 + 20 * year + year % 4}", $"b,{300 + 12 * year - year % 5}" }
                    select $"{2000 + year},{line}";
        return new CountsFile(scratch.Write("counts.csv", ["year,area,count", .. lines])) { By = ["area"] };
    }

    /// <summary>On a phone's screen, offline, accessible, and with a user's text still text.</summary>
    private async Task<string> Read(Output page, int charts)
    {
        using (var file = File.Create(scratch[page.Name]))
            page.Write(file);
        await using var visit = await chromium.Open(scratch[page.Name], width: 390);

        Assert.Equal(charts, await visit.Page.Locator(".plot svg").CountAsync());
        Assert.False(await visit.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"));
        Assert.Empty(await visit.SeriousViolations());
        Assert.Empty(visit.Errors);
        Assert.Single(visit.Requests);
        var text = await visit.Page.InnerTextAsync("main");
        Assert.Contains(Markup, text);
        return text;
    }
}
