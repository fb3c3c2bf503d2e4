using System.Collections.Concurrent;
using System.Text;
using Muster.Examples;

namespace Muster.Cli.Tests;

/// <summary>An example's own project file, with fewer of its invented records where it has very many.</summary>
internal static class SmallExample
{
    private static readonly ConcurrentDictionary<(string, double), List<ExampleFile>> Known = [];

    public static ScratchProject Write(string name, double scale = 0.02)
    {
        var files = Known.GetOrAdd((name, scale), _ => name == "illinois"
            ? (Example.Named(name) with { Invent = new Illinois(scale).Files }).Files()
            : Example.Named(name).Files());
        return new ScratchProject("", files.Select(file => (file.Name, Encoding.UTF8.GetString(file.Content))));
    }
}
