namespace Muster.Cli.Tests;

/// <summary>No command replaces a file that it did not write.</summary>
public sealed class UsersFilesTests : IDisposable
{
    private const string Mine = "my own figures";

    private static readonly string Counts = "date,count\n" + string.Join(
        '\n',
        Enumerable.Range(0, 60).Select(month => $"{new DateOnly(2018, 1, 31).AddMonths(month):O},{1000 + month % 7}"));

    /// <summary>An invented admission every week for five years.</summary>
    private static readonly string Stays = "admitted,released\n" + string.Join(
        '\n',
        from week in Enumerable.Range(0, 260)
        let day = new DateOnly(2019, 1, 1).AddDays(7 * week)
        select $"{day:O},{(day.AddDays(300).Year < 2024 ? day.AddDays(300) : null):O}");

    private readonly ScratchProject project = new(
        """
        origin: 2023-12-31
        horizon: 1 year
        data: { stays: stays.csv }
        groups: [{ name: all, arrivals: replay, stay: { method: fixed, length: 300 days } }]
        """,
        ("stays.csv", Stays),
        ("counts.csv", Counts));

    public static TheoryData<string, string> Outputs => new()
    {
        { "run P --format csv", "annual.csv" },
        { "export P --date 2024-01-31", "population.csv" },
        { "export P --date 2024-01-31", "export.json" },
        { "forecast P/counts.csv --model no-change", "forecast.csv" },
        { "forecast P/counts.csv --model no-change", "forecast.json" },
        { "forecast P/counts.csv --model no-change", "forecast.html" },
        { "backtest P/counts.csv --model no-change", "scores.csv" },
        { "backtest P/counts.csv --model no-change", "scores.json" },
        { "backtest P --horizon 1 --origins 2022-12-31", "backtest.csv" },
        { "track R P/counts.csv", "tracking.html" },
    };

    public void Dispose() => project.Dispose();

    [Theory]
    [MemberData(nameof(Outputs))]
    public void A_command_stops_at_a_file_of_the_users_and_replaces_only_its_own(string command, string file)
    {
        Directory.CreateDirectory(project["out"]);
        File.WriteAllText(project[$"out/{file}"], Mine);

        var refused = Run(command, "out");

        Assert.Equal(2, refused.ExitCode);
        Assert.Contains($"would replace {file}", refused.Messages);
        Assert.Equal([Mine], Directory.GetFileSystemEntries(project["out"]).Select(File.ReadAllText));
        File.Delete(project[$"out/{file}"]);
        Assert.Equal((0, 0), (Run(command, "out").ExitCode, Run(command, "out").ExitCode));
    }

    [Fact]
    public void Real_records_put_in_place_of_an_export_are_not_replaced()
    {
        Run("export P --date 2024-01-31", "out");
        File.WriteAllText(project["out/population.csv"], Mine);

        Assert.Contains("would replace population.csv", Run("export P --date 2024-02-29", "out").Messages);
        Assert.Equal(Mine, File.ReadAllText(project["out/population.csv"]));
    }

    [Theory]
    [InlineData("out")]
    [InlineData("results/export-2024-12-31")]
    public void An_export_that_has_no_record_is_still_known(string folder)
    {
        Run("export P --date 2024-12-31", folder);
        File.Delete(project[$"{folder}/export.json"]);

        Assert.Equal(0, Run("export P --date 2024-12-31", folder).ExitCode);
    }

    [Theory]
    [InlineData("out", "linked/forecast.csv")]
    [InlineData("linked", "out/forecast.csv")]
    [InlineData("out", "alias.csv")]
    public void An_input_is_known_through_links(string folder, string input)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs special rights on Windows.");
        Run("forecast P/counts.csv --model no-change", "out");
        Directory.CreateSymbolicLink(project["linked"], "out");
        File.CreateSymbolicLink(project["alias.csv"], "linked/forecast.csv");

        var refused = Run($"forecast P/{input} --value forecast --model no-change", folder);

        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("would replace the input", refused.Messages);
    }

    private Invocation Run(string command, string folder) => Invocation.Of(
    [
        .. command.Split(' ').Select(word => word switch
        {
            "R" => EarlierRun(),
            ['P', .. var rest] => project.Folder + rest,
            _ => word,
        }),
        "--out",
        project[folder],
    ]);

    private string EarlierRun()
    {
        project.Write(
            "earlier.yaml",
            "origin: 2021-12-31\ndata: { counts: counts.csv }\ngroups: [{ name: all, level: constant }]");
        Invocation.Of("run", project["earlier.yaml"], "--format", "csv", "--out", project["earlier"]);
        return project["earlier"];
    }
}
