using System.CommandLine.Parsing;

namespace Muster.Cli;

/// <summary>The <c>muster</c> tool: its commands and its exit codes.</summary>
internal static class Tool
{
    public const int Fault = 1;
    public const int BadInput = 2;
    public const int Unreached = 3;
    public const int Interrupted = 130;

    private const int MostErrorsShown = 50;

    public static int Run(string[] arguments, Terminal terminal)
    {
        var muster = new Command(
            "muster", "Projects prison populations, and what a change in the law would do to them.")
        {
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption(),
            ExampleCommand.Create(terminal),
            InitCommand.Create(terminal),
            CheckCommand.Create(terminal),
            RunCommand.Create(terminal),
            ServeCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            ExportCommand.Create(terminal),
            SolveCommand.Create(terminal),
            ForecastCommand.Create(terminal),
            BacktestCommand.Create(terminal),
            FanCommand.Create(terminal),
            TrackCommand.Create(terminal),
            WhyCommand.Create(terminal),
            SchemaCommand.Create(terminal),
        };
        var parsed = muster.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
                return Misused(parsed, terminal);
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Messages,
                    EnableDefaultExceptionHandler = false,
                });
        }
        catch (InputException refusal)
        {
            var more = refusal.Problems.Count - MostErrorsShown;
            terminal.Say(
                refusal.Problems.Take(MostErrorsShown)
                    .Select(problem => problem.Place.File is null ? $"muster: {problem}" : $"{problem}"));
            terminal.Say(more > 0 ? [$"… and {Phrase.Count(more, "more error")}."] : []);
            return BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("Stopped. Any earlier results are as they were.");
            return Interrupted;
        }
        catch (Exception fault)
        {
            terminal.Admit(fault);
            return Fault;
        }
    }

    private static int Misused(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(one => one.Name).Concat(command.Options.Select(option => option.Name));
        if (parsed.UnmatchedTokens is [var word, ..])
        {
            terminal.Say($"muster: {Unknown(word)}");
            terminal.Say(Spelling.Nearest(word, known) is { } nearest ? [$"  Did you mean {nearest}?"] : []);
        }
        else
        {
            terminal.Say(parsed.Errors.Select(error => $"muster: {Reworded(error)}").Distinct());
        }

        terminal.Say($"  See `muster {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help`.");
        return BadInput;

        string Unknown(string word) => command.Subcommands.Count > 0
            ? $"there is no command {Phrase.Quote(word)}."
            : $"{command.Name} does not take {Phrase.Quote(word)}.";

        string Reworded(ParseError error) => error.SymbolResult switch
        {
            ArgumentResult { Parent: CommandResult, Tokens: [] } none => $"{command.Name} needs {none.Argument.Name}.",
            ArgumentResult { Parent: OptionResult flag, Tokens: [] } => $"{flag.Option.Name} needs a value.",
            OptionResult { Implicit: true } none => $"{command.Name} needs {none.Option.Name}.",
            OptionResult { Tokens: [] } flag => $"{flag.Option.Name} needs a value.",
            _ => error.Message,
        };
    }
}
