using Muster.Forecasting;

namespace Muster.Projects;

/// <summary>The series to forecast, and the models as they are to be fitted to them.</summary>
/// <param name="By">The names of the columns that tell the series apart.</param>
/// <param name="Panel">The series, with their indicators.</param>
/// <param name="Models">The models, each seeing only its own indicators.</param>
/// <param name="Notes">How the counts were read, a sentence each.</param>
/// <param name="Warnings">What may be wrong with them.</param>
internal sealed record ForecastInput(
    IReadOnlyList<string> By,
    Panel Panel,
    IReadOnlyList<ForecastModel> Models,
    IReadOnlyList<string> Notes,
    IReadOnlyList<Problem> Warnings)
{
    /// <summary>The files that were read, that of the counts first; none for counts that a program gave.</summary>
    public IReadOnlyList<InputFile> Inputs { get; private init; } = [];

    /// <summary>What was counted, as far as it is known: the file, and the row or column picked from it.</summary>
    public string Subject { get; private init; } = "counts";

    /// <summary>The row or column that was picked, where that says what the counts are of.</summary>
    public string? Label { get; private init; }

    /// <summary>The columns whose series are not parts of one whole, and so have no total.</summary>
    public IReadOnlyList<Mixture> Mixtures { get; private init; } = [];

    /// <summary>In messages, a count's line is its place in the list.</summary>
    public static ForecastInput Of(
        IEnumerable<(DateOnly Date, double? Count)> counts, ForecastModel model, DateOnly? until)
    {
        var rows = counts.Select(
            (row, at) => new Observation(row.Date, row.Count is double.NaN ? null : row.Count, at + 1));
        var observed = ObservedSeries.From("counts", rows, until);
        return new ForecastInput(
            [],
            new Panel(DoubledCounts.Without(observed.Series)),
            [model],
            observed.Notes,
            [.. observed.Warnings, .. DoubledCounts.Warnings("counts", [("", observed.Series)], leavesOut: true)]);
    }

    public static ForecastInput Read(CountsFile file, IReadOnlyList<ForecastModel> models, DateOnly? until)
    {
        var findings = new Findings();
        var sheet = file.Open(findings);
        var stocks = models.OfType<TwoStockModel>().Select(model => new StockPairs(model.Settings, sheet)).ToList();
        file = stocks.Aggregate(file, (chosen, pairs) => pairs.Choose(chosen));
        var indicators = new IndicatorColumns(file, sheet, models);

        var options = file.Choice with { Indicators = indicators.BesideCounts };
        var table = file.Values.Count > 1 ? sheet.Stack(options, file.Values) : sheet.Read(options);
        table = stocks.Aggregate(table, (merged, pairs) => pairs.Merge(merged, options));

        var observed = ObservedPanel.From(table.File, indicators.Attach(table), until);
        if (!table.Rows.Any(row => row.Date == Month.Of(row.Date).LastDay))
            sheet.Source.Note("Each count stands for its month, and results are dated at the month's end.");

        string?[] subject = [Path.GetFileName(file.Path), file.Options.Sheet, file.Row, file.Choice.Value];
        return new ForecastInput(
            table.Groups,
            observed.Panel,
            [.. models.Select(indicators.Fitting)],
            [.. sheet.Source.Notes.Distinct(), .. observed.Notes],
            [.. findings.Warnings, .. observed.Warnings])
        {
            Inputs = [.. ((string?[])[file.Path, file.IndicatorFile]).OfType<string>().Select(CountsFile.Input)],
            Mixtures = table.Mixtures,
            Label = file.Row ?? (file.Choice.Value is "count" ? null : file.Choice.Value),
            Subject = string.Join(", ", subject.OfType<string>()),
        };
    }
}
