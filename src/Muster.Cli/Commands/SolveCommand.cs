using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster solve</c>.</summary>
internal static class SolveCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = Common.Project();
        var scenario = Flag.Text("--scenario", "NAME", "The scenario to vary.").Required();
        var change = Flag.Text("--change", "NAME", "Its change to vary, if it has several.");
        var vary = Flag.Text(
            "--vary",
            "SETTING",
            "The number to vary, such as uptake, stay, sentence.at-most, admissions, serve or release-when.age.")
            .Required();
        var target = new Option<double?>("--target")
        {
            Description = "The most people inside on the date.",
            HelpName = "N",
            CustomParser = result => Numeral.TryParse(result.Tokens[0].Value, out var people) && people >= 0
                ? people
                : Flag.Refuse<double?>(result, "a number of people, such as 42000"),
        };
        var capacity = Flag.Switch("--under-capacity", "Stay within capacity from the date to the horizon.");
        var date = Flag.Date("--date", "The date by which to reach it; the horizon by default.");
        var between = Flag.Text("--between", "RANGE", "The values to search, such as \"30 days to 1 year\".");
        var format = Flag.Word("--format", "How to print the answer; text by default.", "text", "json");
        var strict = Flag.Switch("--fail-if-unreached", "Exit with code 3 if no value reaches the target.");
        var command = new Command("solve", "Find how large a change must be to reach a target.")
        {
            path,
            scenario,
            change,
            vary,
            target,
            capacity,
            date,
            between,
            format,
            strict,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(target) is not null == parsed.GetValue(capacity))
                throw new InputException(default, "give either --target or --under-capacity.");

            (string, string)? range = parsed.GetValue(between)?.Split(" to ") switch
            {
                null => null,
                [var low, var high] => (low, high),
                _ => throw new InputException(default, "--between takes two values, as in \"10% to 60%\"."),
            };
            var project = Project.Load(parsed.GetRequiredValue(path));
            var chosen = project.Plan.Find(parsed.GetValue(scenario));
            terminal.Report("Reading the records");
            var projection = project.Open(terminal.Cancellation).WithHeadline();
            terminal.Report("Searching");
            var solution = new Solver(projection, chosen, new Goal(parsed.GetValue(date), parsed.GetValue(target)))
                .Solve(parsed.GetValue(change), parsed.GetRequiredValue(vary)!, range);
            terminal.Warn(projection.Findings.Warnings);
            if (parsed.GetValue(format) == "json")
                terminal.Print(SolutionJson.Of(chosen.Name, solution, projection.Findings.Warnings));
            else
                terminal.Print(Describe(solution, parsed.GetValue(capacity) ? "capacity" : "target"));
            return !solution.Met && parsed.GetValue(strict) ? Tool.Unreached : 0;
        });
        return command;
    }

    private static string[] Describe(Solution solution, string limit)
    {
        var who = solution.Category == Category.Total ? "people" : $"people ({solution.Category.Name})";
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
