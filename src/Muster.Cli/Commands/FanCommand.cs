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
        var folder = Flag.Text("--out", "DIR", "The folder to write both to, with a page of charts; none by default.");
        var sheet = Flag.Text("--projections-sheet", "NAME", "The sheet of PROJECTIONS. What follows is for ACTUALS.");
        var (page, file) = (new PageFlags(), new CountsFileFlags());
        var command = new Command("fan", "Measure how the error of past editions grew, and put bands on the latest.")
        {
            projections,
            actuals,
        }.With([fitTo, rootMeanSquare, format, folder, .. page.All, sheet, .. file.All]);
        command.SetAction(parsed =>
        {
            var written = page.Of(parsed, parsed.GetValue(folder));
            string[] paths = [parsed.GetRequiredValue(projections), parsed.GetRequiredValue(actuals)];
            var findings = new Findings();
            var fan = Remedies.WithFlags(() => FanFiles.Read(
                paths[0],
                parsed.GetValue(sheet),
                file.Of(paths[1], parsed),
                parsed.GetValue(fitTo),
                parsed.GetValue(rootMeanSquare),
                findings));

            var outputs = new FanOutputs(fan, [.. findings.Warnings], written);
            terminal.Tell(fan.Notes, findings.Warnings);
            terminal.Say(outputs.Text());
            terminal.Save(parsed.GetValue(folder), outputs.All, [.. paths.Select(CountsFile.Input)]);
            terminal.Print(parsed.GetValue(format) == "json" ? outputs.Json : outputs.Csv);
        });
        return command;
    }
}
