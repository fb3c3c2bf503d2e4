using System.Data;

namespace Muster.Tests.Faults;

/// <summary>The projects in <c>tests/faults/numbers</c>, and short ways to read their results.</summary>
internal static class Example
{
    public static string Folder(string name) => Repository.Path($"tests/faults/numbers/{name}");

    /// <summary>Runs one, perhaps with the lines of its project file edited.</summary>
    public static Results Run(string name, Func<string[], IEnumerable<string>> edit = null)
    {
        var lines = File.ReadAllLines(Path.Combine(Folder(name), "muster.yaml"));
        return Project.Parse(string.Join('\n', edit?.Invoke(lines) ?? lines), Folder(name)).Run();
    }

    public static double AtHorizon(this Results results, string scenario, string group) =>
        results.Population(scenario, "group", group)[^1];

    /// <summary>A column of a results table, in the rows that meet a filter such as <c>year = 2024</c>.</summary>
    public static double[] Column(this Results results, string table, string column, string filter) =>
        [.. results.Table(table).Select(filter).Select(row => row.Field<double>(column))];
}
