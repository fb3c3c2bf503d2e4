namespace Muster.Reports;

/// <summary>The backtest of the caseloads, as a file and as a table of errors.</summary>
internal static class CaseloadScores
{
    public const string FileName = "backtest-caseloads";

    private static readonly int[] Horizons = [12, 24, 36];

    public static ResultTable Table(ProjectBacktest backtest) => new(
        FileName,
        "Backtest of the caseloads",
        "origin,date,horizon,method,caseload,projected,actual,lower,upper",
        rows =>
        {
            foreach (var (origin, date, horizon, method, category, projected, actual) in Publishable(backtest))
            {
                rows.Date(origin).Date(date).Number(horizon).Text(method).Text(category.Name).Number(projected.Centre)
                    .Number(actual).Number(projected.Lower).Number(projected.Upper).End();
            }
        });

    /// <summary>Null if no caseload has a past count to be judged by.</summary>
    public static PageTable? Errors(ProjectBacktest backtest, Words words)
    {
        var scored = Publishable(backtest).Where(row => row.Actual > 0).ToList();
        var furthest = scored.Max(row => (int?)row.Horizon) ?? 0;
        var cases = scored.Where(row => Horizons.Contains(row.Horizon) || row.Horizon == furthest)
            .GroupBy(row => (row.Category.Name, row.Horizon)).OrderBy(same => same.Key.Horizon)
            .GroupBy(same => same.Key.Name).SelectMany(own => own).ToList();
        var title = words["The caseloads"];
        return cases.Count == 0 ? null : PageTable.Of(
            title,
            cases,
            [
                (words["Caseload"], same => same.Key.Name),
                (words["Months ahead"], same => words.Number(same.Key.Horizon)),
                (words["Origins"], same => words.Number(Of(same, BacktestMethods.Projection).Count)),
                (words["Projection"], same => Error(Of(same, BacktestMethods.Projection))),
                (words["No change"], same => Error(Of(same, BacktestMethods.NoChange))),
                (words["Within the 90% range"], same => Covered(Of(same, BacktestMethods.Projection))),
            ]) with
        {
            Unit = words["Mean error, as a share of the actual count"],
        };

        static List<BacktestRow> Of(IEnumerable<BacktestRow> rows, string method) =>
            [.. rows.Where(row => row.Method == method)];

        string Error(List<BacktestRow> rows) =>
            words.Percent(rows.Average(row => (double?)Math.Abs(row.Error / row.Actual)) ?? double.NaN, 1);

        string Covered(List<BacktestRow> rows) => words.Percent(
            rows.Where(row => !double.IsNaN(row.Projected.Lower))
                .Average(row => (double?)(row.IsCovered ? 1 : 0)) ?? double.NaN);
    }

    private static IEnumerable<BacktestRow> Publishable(ProjectBacktest backtest) =>
        from row in backtest.Caseloads.Rows
        let rules = DisclosureRules.Of(backtest.Settings)
        where !rules.IsSmall(row.Actual) && !rules.IsSmall(row.Projected.Centre)
        select row.Rounded(rules);
}
