namespace Muster.Cli.Tests;

public sealed class CoresTests
{
    [Fact]
    public void A_seed_gives_the_same_bytes_on_any_number_of_cores()
    {
        using var project = SmallExample.Write("illinois");

        var (one, five) = (FilesOn(1), FilesOn(5));

        Assert.Contains("intervals.csv", one.Keys);
        Assert.Equal(one, five);

        Dictionary<string, string> FilesOn(int cores)
        {
            var run = Invocation.Under(
                ["run", project.Folder, "--format", "csv", "--intervals", "--seed", "7", "--out", project[$"{cores}"]],
                ("DOTNET_PROCESSOR_COUNT", $"{cores}"));
            Assert.True(run.ExitCode == 0, run.Messages);
            return Directory.GetFiles(project[$"{cores}"]).ToDictionary(Path.GetFileName, File.ReadAllText);
        }
    }
}
