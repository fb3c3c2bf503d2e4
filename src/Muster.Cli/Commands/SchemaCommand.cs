using Muster.Settings;

namespace Muster.Cli;

/// <summary><c>muster schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var format = new Option<string>("--format") { Description = "`markdown` lists the settings for people instead." };
        format.AcceptOnlyFromAmong("json", "markdown");
        var command = new Command("schema", "Print the JSON Schema of the project file.") { format };
        command.SetAction(parsed =>
            terminal.Output.Write(parsed.GetValue(format) == "markdown" ? SettingsPage.Text() : SettingsSchema.Text()));
        return command;
    }
}
