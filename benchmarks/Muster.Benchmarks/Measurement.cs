using System.Diagnostics;

namespace Muster.Benchmarks;

/// <summary>What a whole process took, from its start to its exit.</summary>
internal sealed record Measurement(double Seconds, long PeakBytes)
{
    private static readonly string Tool =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "Muster.Cli.exe" : "Muster.Cli");

    public long Megabytes => PeakBytes >> 20;

    /// <summary>The median time and the highest memory of several runs of <c>muster</c>.</summary>
    public static Measurement OfTool(int runs, params string[] arguments) => Of(runs, Tool, arguments);

    /// <summary>The same for any program.</summary>
    public static Measurement Of(int runs, string program, params string[] arguments)
    {
        var all = Enumerable.Range(0, runs).Select(_ => Once(program, arguments)).ToList();
        return new Measurement(Median(all.Select(one => one.Seconds)), all.Max(one => one.PeakBytes));
    }

    /// <summary>The median seconds of some work within this process.</summary>
    public static double Median(int runs, Action work) => Median(Enumerable.Range(0, runs).Select(_ =>
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    }));

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>The system keeps a process's peak only while it lives, so that is read until it exits.</summary>
    private static Measurement Once(string program, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, messages) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(10))
            peak = Math.Max(peak, PeakOf(process));
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new Measurement(seconds, peak)
            : throw new InvalidOperationException($"The run failed.\n{output.Result}{messages.Result}");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            return 0;
        }
    }
}
