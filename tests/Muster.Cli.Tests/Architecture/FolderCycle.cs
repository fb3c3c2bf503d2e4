namespace Muster.Cli.Tests;

/// <summary>Finds folders of one floor that depend on each other, directly or through others.</summary>
internal static class FolderCycle
{
    /// <summary>A shortest cycle, with all the types that make each step, or null if there is no cycle.</summary>
    public static string Describe(IEnumerable<(SourceType User, SourceType Used)> uses)
    {
        var steps = uses.Where(use => use.User.Floor == use.Used.Floor && use.User.Folder != use.Used.Folder)
            .OrderBy(use => $"{use.User} {use.Used}")
            .ToLookup(use => (From: use.User.Folder, To: use.Used.Folder));
        var next = steps.ToLookup(step => step.Key.From, step => step.Key.To);
        var cycle = next.Select(from => ShortestWayBack(from.Key, next)).MinBy(way => way?.Length);
        if (cycle is null)
            return null;

        var lines =
            from step in cycle.Zip(cycle.Skip(1))
            from use in steps[step]
            group use.Used by use.User into used
            select $"\n  {used.Key} uses {string.Join(", ", used)}";
        var folders = cycle.Select(folder => folder is "" ? "(root)" : folder);
        return $"These folders form a cycle: {string.Join(" → ", folders)}{string.Concat(lines)}";
    }

    /// <summary>The folders on the way, with <paramref name="start"/> at both ends.</summary>
    private static string[] ShortestWayBack(string start, ILookup<string, string> next)
    {
        var reached = new HashSet<string>();
        var ways = new Queue<string[]>([[start]]);
        while (ways.TryDequeue(out var way))
        {
            if (next[way[^1]].Contains(start))
                return [.. way, start];
            foreach (var folder in next[way[^1]].Where(reached.Add))
                ways.Enqueue([.. way, folder]);
        }

        return null;
    }
}
