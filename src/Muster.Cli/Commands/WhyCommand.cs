using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster why</c>.</summary>
internal static class WhyCommand
{
    public static Command Create(Terminal terminal)
    {
        var (path, scenario, named) =
            (Common.Project(), Common.Scenario(), Common.Out("results/ beside the project file"));
        var from = Flag.Date("--from", "The first date. The year before it is the comparison.").Required();
        var to = Flag.Date("--to", "The second date; by default the origin, or from then on the horizon.");
        var by = Flag.Text("--by", "COLUMN", "A column to divide the people by, besides their group.");
        var command = new Command("why", "Divide a change in the population into momentum, admissions and stays.")
        {
            path, from, to, by, scenario, named,
        };
        command.SetAction(parsed =>
        {
            var project = Project.Load(parsed.GetRequiredValue(path));
            terminal.Report("Counting again");
            var why = Why.Of(
                project.Loaded,
                (parsed.GetValue(from)!.Value, parsed.GetValue(to)),
                parsed.GetValue(by),
                parsed.GetValue(scenario),
                terminal.Cancellation);
            var folder = Common.Folder(parsed.GetValue(named), project);
            var written = WhyFiles.Save(why, folder, terminal.Cancellation);
            terminal.Warn(why.Warnings);
            if (why.Published().Rows.Count < why.Account.Rows.Count)
            {
                terminal.Warn(
                    [new Problem(default, "a breakdown with a category under `suppress-below` is left out.")]);
            }

            terminal.Print(new AccountView(why.Published(), Words.English).Text());
            terminal.Print("", $"Wrote {string.Join(", ", written)} in {folder}");
        });
        return command;
    }
}
