namespace Muster.Reports;

/// <summary>The files of a project's backtest.</summary>
internal static class BacktestFiles
{
    public const string PageName = "backtest.html";

    private const string Name = "backtest";

    /// <summary>Writes them beside whatever else is in the folder, and returns their names.</summary>
    public static string[] Save(
        ProjectBacktest backtest, TrackRecord record, string folder, CancellationToken cancellation)
    {
        var (words, rules) = (Words.In(backtest.Settings.Language), DisclosureRules.Of(backtest.Settings));
        if (rules.Base > 0)
            record = new TrackRecord([.. backtest.Rows.Select(row => row.Rounded(rules))]);
        Output[] outputs =
        [
            Output.Csv(Table(Publishable(backtest, rules), ModelKey.Of(backtest.Settings, backtest.Inputs))),
            Output.Csv(Scores(record)),
            .. backtest.Caseloads.Rows.Count == 0 ? [] : (Output[])[Output.Csv(CaseloadScores.Table(backtest))],
            new(PageName, stream => Page.Write<BacktestPage>(new BacktestView(record, words, backtest), words, stream)),
        ];
        OutputFolder.Replace(folder, outputs, () => Output.EarlierIn(folder, outputs), backtest.Inputs, cancellation);
        ControlStamps.Add(folder, outputs, rules);
        return [.. outputs.Select(output => output.Name)];
    }

    /// <summary>
    /// The backtest in a results folder, with the key of its model if the file gives one; null if there is none, or
    /// only one of a file of counts. It is rounded by today's rules, whichever it was written under.
    /// </summary>
    public static (TrackRecord Record, string? Model)? In(string folder, DisclosureRules rules)
    {
        var (file, rows) = (new InputFile($"{Name}.csv", Path.Combine(folder, $"{Name}.csv")), new List<BacktestRow>());
        if (!File.Exists(file.Path))
            return null;
        string? model = null;
        ResultsCsv.Read(file, row =>
        {
            model ??= row.Has("model") ? row.Text("model") : null;
            rows.Add(new BacktestRow(
                row.Date("origin"),
                row.Date("date"),
                row.Whole("horizon"),
                row.Text("method"),
                row.Category,
                new(row.Number("projected"), row.Number("lower"), row.Number("upper")),
                row.Number("actual")));
        });
        var record = new TrackRecord(rows.ConvertAll(row => row.Rounded(rules)));
        return record.Totals(BacktestMethods.Projection).Any() ? (record, model) : null;
    }

    /// <summary>One breakdown can give away another, so a date with any small category keeps only its total.</summary>
    private static IEnumerable<BacktestRow> Publishable(ProjectBacktest backtest, DisclosureRules rules)
    {
        var hidden = backtest.Rows.Where(row => rules.IsSmall(row.Actual) || rules.IsSmall(row.Projected.Centre))
            .Select(row => row.Date).ToHashSet();
        return backtest.Rows.Where(row => row.Category == Category.Total || !hidden.Contains(row.Date))
            .Select(row => row.Rounded(rules));
    }

    private static ResultTable Table(IEnumerable<BacktestRow> published, string model) => new(
        Name,
        "Backtest",
        "origin,date,horizon,method,breakdown,category,projected,actual,lower,upper,model",
        rows =>
        {
            foreach (var (origin, date, horizon, method, category, projected, actual) in published)
            {
                rows.Date(origin).Date(date).Number(horizon).Text(method).Text(category.Breakdown).Text(category.Name)
                    .Number(projected.Centre).Number(actual).Number(projected.Lower).Number(projected.Upper)
                    .Text(model).End();
            }
        });

    private static ResultTable Scores(TrackRecord record) => new(
        "scores",
        "Scores",
        "method,breakdown,horizon,points,percentage_error,bias,coverage",
        rows =>
        {
            foreach (var (breakdown, horizon, method) in
                from breakdown in record.Breakdowns
                from horizon in record.Horizons.Cast<int?>().Append(null)
                from method in record.MethodNames
                select (breakdown, horizon, method))
            {
                var score = record.Score(method, horizon, breakdown);
                rows.Text(method).Text(breakdown).Text(horizon is null ? "all" : $"{horizon}").Number(score.Points)
                    .Number(100 * score.Error).Number(100 * score.Bias).Number(100 * score.Coverage).End();
            }
        });
}
