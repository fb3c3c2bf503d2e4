namespace Muster.Testing;

/// <summary>Finds files in the checkout, and the real data that lies beside it.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    public static string Path(string relative) => System.IO.Path.GetFullPath(relative, Root);

    /// <summary>A path under <c>../shared</c>. Without it the test is skipped, or fails when <c>CI=true</c>.</summary>
    public static string Shared(string relative)
    {
        var path = Path($"../shared/{relative}");
        if (!System.IO.Path.Exists(path))
        {
            var reason = $"Needs ../shared/{relative}, real data that may not be redistributed.";
            Assert.False(Environment.GetEnvironmentVariable("CI") == "true", reason);
            Assert.Skip(reason);
        }

        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(System.IO.Path.Combine(folder.FullName, "Muster.slnx")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
