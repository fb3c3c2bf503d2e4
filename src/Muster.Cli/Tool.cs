namespace Muster.Cli;

/// <summary>The <c>muster</c> tool: its commands and its exit codes.</summary>
internal static class Tool
{
    public const int Fault = 1;
    public const int BadInput = 2;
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
        terminal.Say(parsed.Errors.Select(error => $"muster: {error.Message}").Distinct());
        terminal.Say(
            parsed.UnmatchedTokens.Select(word => Spelling.Nearest(word, known)).OfType<string>().Take(1)
                .Select(word => $"  Did you mean {word}?"));
        terminal.Say($"  See `muster {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help`.");
        return BadInput;
    }
}
