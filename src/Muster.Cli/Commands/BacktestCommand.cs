using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster backtest</c>, for a project or for a file of counts.</summary>
internal static class BacktestCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PROJECT|FILE")
        {
            Description = "A project file or its folder, or a table of dates and head counts.",
        };
        var origins = new Option<DateOnly[]>("--origins")
        {
            Description = "The past dates to start from; by default, a year apart.",
            HelpName = "DATE,…",
            CustomParser = result =>
                [.. Flag.Items(result).Select(text => Flag.LastDayOf(text, result)).OfType<DateOnly>()],
        };
        var horizon = Flag.Whole("--horizon", 1, "Months ahead; quarters or years for a FILE that is counted so.");
        var folder = Flag.Text("--out", "DIR", "The folder to write to; by default a project's results/, or none.");
        var file = new FileFlags();
        var command = new Command("backtest", "Compare what Muster would have said in the past with what happened.")
        {
            path,
        }.With([origins, horizon, folder, .. file.All]);
        command.SetAction(parsed =>
        {
            var (named, dates) = (parsed.GetRequiredValue(path), parsed.GetValue(origins) ?? []);
            if (!IsProject(named))
            {
                var page = file.Page.Of(parsed, parsed.GetValue(folder));
                var backtest = file.Backtest(named, dates, parsed.GetValue(horizon), parsed, terminal);
                Give(backtest, page, parsed.GetValue(file.Format), parsed.GetValue(folder), terminal);
            }
            else if (file.All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
            {
                throw new InputException(
                    default, $"{idle.Name} is for a file of counts.", "A project says such things in its own file.");
            }
            else
            {
                RunProject(named, dates, parsed.GetValue(horizon), parsed.GetValue(folder), terminal);
            }
        });
        return command;
    }

    /// <summary>No <paramref name="origins"/> means the usual ones.</summary>
    private static void RunProject(string path, DateOnly[] origins, int? horizon, string? folder, Terminal terminal)
    {
        var project = Project.Load(path);
        var backtest = ProjectBacktest.Run(project.Loaded, origins, horizon, terminal, terminal.Cancellation);
        var record = new TrackRecord(backtest.Rows);

        terminal.Report("Writing the results");
        folder = Common.Folder(folder, project);
        var written = BacktestFiles.Save(backtest, record, folder, terminal.Cancellation);
        terminal.Warn(backtest.Warnings);
        terminal.Print(new BacktestView(record, Words.English, backtest).Text());
        terminal.Print("", $"Wrote {string.Join(", ", written)} in {folder}");
    }

    private static bool IsProject(string path) =>
        Directory.Exists(path) || Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    private static void Give(
        CountsBacktest backtest, CountsPageOptions page, string? format, string? folder, Terminal terminal)
    {
        var outputs = new CountsBacktestOutputs(backtest, page);
        terminal.Tell(backtest.Notes, backtest.Past.Warnings);
        terminal.Save(folder, outputs.All, backtest.Past.Inputs);
        if (format is null or "text")
            terminal.Print(outputs.Text());
        else
            terminal.Print(format == "json" ? outputs.Json : outputs.Scores);
    }

    /// <summary>The options that only a file of counts takes.</summary>
    private sealed class FileFlags
    {
        private readonly SeriesFlags series = new();

        private readonly Option<string[]> models = new("--model")
        {
            Description = $"From here on, for a FILE. The models to compare; {CountsBacktest.UsualModels} by default.",
            HelpName = "MODEL,…",
        };

        private readonly Option<int?> history =
            Flag.Whole("--min-history", 1, "Test a series only at origins with this many steps of it; 3 by default.");

        public Option<string?> Format { get; } =
            Flag.Word("--format", "How to print the scores; text by default.", "text", "csv", "json");

        public PageFlags Page { get; } = new();

        public IEnumerable<Option> All => [models, history, Format, .. Page.All, .. series.All];

        public CountsBacktest Backtest(
            string path, DateOnly[] origins, int? horizon, ParseResult parsed, Terminal terminal)
        {
            var options = series.Options(parsed) with
            {
                Model = parsed.GetValue(models) is [_, ..] named ? string.Join(',', named) : CountsBacktest.UsualModels,
                Horizon = horizon,
            };
            var (file, from) = (series.File(path, parsed), new OriginChoice(origins, parsed.GetValue(history)));
            terminal.Report("Refitting at each origin");
            return Remedies.WithFlags(() => CountsBacktest.Of(file, options, from, terminal.Cancellation));
        }
    }
}
