using Muster.Forecasting;
using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster forecast</c>.</summary>
internal static class ForecastCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("FILE") { Description = "A table of dates and head counts." };
        var horizon = Flag.Whole(
            "--horizon", 0, "Months, quarters or years ahead, as the counts are; three years by default.");
        var model = Flag.Text(
            "--model",
            "MODEL",
            $"One of {string.Join(", ", ModelText.Names)}; auto by default. Some take settings, as in "
                + "\"sarima(0,1,1)(0,1,1)+step(2020-04)\", \"ets(a,ad,a)\" or "
                + "\"two-stock(months-on-remand=5, trial=+20%@2030-01)\".");
        var total = Flag.Switch("--total", "Also forecast the total, and make the series sum to it.");
        var format = Flag.Word("--format", "What to print; csv by default. json adds the fits.", "csv", "json");
        var folder = Flag.Text("--out", "DIR", "The folder to write both to, with a page of charts; none by default.");
        var (page, series) = (new PageFlags(), new SeriesFlags());
        var command = new Command("forecast", "Forecast from head counts alone.") { path }
            .With([horizon, model, total, format, folder, .. page.All, .. series.All]);
        command.SetAction(parsed =>
        {
            var written = page.Of(parsed, parsed.GetValue(folder));
            var options = series.Options(parsed);
            options = options with
            {
                Model = parsed.GetValue(model) ?? options.Model,
                Horizon = parsed.GetValue(horizon),
                Total = parsed.GetValue(total),
            };
            terminal.Report("Forecasting");
            var file = series.File(parsed.GetRequiredValue(path), parsed);
            var forecast = Remedies.WithFlags(() => CountsForecast.Of(file, options));
            terminal.Cancellation.ThrowIfCancellationRequested();

            var outputs = new ForecastOutputs(forecast, written);
            terminal.Tell(forecast.Notes, forecast.Warnings);
            terminal.Save(parsed.GetValue(folder), outputs.All, forecast.Past.Inputs);
            terminal.Print(parsed.GetValue(format) == "json" ? outputs.Json : outputs.Csv);
        });
        return command;
    }
}
