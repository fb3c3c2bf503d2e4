namespace Muster.Cli;

/// <summary>The options that forecast and backtest share: which series to take, and how to fit them.</summary>
internal sealed class SeriesFlags
{
    private readonly CountsFileFlags file = new();

    private readonly Option<string[]> by =
        Flag.List("--by", "COLUMN", "The columns that tell series apart. Other groups are added up.");

    private readonly Option<bool> log = Flag.Switch("--log", "Fit the logarithm of the counts.");

    private readonly Option<DateOnly?> until = new("--until")
    {
        Description = "Use no count after this day, month or year.",
        HelpName = "DATE",
        CustomParser = result => Flag.LastDayOf(result.Tokens[0].Value, result),
    };

    private readonly Option<double?> level = new("--level")
    {
        Description = "How often the interval should hold the truth; 90 by default.",
        HelpName = "PERCENT",
        CustomParser = result => Numeral.TryParse(result.Tokens[0].Value.TrimEnd('%'), out var percent)
            ? percent
            : Flag.Refuse<double?>(result, "a percentage, such as 90"),
    };

    private readonly Option<string[]> indicators = Flag.List(
        "--indicator", "COLUMN", "Regressors for sarima, or indicators for the ratio models, with future values.");

    private readonly Option<string?> indicatorFile =
        Flag.Text("--indicator-file", "FILE", "The file that holds the indicators, if not that of the counts.");

    private readonly Option<string?> indicatorSheet = Flag.Text("--indicator-sheet", "NAME", "That file's sheet.");

    public IEnumerable<Option> All => [by, log, until, level, indicators, indicatorFile, indicatorSheet, .. file.All];

    /// <summary>A sheet of indicators with no file of its own is in the workbook of the counts.</summary>
    public CountsFile File(string path, ParseResult parsed) => file.Of(path, parsed) with
    {
        By = parsed.GetValue(by) ?? [],
        Indicators = parsed.GetValue(indicators) ?? [],
        IndicatorFile = parsed.GetValue(indicatorFile) ?? (parsed.GetValue(indicatorSheet) is null ? null : path),
        IndicatorSheet = parsed.GetValue(indicatorSheet),
    };

    public ForecastOptions Options(ParseResult parsed)
    {
        var options = new ForecastOptions { Log = parsed.GetValue(log), Until = parsed.GetValue(until) };
        return options with { Level = parsed.GetValue(level) ?? options.Level };
    }
}
