using System.CommandLine.Parsing;
using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster run</c>.</summary>
internal static class RunCommand
{
    private static readonly Dictionary<string, Formats> Known =
        Enum.GetValues<Formats>().Where(format => int.IsPow2((int)format))
            .ToDictionary(format => format.ToString().ToLowerInvariant());

    public static Command Create(Terminal terminal)
    {
        var (path, folder, seed) = (Common.Project(), Common.Out("results/ beside the project file"), Common.Seed());
        var formats = new Option<Formats?>("--format")
        {
            Description = "The forms to write, with commas between; all by default.",
            HelpName = string.Join(',', Known.Keys),
            CustomParser = result => ReadFormats(result),
        };
        var intervals = Flag.Switch("--intervals", "Give intervals, even if the project has no `uncertainty` section.");
        var scenarios = new Option<string[]>("--scenario")
        {
            Description = "Run only the baseline, this scenario and any that it is compared to. It may be repeated.",
            HelpName = "NAME",
        };
        var command = new Command("run", "Project the baseline and every scenario.")
        {
            path, scenarios, folder, formats, intervals, seed,
        };
        command.SetAction(parsed =>
        {
            var project = Project.Load(parsed.GetRequiredValue(path));
            if (parsed.GetValue(scenarios) is [_, ..] chosen)
                project = project.Only(chosen);
            var options = new RunOptions
            {
                Seed = parsed.GetValue(seed) ?? RunOptions.UsualSeed,
                Intervals = parsed.GetValue(intervals),
                GivesCauses = (parsed.GetValue(formats) ?? Formats.All).HasFlag(Formats.Html),
                Progress = terminal,
            };
            Run(
                project,
                options,
                Common.Folder(parsed.GetValue(folder), project),
                parsed.GetValue(formats) ?? Formats.All,
                terminal);
        });
        return command;
    }

    public static void Run(Project project, RunOptions options, string folder, Formats formats, Terminal terminal)
    {
        var results = project.Run(options, terminal.Cancellation);
        terminal.Report("Writing the results");
        var written = results.Save(folder, formats, terminal.Cancellation);
        terminal.Warn(results.Warnings);
        terminal.Warn(formats.HasFlag(Formats.Html) ? new OwnTrackRecord(results.Screened(), folder).LeftOut : []);
        terminal.Warn([.. PublishingList.Stale(folder, written, results)]);
        terminal.Print(Summary.Of(results));
        terminal.Print("", $"Wrote {string.Join(", ", written)} in {folder}");
        terminal.Print(formats.HasFlag(Formats.Html) ? [$"The report is {Path.Combine(folder, "report.html")}"] : []);
        if (written.Contains(PublishingList.Name))
            terminal.Print($"Do not publish {RunRecord.Name}, or the figures above. See {PublishingList.Name}.");
    }

    private static Formats ReadFormats(ArgumentResult result)
    {
        var formats = Formats.None;
        foreach (var name in result.Tokens[0].Value.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))
        {
            formats |= Known.TryGetValue(name, out var format)
                ? format
                : Flag.Refuse<Formats>(result, $"any of {string.Join(", ", Known.Keys)}", name);
        }

        return formats;
    }
}
