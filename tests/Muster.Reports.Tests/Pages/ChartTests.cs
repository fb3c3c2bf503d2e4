using System.Xml.Linq;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Playwright;

namespace Muster.Reports.Tests;

public sealed class ChartTests(Chromium chromium) : IDisposable
{
    private const string Markup = "</script><img src=x onerror=alert(1)>{a}";

    private static readonly DateOnly[] Dates = [new(2024, 6, 30), new(2025, 6, 30), new(2026, 6, 30)];

    private static readonly TimeChart Fanned = new(
        "Población", Markup, [new(Markup, Dates, [1000, 1249.6, 1500]), new("b", Dates, [1000, double.NaN, 900])])
    {
        Notation = new() { Nearest = 100 },
        Fan = new(Dates, [new(0.9, [1000, 1100, 1200], [1000, 1450, 1800])]) { ExtrapolatedAfter = Dates[1] },
    };

    private static readonly BarChart Bars =
        new("Bars", "People", "Kind", [Markup], [new("a", [-12]), new("b", [3]), new("c", [5])]) { Horizontal = true };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_charts_table_holds_its_lines_and_ranges()
    {
        var table = Fanned.Table(Words.English);

        Assert.Equal(["Date", Markup, "b", "90% range"], table.Headings);
        Assert.Equal(["Jun 2025", "1,200", "–", "1,100 to 1,500"], table.Rows[1]);
    }

    [Fact]
    public async Task A_chart_has_tooltips_and_downloads_in_which_names_stay_text_and_follows_its_description()
    {
        using (var file = File.Create(scratch["page.html"]))
            Page.Write<Gallery>(new Chart[] { Fanned, Bars }, Spanish.Words, file);
        await using var visit = await chromium.Open(scratch["page.html"]);
        var page = visit.Page;

        await page.Locator(".plot").First.HoverAsync();
        Assert.Equal(
            $"jun 2025{Markup}1.200b–Rango del 90\u00a0%1.100 a 1.500", await page.Locator(".tip").TextContentAsync());
        await page.Locator(".plot").Last.HoverAsync();
        await Assertions.Expect(page.Locator(".tip").Last).ToHaveTextAsync($"{Markup}a-12b3c5");

        var drawing = await page.RunAndWaitForDownloadAsync(() => page.GetByLabel("SVG: Población").ClickAsync());
        Assert.Equal("población.svg", drawing.SuggestedFilename);
        var texts = XDocument.Load(await drawing.PathAsync()).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(text => text.Value).ToHashSet();
        Assert.Superset(new HashSet<string> { "Población", Markup, "Rango extrapolado", "ene 2025" }, texts);
        var image = await page.RunAndWaitForDownloadAsync(() => page.GetByLabel("PNG: Bars").ClickAsync());
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(await image.PathAsync())[1..4]);

        var changed = Bars with { Labels = ["theft"] };
        await page.Locator(".chart").First
            .EvaluateAsync("(chart, json) => chart.dataset.chart = json", changed.Json(Spanish.Words));
        await Assertions.Expect(page.Locator(".plot").First).ToContainTextAsync("theft");

        Assert.Equal(0, await page.Locator("img").CountAsync());
        Assert.Empty(visit.Errors);
    }

    [Fact]
    public async Task Each_step_of_a_waterfall_is_drawn_from_where_the_last_one_ended()
    {
        var steps = new Waterfall("Why", "People", [("a", 300), ("b", -500), ("c", 100)], "All");
        using (var file = File.Create(scratch["page.html"]))
            Page.Write<Gallery>(new Chart[] { steps }, Words.English, file);
        await using var visit = await chromium.Open(scratch["page.html"]);
        await Assertions.Expect(visit.Page.Locator(".plot")).ToContainTextAsync("All");

        var bars = await visit.Page.Locator(".plot path[fill^='#']").EvaluateAllAsync<double[][]>(
            """
            paths => paths.map(path => path.getBoundingClientRect()).filter(box => box.width > 2 && box.height > 10)
              .sort((one, other) => one.top - other.top).map(box => [box.left, box.right])
            """);

        int People(double x) => (int)Math.Round(3 * (x - bars[0][0]) / (bars[0][1] - bars[0][0])) * 100;
        Assert.Equal(
            [(0, 300), (-200, 300), (-200, -100), (-100, 0)], bars.Select(bar => (People(bar[0]), People(bar[1]))));
    }

    private sealed class Gallery : ComponentBase
    {
        [Inject]
        private Chart[] Charts { get; set; }

        [Inject]
        private Words Words { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenComponent<Frame>(0);
            builder.AddComponentParameter(1, nameof(Frame.Title), "Charts");
            builder.AddComponentParameter(2, nameof(Frame.ChildContent), (RenderFragment)Figures);
            builder.CloseComponent();
        }

        private void Figures(RenderTreeBuilder builder) =>
            Array.ForEach(Charts, chart => builder.AddContent(0, Show.Figure(chart, Words)));
    }
}
