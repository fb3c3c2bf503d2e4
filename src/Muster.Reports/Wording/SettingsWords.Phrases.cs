namespace Muster.Reports;

/// <summary>The phrases that many methods share: periods, columns, trends and series models.</summary>
internal sealed partial class SettingsWords
{
    private static readonly string[] WindowKeys = ["Years", "Window", "Skip"];
    private static readonly string[] ModelKeys = ["Model", "Log"];

    public static string AsRange(Written? written) => written is { IsRange: true } ? $" (`{written.Text}`)" : "";

    /// <summary>To two decimals at most, so that a third reads as 33.33%.</summary>
    public string Share(Share share) => words.Exact(Math.Round(100 * share.Value, 2)) + words.PercentSign;

    /// <summary>A share, with its range if it was written as one.</summary>
    public string Share(Section section, string property, Share share) =>
        Share(share) + AsRange(section.Written[Key.NameOf(property)]);

    private string Number(Section section, string property, double number) =>
        words.Exact(number) + AsRange(section.Written[Key.NameOf(property)]);

    private string Signed(Share share) => (share.Value > 0 ? "+" : "") + Share(share);

    private string Columns(ColumnName[] by) => words.List(by.Select(column => words.Column(column.Text)));

    private string Alike(ColumnName[] by) => by.Length == 0 ? "" : " " + words[$"alike in {Columns(by)}"];

    private string Apart(ColumnName[] by) => by.Length == 0 ? "" : ", " + words[$"for each {Columns(by)}"];

    /// <summary>"the last 3 years (without 2020)".</summary>
    private string Days(IWindowSettings settings)
    {
        var days = settings.Window is { } window ? Days(window)
            : settings.Fades ? words["the past, with most weight on recent months"]
            : settings.Years == 1 ? words["the last year"]
            : words[$"the last {settings.Years} years"];
        var skipped = words.List(settings.Skip.Select(Days));
        return skipped.Length == 0 ? days : words[$"{days} (without {skipped})"];
    }

    private string Days(PeriodSettings period) => period switch
    {
        { Year: { } year } => $"{year}",
        { To: { } to } => words[$"the days from {words.Date(period.From!.Value)} to {words.Date(to)}"],
        _ => words[$"the days since {words.Date(period.From!.Value)}"],
    };

    private void TellCases(TrendSettings cases, FileSettings? atRisk, Said said) => said.Add(
        Trend(
            atRisk is null
                ? words["The number of prosecutions"]
                : words[$"The number of prosecutions a head of `{atRisk.File}`"],
            cases),
        "Cases",
        "AtRisk");

    private string Trend(string figure, TrendSettings trend)
    {
        var growth = trend.Growth is { } yearly ? Signed(yearly) + AsRange(trend.Written["growth"]) : null;
        var figures = words.List(trend.Figures.Select(one => words[$"{words.Exact(one.Value)} in {one.Name}"]));
        return trend switch
        {
            { Trend: TrendKind.Linear } => words[$"{figure} follows the straight line through {Days(trend)}."],
            { Trend: TrendKind.Mean } => words[$"{figure} stays at its mean over {Days(trend)}."],
            { Growth: not null } => words[$"{figure} changes by {growth} a year."],
            { Trend: TrendKind.Growth } => words[$"{figure} changes at its yearly rate over {Days(trend)}."],
            { File: { } file } => words[$"{figure} is as in `{file.File}`."],
            _ => words[$"{figure} is {figures}."],
        };
    }

    /// <summary>The kind of model in words, and then the model as written if that says more.</summary>
    private string Model(ISeriesSettings settings)
    {
        var text = settings.Model.Text.Trim();
        var name = text.Split('(', '+')[0].Trim().ToLowerInvariant();
        var kind = name switch
        {
            "auto" => words["a combination of time-series models"],
            "sarima" => words["a seasonal ARIMA model"],
            "ets" => words["exponential smoothing"],
            "structural" => words["a structural time-series model"],
            "two-stock" => words["a model of the flows between remand and sentence"],
            "censal-ratio" => words["keeping its ratio to an indicator"],
            "ratio-correlation" => words["a regression on indicators"],
            "exponential" => words["its mean growth"],
            "no-change" => words["carrying the last value forward"],
            _ => null,
        };
        var model = kind is null ? $"`{text}`" : text.Length > name.Length ? $"{kind} (`{text}`)" : kind;
        return settings.Log ? words[$"{model}, in logarithms"] : model;
    }
}
