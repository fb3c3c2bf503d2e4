using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster fan</c>.</summary>
internal static class FanCommand
{
    public static Command Create(Terminal terminal)
    {
        var projections = new Argument<string>("PROJECTIONS")
        {
            Description = "Past editions, with the columns origin, date and projected.",
        };
        var actuals = new Argument<string>("ACTUALS") { Description = "A table of dates and head counts." };
        var fitTo = Flag.Whole(
            "--fit-to", 1, "The furthest months ahead to fit; by default, as far as three editions reach.");
        var rootMeanSquare =
            Flag.Switch("--root-mean-square", "Fit root-mean-square errors, so that the bands take in the bias.");
        var format = Flag.Word("--format", "What to print; csv by default.", "csv", "json");
        var sheet = Flag.Text("--projections-sheet", "NAME", "The sheet of PROJECTIONS. What follows is for ACTUALS.");
        var file = new CountsFileFlags();
        var command = new Command("fan", "Measure how the error of past editions grew, and put bands on the latest.")
        {
            projections,
            actuals,
        }.With([fitTo, rootMeanSquare, format, sheet, .. file.All]);
        command.SetAction(parsed =>
        {
            var findings = new Findings();
            var fan = Remedies.WithFlags(() => FanFiles.Read(
                parsed.GetRequiredValue(projections),
                parsed.GetValue(sheet),
                file.Of(parsed.GetRequiredValue(actuals), parsed),
                parsed.GetValue(fitTo),
                parsed.GetValue(rootMeanSquare),
                findings));

            var outputs = new FanOutputs(fan);
            terminal.Tell(fan.Notes, findings.Warnings);
            terminal.Say(outputs.Text());
            terminal.Print(parsed.GetValue(format) == "json" ? outputs.Json : outputs.Csv);
        });
        return command;
    }
}
