using System.ComponentModel;
using System.Diagnostics;

namespace Muster.Benchmarks;

/// <summary>What a whole process took, from its start to its exit.</summary>
/// <param name="Seconds">By the clock.</param>
/// <param name="ProcessorSeconds">On all cores together, which other work on the machine disturbs less.</param>
/// <param name="PeakBytes">The most memory that it held.</param>
internal sealed record Measurement(double Seconds, double ProcessorSeconds, long PeakBytes)
{
    /// <summary>The exit code with which <c>muster</c> refuses its input.</summary>
    private const int Refused = 2;

    private static readonly string Tool =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "Muster.Cli.exe" : "Muster.Cli");

    public long Megabytes => PeakBytes >> 20;

    /// <summary>What the tool said, if it refused its input.</summary>
    public string? Refusal { get; private init; }

    /// <summary>One run of <c>muster</c>, in which a refusal is an answer too.</summary>
    public static Measurement OfToolOrRefusal(params string[] arguments) => Once(Tool, arguments, mayRefuse: true);

    /// <summary>The median time and the highest memory of several runs of <c>muster</c>.</summary>
    public static Measurement OfTool(int runs, params string[] arguments) => Of(runs, Tool, arguments);

    /// <summary>The same for any program.</summary>
    public static Measurement Of(int runs, string program, params string[] arguments)
    {
        var all = Enumerable.Range(0, runs).Select(_ => Once(program, arguments, mayRefuse: false)).ToList();
        return new Measurement(
            Median(all.Select(one => one.Seconds)),
            Median(all.Select(one => one.ProcessorSeconds)),
            all.Max(one => one.PeakBytes));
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

    /// <summary>The system keeps a process's figures only while it lives, so they are read until it exits.</summary>
    private static Measurement Once(string program, string[] arguments, bool mayRefuse)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, messages) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var (processor, peak) = (0.0, 0L);
        while (!process.WaitForExit(10))
        {
            var used = UseOf(process);
            (processor, peak) = (Math.Max(processor, used.Seconds), Math.Max(peak, used.PeakBytes));
        }

        var measured = new Measurement(clock.Elapsed.TotalSeconds, processor, peak);
        return process.ExitCode == 0 ? measured
            : process.ExitCode == Refused && mayRefuse ? measured with { Refusal = messages.Result.Trim() }
            : throw new InvalidOperationException($"The run failed.\n{output.Result}{messages.Result}");
    }

    private static (double Seconds, long PeakBytes) UseOf(Process process)
    {
        try
        {
            process.Refresh();
            return (process.TotalProcessorTime.TotalSeconds, process.PeakWorkingSet64);
        }
        catch (Exception failure) when (failure is InvalidOperationException or Win32Exception && process.HasExited)
        {
            return default;
        }
    }
}
