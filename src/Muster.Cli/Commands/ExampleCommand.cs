using Muster.Examples;
using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster example</c>.</summary>
internal static class ExampleCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("NAME")
        {
            Description = "The example to write. Without it, they are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var folder = new Argument<string?>("DIR")
        {
            Description = "The folder to write it in; its name by default.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var run = Flag.Switch("--run", "Run it as well.");
        var command =
            new Command("example", "List the examples, or write one. Their data is invented.") { name, folder, run };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(name) is { } wanted)
            {
                Write(Example.Named(wanted), parsed.GetValue(folder) ?? wanted, parsed.GetValue(run), terminal);
            }
            else
            {
                terminal.Print(
                    [
                        .. Example.All.Select(one => $"{one.Name,-15}{one.Description}"),
                        "",
                        "Write one with `muster example NAME`.",
                    ]);
            }
        });
        return command;
    }

    private static void Write(Example example, string folder, bool run, Terminal terminal)
    {
        terminal.Report("Inventing the records");
        var files = example.Files();

        // Writing the same example again is harmless, but the user's own edits are never replaced.
        if (files.FirstOrDefault(
            file => Path.Combine(folder, file.Name) is var path && File.Exists(path)
                && !File.ReadAllBytes(path).SequenceEqual(file.Content)) is { } edited)
        {
            throw new InputException(
                new Place(Path.Combine(folder, edited.Name)),
                "this file is not the example's, and would be replaced.",
                "Name another folder.");
        }

        OutputFolder.Replace(
            folder,
            [.. files.Select(file => new Output(file.Name, stream => stream.Write(file.Content)))],
            () => files.Select(file => file.Name),
            [],
            terminal.Cancellation);
        terminal.Print(
            $"Wrote {string.Join(", ", files.Select(file => file.Name))} in {folder}. The data is invented.");
        terminal.Print(run ? "" : $"Next: muster run {folder}");
        if (!run)
            return;
        var project = Project.Load(folder);
        RunCommand.Run(
            project, new RunOptions { Progress = terminal }, Common.Folder(null, project), Formats.All, terminal);
    }
}
