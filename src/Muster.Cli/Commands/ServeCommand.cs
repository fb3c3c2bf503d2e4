using Muster.Workbench;

namespace Muster.Cli;

/// <summary><c>muster serve</c>.</summary>
internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PROJECT")
        {
            Description = "A project file, its folder, or a folder of data that has no project yet.",
        };
        var port = Flag.Whole("--port", 0, "The port to listen on; any that is free by default.");
        var command = new Command("serve", "Try scenarios in a browser, on this machine alone.") { path, port };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(port) > ushort.MaxValue)
                throw new InputException(default, $"--port takes a number from 1 to {ushort.MaxValue}.");
            Serve(parsed.GetRequiredValue(path), parsed.GetValue(port) ?? 0, terminal).GetAwaiter().GetResult();
        });
        return command;
    }

    /// <summary>Only this method names the workbench, so no other command loads it or the web server.</summary>
    private static async Task Serve(string path, int port, Terminal terminal)
    {
        terminal.Report("Reading the records");
        await using var server = await Server.Start(path, port, terminal.Admit, terminal.Cancellation);
        terminal.Say(
            "The workbench is at this address. Its random part is the key to your records, so do not share it.");
        terminal.Print(server.Address.AbsoluteUri);
        terminal.Say("Press Ctrl+C to stop.");
        await server.Stopped(terminal.Cancellation);
    }
}
