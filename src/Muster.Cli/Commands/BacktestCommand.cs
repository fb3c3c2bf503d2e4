namespace Muster.Cli;

/// <summary><c>muster backtest</c>.</summary>
internal static partial class BacktestCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PROJECT") { Description = "A project file, or its folder." };
        var origins = new Option<DateOnly[]>("--origins")
        {
            Description = "The past dates to project from, with commas between; by default, a year apart.",
            HelpName = "DATE,DATE",
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result =>
            [
                .. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))
                    .Select(text => Common.DateOf(text, result)).OfType<DateOnly>(),
            ],
        };
        var horizon = new Option<int?>("--horizon") { Description = "How many months ahead.", HelpName = "N" };
        var folder = Common.Out("results/backtest/ beside the project file");
        var command = new Command("backtest", "Compare what Muster would have said in the past with what happened.")
        {
            path,
            origins,
            horizon,
            folder,
        };
        command.SetAction(parsed => RunProject(
            parsed.GetRequiredValue(path),
            parsed.GetValue(origins) ?? [],
            parsed.GetValue(horizon),
            parsed.GetValue(folder),
            terminal));
        return command;
    }

    /// <summary>No <paramref name="origins"/> means the usual ones.</summary>
    static partial void RunProject(string path, DateOnly[] origins, int? horizon, string? folder, Terminal terminal);
}
