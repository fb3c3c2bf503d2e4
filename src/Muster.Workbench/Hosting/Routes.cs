using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Reply = Microsoft.AspNetCore.Http.Results;

namespace Muster.Workbench;

/// <summary>What is served beside the page. The names are fixed: no request can name a file on disk.</summary>
internal static class Routes
{
    public const string Report = "report.html";
    public const string Workbook = "results.xlsx";

    private const string Script = "text/javascript; charset=utf-8";

    public static void Map(IEndpointRouteBuilder site, WorkbenchState state)
    {
        Serve("_framework/blazor.web.js", _ => Reply.Text(Embedded("blazor.web.js"), Script));
        Serve("charts.js", _ => Reply.Text(PageAssets.Script, Script));
        Serve("workbench.js", _ => Reply.Text(Embedded("workbench.js"), Script));
        Serve("style.css", _ => Reply.Text(PageAssets.Style + Embedded("workbench.css"), "text/css; charset=utf-8"));
        Serve(
            Report,
            stop => Download(state, all => ResultFiles.Report(all, Path.Combine(state.Folder, "results")), stop));
        Serve(Workbook, stop => Download(state, ResultFiles.Workbook, stop));

        void Serve(string name, Func<CancellationToken, IResult> reply) =>
            site.MapGet(name, context => reply(context.RequestAborted).ExecuteAsync(context));
    }

    private static string Embedded(string name)
    {
        using var text = new StreamReader(typeof(Routes).Assembly.GetManifestResourceStream(name)!);
        return text.ReadToEnd();
    }

    /// <summary>The file that <c>muster run</c> would write now, with intervals if the data allows them.</summary>
    private static IResult Download(WorkbenchState state, Func<Published, Output> file, CancellationToken stop)
    {
        try
        {
            var project = Project.Load(state.ProjectFile);
            var results = new Findings().Try(() => project.Run(new RunOptions { Intervals = true }, stop))
                ?? project.Run(null, stop);
            var (output, content) = (file(new Published(results)), new MemoryStream());
            output.Write(content);
            return Reply.File(content.ToArray(), "application/octet-stream", output.Name);
        }
        catch (InputException refusal)
        {
            return Reply.Text(refusal.Message, "text/plain; charset=utf-8", null, StatusCodes.Status409Conflict);
        }
    }
}
