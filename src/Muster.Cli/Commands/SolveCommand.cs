using Muster.Reports;
using Muster.Scenarios;

namespace Muster.Cli;

/// <summary><c>muster solve</c>.</summary>
internal static class SolveCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = Common.Project();
        var scenario = new Option<string>("--scenario")
        {
            Description = "The scenario to vary.",
            HelpName = "NAME",
            Required = true,
        };
        var change = new Option<string?>("--change")
        {
            Description = "Its change to vary, if it has several.",
            HelpName = "NAME",
        };
        var vary = new Option<string>("--vary")
        {
            Description =
                "The number to vary, such as uptake, stay, sentence.at-most, admissions, serve or release-when.age.",
            HelpName = "SETTING",
            Required = true,
        };
        var target =
            new Option<double?>("--target") { Description = "The most people inside on the date.", HelpName = "N" };
        var capacity =
            new Option<bool>("--under-capacity") { Description = "Stay within capacity from the date to the horizon." };
        var by = Common.Date("--by", "The date; the horizon by default.");
        var between = new Option<string?>("--between")
        {
            Description = "The values to search, such as \"30 days to 1 year\".",
            HelpName = "RANGE",
        };
        var command = new Command("solve", "Find how large a change must be to reach a target.")
        {
            path,
            scenario,
            change,
            vary,
            target,
            capacity,
            by,
            between,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(target) is >= 0 and < double.MaxValue == parsed.GetValue(capacity))
            {
                throw new InputException(
                    default, "give either --target, with a number of people, or --under-capacity.");
            }

            (string, string)? range = parsed.GetValue(between)?.Split(" to ") switch
            {
                null => null,
                [var low, var high] => (low, high),
                _ => throw new InputException(default, "--between needs two values, as in \"10% to 60%\"."),
            };
            var project = Project.Load(parsed.GetRequiredValue(path));
            var chosen = project.Plan.Find(parsed.GetValue(scenario));
            terminal.Report("Reading the records");
            var projection = project.Open(terminal.Cancellation);
            terminal.Report("Searching");
            var solution = new Solver(projection, chosen, new Goal(parsed.GetValue(by), parsed.GetValue(target)))
                .Solve(parsed.GetValue(change), parsed.GetRequiredValue(vary), range);
            terminal.Warn(projection.Basis.Findings.Warnings);
            terminal.Print(Describe(solution, parsed.GetValue(capacity) ? "capacity" : "target"));
        });
        return command;
    }

    private static string[] Describe(Solution solution, string limit)
    {
        var who = solution.Category == Simulation.Category.Total ? "people" : $"people ({solution.Category.Name})";
        var outcome = $"{Summary.People(solution.Population)} {who} on {Day.Text(solution.Date)}, against a {limit} "
            + $"of {Summary.People(solution.Limit)}";
        return
        [
            !solution.Met ? $"It cannot be reached by varying this. The closest that \"{solution.Change}\" gets is:"
            : solution.MetAnyway ? $"It is met at both ends of the search, even if \"{solution.Change}\" has:"
            : $"It is just met if \"{solution.Change}\" has:",
            $"  {solution.Setting}: {solution.Value}",
            solution.Met
                ? $"That gives {outcome}."
                : $"That gives {outcome}: {Summary.People(Math.Ceiling(solution.Excess))} too many.",
        ];
    }
}
