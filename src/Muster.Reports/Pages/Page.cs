using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Muster.Reports;

/// <summary>Renders a component, which has a <see cref="Frame"/>, as one HTML file that needs nothing else.</summary>
internal static class Page
{
    /// <summary>The component and its parts take the view and the words with <c>@inject</c>.</summary>
    public static void Write<TPage>(object view, Words words, Stream stream)
        where TPage : IComponent
    {
        using var services = new ServiceCollection().AddSingleton(view.GetType(), view).AddSingleton(words)
            .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All)).BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        using var text = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        renderer.Dispatcher.InvokeAsync(async () =>
        {
            var page = await renderer.RenderComponentAsync<TPage>();
            if (words == Words.English)
                page.WriteHtmlTo(text);
            else
                await text.WriteAsync(Untranslated.InHtml(page.ToHtmlString()));
        }).GetAwaiter().GetResult();
    }
}
