using System.Reflection;
using System.Runtime.Loader;

namespace Muster.Reports.Tests;

public sealed class ResultFilesTests : IDisposable
{
    private readonly ScratchProject project = SteadyPrison.With(SteadyPrison.Bill("stay: -30 days"));

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_later_run_removes_the_earlier_ones_files_and_no_others()
    {
        project.Run().Save(project["out"]);
        project.Write("out/backtest.csv", "kept");
        project.Write("out/capacity.csv", "mine");
        project.Write("muster.yaml", SteadyPrison.ProjectFile);

        project.Run().Save(project["out"], Formats.Csv);

        Assert.Equal(
            ["annual.csv", "backtest.csv", "capacity.csv", "learned-admissions.csv", "learned-distribution.csv",
                "learned-shares.csv", "learned-stays.csv", "population.csv", "run.json"],
            Names());
        Assert.Equal("mine\n", File.ReadAllText(project["out/capacity.csv"]));
    }

    [Fact]
    public void A_file_of_the_users_with_the_name_of_a_result_is_never_replaced()
    {
        project.Write("out/population.csv", "mine");

        var refusal = Assert.Throws<InputException>(() => project.Run().Save(project["out"], Formats.Csv));

        Assert.Contains("would replace population.csv", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(["population.csv"], Names());
        Assert.Equal("mine\n", File.ReadAllText(project["out/population.csv"]));
    }

    [Theory]
    [InlineData(Formats.Csv, "")]
    [InlineData(Formats.Xlsx, "SpreadCheetah")]
    [InlineData(Formats.Html, "Microsoft.AspNetCore.Components")]
    public void A_format_loads_only_its_own_library(Formats format, string library)
    {
        var watched = new Watched();
        var files = watched.LoadFromAssemblyPath(typeof(ResultFiles).Assembly.Location)
            .GetType(typeof(ResultFiles).FullName);
        var save = files.GetMethod(nameof(ResultFiles.Save));

        save.Invoke(null, [project.Run(), project["out"], format, CancellationToken.None]);

        Assert.Equal(
            library, string.Concat(watched.Asked.Intersect(["SpreadCheetah", "Microsoft.AspNetCore.Components"])));
    }

    private IEnumerable<string> Names() =>
        Directory.GetFileSystemEntries(project["out"]).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    /// <summary>Holds a fresh copy of an assembly, and notes each other one that it asks for.</summary>
    private sealed class Watched : AssemblyLoadContext
    {
        public System.Collections.Concurrent.ConcurrentBag<string> Asked { get; } = [];

        protected override Assembly Load(AssemblyName assemblyName)
        {
            Asked.Add(assemblyName.Name);
            return null;
        }
    }
}
