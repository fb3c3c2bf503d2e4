namespace Muster.Cli;

/// <summary><c>muster schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var format = Flag.Word(
            "--format", "What to print; json by default. markdown lists the settings for people.", "json", "markdown");
        var command = new Command("schema", "Print the JSON Schema of the project file.") { format };
        command.SetAction(parsed => terminal.Print(
            (parsed.GetValue(format) == "markdown" ? SettingsPage.Text() : SettingsSchema.Text()).TrimEnd('\n')));
        return command;
    }
}
