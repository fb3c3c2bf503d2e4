namespace Muster.Cli;

/// <summary><c>muster explain</c>.</summary>
internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var (path, scenario) = (Common.Project(), Common.Scenario());
        var id = Flag.Text("--id", "ID", "The person's id.");
        var line = Flag.Whole("--line", 1, "The record's line in its file, where there are no ids.");
        var command =
            new Command("explain", "Show one person's release date, step by step.") { path, id, line, scenario };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(id) is null == parsed.GetValue(line) is null)
                throw new InputException(default, "name the person with either --id or --line.");
            var project = Project.Load(parsed.GetRequiredValue(path));
            var chosen = project.Plan.Find(parsed.GetValue(scenario));
            terminal.Report("Reading the records");
            var lookup = new Lookup(project.Open(terminal.Cancellation, column => column == "id"), chosen);
            foreach (var story
                in parsed.GetValue(line) is { } number ? lookup.ByLine(number) : lookup.ById(parsed.GetValue(id)!))
            {
                terminal.Print([$"{story.Place}", .. story.Steps.Select((step, index) => $"  {index + 1}. {step}")]);
            }
        });
        return command;
    }
}
