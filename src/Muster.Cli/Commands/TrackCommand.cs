using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster track</c>.</summary>
internal static class TrackCommand
{
    public static Command Create(Terminal terminal)
    {
        var results =
            new Argument<string>("RESULTS") { Description = "An earlier run's results, or a table of its figures." };
        var actuals = new Argument<string>("ACTUALS")
        {
            Description = "A table of later counts or stays, a project, or the results folder of another edition.",
        };
        var (scenario, folder, file) = (Common.Scenario(), Common.Out("RESULTS"), new CountsFileFlags());
        var asOf = Flag.Date("--as-of", "The last day that a table of stays covers; by default, its last event's.");
        var tolerance =
            Flag.Text("--tolerance", "SHARE", "The gap at which to project again, as in 5%, whatever the bands.");
        var command = new Command("track", "Compare an earlier projection with what has happened since.")
        {
            results,
            actuals,
        }.With([scenario, folder, asOf, tolerance, .. file.All]);
        command.SetAction(parsed =>
        {
            terminal.Report("Comparing");
            var track = Track.Of(
                parsed.GetRequiredValue(results),
                file.Of(parsed.GetRequiredValue(actuals), parsed),
                parsed.GetValue(scenario) ?? ScenarioSettings.Baseline,
                parsed.GetValue(asOf),
                parsed.GetValue(tolerance) is { } limit
                    ? Binder.Parse<Share>(limit, "--tolerance", new("") { Min = 0.001, Max = 1 })
                    : null,
                terminal.Cancellation);
            var target = parsed.GetValue(folder) is { } named && !string.IsNullOrWhiteSpace(named)
                ? named
                : Path.Combine(".", parsed.GetRequiredValue(results)) is var path && File.Exists(path)
                    ? Common.Shortest(Path.Combine(Path.GetDirectoryName(path)!, "results"))
                    : Common.Shortest(path);
            var written = TrackingFiles.Save(track, target, terminal.Cancellation);
            terminal.Warn(track.Warnings);
            terminal.Print(new TrackingView(track, Words.English).Text());
            terminal.Print("", $"Wrote {string.Join(", ", written)} in {target}");
        });
        return command;
    }
}
