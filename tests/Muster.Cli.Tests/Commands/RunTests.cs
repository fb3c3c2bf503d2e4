namespace Muster.Cli.Tests;

/// <summary>What befalls a run leaves the earlier results whole.</summary>
public sealed class RunTests : IDisposable
{
    private readonly ScratchProject project = SteadyPrison.With(SteadyPrison.Bill("stay: -30 days"));

    public void Dispose() => project.Dispose();

    [Fact]
    public void Ctrl_C_ends_with_130_and_the_earlier_results()
    {
        var earlier = RunThenEdit();

        var run = Invocation.Of(["run", project.Folder], new CancellationToken(canceled: true));

        Assert.Equal(new Invocation(130, "", "Stopped. Any earlier results are as they were.\n"), run);
        Assert.Equal(earlier, Contents("results"));
    }

    [Fact]
    public void A_workbook_that_is_open_is_named_and_no_other_file_changes()
    {
        var earlier = RunThenEdit();

        Invocation run;
        using (File.Open(project["results/results.xlsx"], FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
            run = Invocation.Of("run", project.Folder, "--format", "csv");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("results.xlsx: this file is open in another program.\n  Close it", run.Messages);
        Assert.Equal(earlier, Contents("results"));
    }

    [Fact]
    public void Bad_input_leaves_the_earlier_results()
    {
        var earlier = RunThenEdit();
        project.Write("stays.csv", "admitted,released,sex,sentence_days\n2019-05-01,2019-04-01,M,600");

        var run = Invocation.Of("run", project.Folder);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Equal(earlier, Contents("results"));
    }

    [Fact]
    public async Task Of_two_runs_at_once_the_folder_holds_all_of_one_and_none_of_the_other()
    {
        project.Write("other.yaml", SteadyPrison.ProjectFile + "capacity: 2900");
        string[] files = ["muster.yaml", "other.yaml"];

        var alone = await Task.WhenAll(files.Select(file => Run(file, $"{file}-alone")));
        var together = await Task.WhenAll(files.Concat(files).Select(file => Run(file, "shared")));

        Assert.All(alone.Concat(together), run => Assert.Equal(0, run.ExitCode));
        Assert.Single(files, file => Contents($"{file}-alone").SequenceEqual(Contents("shared")));

        Task<Invocation> Run(string file, string into) =>
            Task.Run(() => Invocation.Of("run", project[file], "--format", "csv", "--out", project[into]));
    }

    [Fact]
    public void A_full_disk_under_standard_output_is_not_called_a_fault()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "Needs /dev/full, a device that is always full.");
        using var device = new FileStream("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, 0);
        var messages = new StringWriter();

        var exitCode = Tool.Run(["schema"], new Terminal(new StreamWriter(device), messages, false, default));

        Assert.Equal(2, exitCode);
        Assert.StartsWith("muster: the output cannot be written", messages.ToString());
    }

    [Theory]
    [InlineData("run P --seed x", "--seed takes a whole number, 0 or more, not \"x\".")]
    [InlineData("run P --format csv,pdf", "--format takes any of csv, xlsx, html, not \"pdf\".")]
    [InlineData("rn P", "muster: there is no command \"rn\".\n  Did you mean run?")]
    [InlineData("run", "muster: run needs PROJECT.")]
    [InlineData("run P --out", "muster: --out needs a value.")]
    [InlineData("export P", "muster: export needs --date.")]
    [InlineData("run P --intervalls", "Did you mean --intervals?")]
    [InlineData("explain P --line 0", "--line takes a whole number, 1 or more, not \"0\".")]
    [InlineData("backtest P --origins 2019,soon", "--origins takes year-month-day, as in 2030-06-30, not \"soon\".")]
    [InlineData("schema --format yaml", "--format takes json or markdown, not \"yaml\".")]
    public void A_wrong_command_line_is_refused_with_what_it_needs(string command, string message)
    {
        var call = Invocation.Of(command.Split(' '));

        Assert.Equal((2, ""), (call.ExitCode, call.Output));
        Assert.Contains(message, call.Messages);
    }

    /// <summary>Afterwards, a run that got through would write other files.</summary>
    private List<string> RunThenEdit()
    {
        Assert.Equal(0, Invocation.Of("run", project.Folder, "--format", "csv,xlsx").ExitCode);
        project.Write("muster.yaml", SteadyPrison.ProjectFile);
        return Contents("results");
    }

    private List<string> Contents(string folder) =>
    [
        .. Directory.GetFileSystemEntries(project[folder]).Order()
            .Select(path => $"{Path.GetFileName(path)} {Convert.ToBase64String(File.ReadAllBytes(path))}"),
    ];
}
