using System.ComponentModel;
using System.Diagnostics;
using Muster.Forecasting;
using Muster.Forecasting.Studies;

namespace Muster.Benchmarks;

/// <summary>The targets are a twentieth of the time of R's <c>auto.arima</c>, and 5 seconds for Australia.</summary>
internal sealed class Forecasts : IBenchmark
{
    public string Name => "forecasts";

    public string Description => "Order selection beside R's `auto.arima`, and `auto` on Australia's 64 series.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        var (states, australia) = (OnRealCounts.Data.UsStates, OnRealCounts.Data.Australia);
        yield return "| Work | First run, with compilation (s) | Later runs (s) |";
        yield return "|---|--:|--:|";
        yield return Row("`sarima` on the 11 US systems", () => new SarimaModel().FitEach(states));
        yield return Row("`auto` on Australia", () => PanelForecast.Of(australia, new AutoModel(), 12, Level.Ninety));
        yield return SecondsInR() is { } seconds
            ? $"| R's `auto.arima` on the 11 US systems | {seconds:F2} | |"
            : "R was not timed: that needs Rscript and the package forecast (r-cran-forecast).";

        static string Row(string name, Action work) =>
            $"| {name} | {Measurement.Median(1, work):F2} | {Measurement.Median(5, work):F2} |";
    }

    private static double? SecondsInR()
    {
        var script = Path.Combine(AppContext.BaseDirectory, "Speed", "auto-arima.R");
        string[] arguments = [script, OnRealCounts.PathOf("us-states/monthly.csv")];
        try
        {
            using var r = Process.Start(new ProcessStartInfo("Rscript", arguments) { RedirectStandardOutput = true })!;
            return r.StandardOutput.ReadToEnd().Split(' ') is [var wall, _] ? StudyCounts.Number(wall) : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
