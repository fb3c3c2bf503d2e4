using System.ComponentModel;
using System.Diagnostics;
using Muster.Forecasting.Studies;

namespace Muster.Forecasting.Benchmarks;

/// <summary>Times are given by the clock and by the processor, since a busy machine inflates only the first.</summary>
internal static class Speed
{
    private const int Runs = 5;

    public static void OfSarima(RealCounts data, string file)
    {
        var states = data.UsStates;
        var (first, best) = Time("sarima on the US states", () => new SarimaModel().FitEach(states));
        if (TimeInR(file) is not { } r)
        {
            Console.WriteLine("auto.arima was not timed: it needs Rscript and the package forecast (r-cran-forecast).");
            return;
        }

        Console.WriteLine($"auto.arima: {r}");
        string Ratio(Seconds ours) => $"{r.Wall / ours.Wall:F0} by the clock, {r.Cpu / ours.Cpu:F0} by CPU";
        Console.WriteLine($"Times faster, first run: {Ratio(first)}; best run: {Ratio(best)}");
    }

    public static void OfAuto(RealCounts data)
    {
        var australia = data.Australia;
        Time("auto on Australia", () => PanelForecast.Of(australia, new AutoModel(), 12, Level.Ninety));
    }

    private static (Seconds First, Seconds Best) Time(string name, Action work)
    {
        var runs = new List<Seconds>();
        for (var run = 0; run < Runs; run++)
        {
            var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
            work();
            runs.Add(new Seconds(clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds));
        }

        var best = runs.MinBy(run => run.Wall)!;
        Console.WriteLine($"{name}: first run, with compilation, {runs[0]}; best of {Runs}, {best}");
        return (runs[0], best);
    }

    private static Seconds? TimeInR(string file)
    {
        var script = Path.Combine(AppContext.BaseDirectory, "auto-arima.R");
        try
        {
            var command = new ProcessStartInfo("Rscript", [script, file]) { RedirectStandardOutput = true };
            using var r = Process.Start(command)!;
            return r.StandardOutput.ReadToEnd().Split(' ') is [var wall, var cpu]
                ? new Seconds(CountsFile.Number(wall)!.Value, CountsFile.Number(cpu)!.Value)
                : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private sealed record Seconds(double Wall, double Cpu)
    {
        public override string ToString() => $"{Wall:F2} s ({Cpu:F2} s of CPU)";
    }
}
