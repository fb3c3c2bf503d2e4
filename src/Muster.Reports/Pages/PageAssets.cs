using System.Security.Cryptography;
using System.Text;

namespace Muster.Reports;

/// <summary>The style sheet and script of every page. A report holds them, and the workbench serves them.</summary>
internal static class PageAssets
{
    /// <summary>They share one scope, and each may use those before it.</summary>
    private static readonly string[] Scripts =
        ["look", "axes", "time-chart", "bar-chart", "drawing", "downloads", "printing", "tables"];

    public static string Style { get; } = Read("page.css");

    /// <summary>Apache ECharts, and our script that draws every element with a <c>data-chart</c>.</summary>
    public static string Script { get; } =
        "/*! Apache ECharts, copyright The Apache Software Foundation, under the Apache License 2.0. */\n"
        + $"{Read("echarts.js")};\n(() => {{\n'use strict';\n"
        + $"{string.Concat(Scripts.Select(name => Read($"{name}.js")))}}})();";

    /// <summary>Lets a page run that script alone, and fetch nothing. ECharts styles its drawings inline.</summary>
    public static string Policy { get; } =
        $"default-src 'none'; script-src 'sha256-{Hash(Script)}'; style-src 'unsafe-inline'; img-src data:; "
        + "base-uri 'none'; form-action 'none'";

    private static string Hash(string text) => Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>With the line ends that a browser would give it, or the hash would not match.</summary>
    private static string Read(string resource)
    {
        using var text = new StreamReader(typeof(PageAssets).Assembly.GetManifestResourceStream(resource)!);
        return text.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal);
    }
}
