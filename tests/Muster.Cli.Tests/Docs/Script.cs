using System.Diagnostics;

namespace Muster.Cli.Tests;

/// <summary>Runs a snippet of Python or R as an analyst would, with <c>muster</c> on the path.</summary>
internal static class Script
{
    /// <summary>Returns what it printed. The test is skipped where the language is not installed.</summary>
    public static string Run(Snippet snippet, string project)
    {
        var program = snippet.Language == "r" ? "Rscript" : "python3";
        var path = Environment.GetEnvironmentVariable("PATH");
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The tool is put on the path by a symbolic link.");
        Assert.SkipUnless(
            path.Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, program))),
            $"Needs {program} on the path.");

        using var beside = new Scratch();
        Directory.CreateSymbolicLink(beside[snippet.Project], project);
        File.CreateSymbolicLink(beside["muster"], Path.Combine(AppContext.BaseDirectory, "Muster.Cli"));
        using var process = Process.Start(new ProcessStartInfo(program, [beside.Write("script", snippet.Text)])
        {
            WorkingDirectory = beside.Folder,
            Environment = { ["PATH"] = $"{beside.Folder}{Path.PathSeparator}{path}" },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (messages, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();

        Assert.True(process.ExitCode == 0, messages.Result);
        return output;
    }
}
