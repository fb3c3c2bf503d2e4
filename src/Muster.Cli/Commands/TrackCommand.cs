using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster track</c>.</summary>
internal static class TrackCommand
{
    public static Command Create(Terminal terminal)
    {
        var results = new Argument<string>("RESULTS") { Description = "The results folder of an earlier run." };
        var actuals = new Argument<string>("ACTUALS")
        {
            Description = "A table of later counts or stays, a project, or the results folder of another edition.",
        };
        var (scenario, folder, file) = (Common.Scenario(), Common.Out("RESULTS"), new CountsFileFlags());
        var asOf = Flag.Date("--as-of", "The last day that a table of stays covers; by default, its last event's.");
        var command = new Command("track", "Compare an earlier projection with what has happened since.")
        {
            results,
            actuals,
        }.With([scenario, folder, asOf, .. file.All]);
        command.SetAction(parsed =>
        {
            terminal.Report("Comparing");
            var track = Track.Of(
                parsed.GetRequiredValue(results),
                file.Of(parsed.GetRequiredValue(actuals), parsed),
                parsed.GetValue(scenario) ?? ScenarioSettings.Baseline,
                parsed.GetValue(asOf),
                terminal.Cancellation);
            var target = parsed.GetValue(folder) is { } named && !string.IsNullOrWhiteSpace(named)
                ? named
                : Common.Shortest(Path.Combine(".", parsed.GetRequiredValue(results)));
            var written = TrackingFiles.Save(track, target, terminal.Cancellation);
            terminal.Warn(track.Warnings);
            terminal.Print(new TrackingView(track, Words.English).Text());
            terminal.Print("", $"Wrote {string.Join(", ", written)} in {target}");
        });
        return command;
    }
}
