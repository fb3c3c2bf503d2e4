using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Muster.Reports;

/// <summary>Renders a component as one HTML file that needs nothing else.</summary>
internal static class Page
{
    /// <summary>The component takes <paramref name="view"/> with <c>@inject</c>.</summary>
    public static void Write<TPage>(object view, Stream stream)
        where TPage : IComponent
    {
        using var services = new ServiceCollection().AddSingleton(view.GetType(), view).BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        using var text = new StreamWriter(stream, leaveOpen: true);
        renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<TPage>()).WriteHtmlTo(text))
            .GetAwaiter().GetResult();
    }

    /// <summary>One of our own scripts or style sheets, to put in the page as it is.</summary>
    public static MarkupString Embed(string tag, string resource)
    {
        using var text = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(resource)!);
        return new MarkupString($"<{tag}>{text.ReadToEnd()}</{tag}>");
    }
}
