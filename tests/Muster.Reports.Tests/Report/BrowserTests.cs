using Microsoft.Playwright;

namespace Muster.Reports.Tests;

public class BrowserTests(Chromium chromium)
{
    private const string Markup = "</script><img src=x onerror=alert(1)>";

    [Fact]
    public async Task The_report_draws_every_chart_offline_with_no_error_and_no_serious_barrier_and_fits_a_phone()
    {
        using var saved = new Saved(SteadyPrison.With(ReportTests.Full), Formats.Html);
        await using var visit = await chromium.Open(saved.Report);
        var page = visit.Page;

        Assert.InRange(saved.Charts.Count, 7, 20);
        Assert.Equal(saved.Charts.Count,
            await page.Locator(".plot svg:has(path[stroke-width='2.25'], path[fill='#12436d'])").CountAsync());
        await page.EvaluateAsync("document.querySelector('details').open = true");
        Assert.Empty(await visit.SeriousViolations());

        await page.SetViewportSizeAsync(340, 700);
        await page.WaitForFunctionAsync("document.querySelector('.plot svg').getAttribute('width') < 340");
        Assert.Equal(340, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await AssertCutNumbersAreBlurred(page);
        Assert.Empty(visit.Errors);
        Assert.Equal([new Uri(saved.Report).AbsoluteUri], visit.Requests);
    }

    [Fact]
    public async Task An_impact_statement_prints_alone_on_one_page_or_with_its_title_on_each()
    {
        using var saved = new Saved(SteadyPrison.With(ReportTests.Full), Formats.Html);
        await using var visit = await chromium.Open(saved.Report);
        await visit.Page.EvaluateAsync("window.print = () => {}; 0");

        await visit.Page.GetByLabel("Print: dos").PressAsync("Enter");
        await visit.Page.EmulateMediaAsync(new() { Media = Media.Print });

        Assert.Equal(["dos"], (await visit.Page.Locator("main :is(h2, h3):visible").AllInnerTextsAsync())
            .Select(text => text.Trim()));
        var pdf = await visit.Page.PdfAsync(new() { Format = "Letter" });
        Assert.Equal(1, pdf.AsSpan().Count("/Type /Page\n"u8));

        // A PDF's text is compressed but its links are not, so a link marks the title. A title that is not
        // repeated leaves one link. Chromium writes each copy of a repeated one again for every page.
        await visit.Page.GetByLabel("Print: dos").EvaluateAsync("""
            button => {
              button.click();
              button.parentElement.querySelector('h3').innerHTML = '<a href="https://title.invalid/">dos</a>';
            }
            """);
        var small = await visit.Page.PdfAsync(new() { Format = "A5" });
        var pages = small.AsSpan().Count("/Type /Page\n"u8);
        Assert.InRange(pages, 2, 4);
        Assert.InRange(small.AsSpan().Count("/URI (https://title"u8), pages, pages * pages);
    }

    [Fact]
    public async Task Markup_and_formulas_in_a_users_names_stay_text_in_every_format()
    {
        var stays = SteadyPrison.Stays.Text.Replace("Black", Markup, StringComparison.Ordinal)
            .Replace("White", "=1+1", StringComparison.Ordinal);
        var yaml = SteadyPrison.ProjectFile.Replace("[sex]", "[race]", StringComparison.Ordinal)
            .Replace("court", $"'{Markup}'", StringComparison.Ordinal)
            + $"title: '{Markup}'\ncost: {{ average: 1, currency: '{Markup}' }}\n"
            + SteadyPrison.Bill($"stay: -30 days, where: 'race = \"{Markup}\"'")
                .Replace("bill", $"'{Markup}'", StringComparison.Ordinal);
        using var saved = new Saved(new ScratchProject(yaml, ("stays.csv", stays)));
        await using var visit = await chromium.Open(saved.Report);

        await visit.Page.Locator("#scenarios .plot").First.HoverAsync();

        await Assertions.Expect(visit.Page.Locator("#scenarios .tip")).ToContainTextAsync(Markup);
        Assert.Equal(Markup, await visit.Page.TitleAsync());
        Assert.Equal(0, await visit.Page.Locator("img").CountAsync());
        Assert.Empty(visit.Errors);
        Assert.Superset(
            new HashSet<string> { Markup, "'=1+1" }, saved.Csv("population").Select(row => row["category"])
                .ToHashSet());
        Assert.Superset(
            new HashSet<object> { Markup, "=1+1" }, saved.Sheets()["population"].Select(row => row[3]).ToHashSet());
    }

    /// <summary>A wide table is scrolled until its edge cuts through the last figure of its first row.</summary>
    private static async Task AssertCutNumbersAreBlurred(IPage page)
    {
        var table = page.Locator("#capacity .table .scroll");
        var cell = table.Locator("tbody tr").First.Locator("td").Last;
        await Assertions.Expect(table).ToHaveAttributeAsync("data-hint", "Scroll for more columns →");

        await table.EvaluateAsync("table => table.scrollLeft = table.scrollWidth - table.clientWidth - 5");
        await Assertions.Expect(cell).ToHaveCSSAsync("filter", "blur(3.5px)");

        await table.EvaluateAsync("table => table.scrollLeft = table.scrollWidth");
        await Assertions.Expect(cell).ToHaveCSSAsync("filter", "none");
        await Assertions.Expect(table).ToHaveAttributeAsync("data-hint", "← Scroll for more columns");
    }
}
