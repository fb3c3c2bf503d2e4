namespace Muster.Reports;

/// <summary>The charts of the errors and of each attempt.</summary>
internal sealed partial class BacktestView
{
    public BarChart Errors => new(
        words["Error by months ahead"],
        words["Mean absolute error in the total"],
        words["Months ahead"],
        [.. Milestones.Select(Months)],
        [
            .. record.MethodNames.Select(method =>
                new BarSeries(NameOf(method), [.. Milestones.Select(horizon => record.Score(method, horizon).Error)])
                {
                    Style = StyleOf(method),
                }),
        ])
    {
        Notation = Notation.Share,
    };

    /// <summary>A method's attempt from each origin, over what happened.</summary>
    public TimeChart Attempts(string method)
    {
        var actual = record.Totals(BacktestMethods.NoChange)
            .SelectMany(row => new[] { (row.Date, Count: row.Actual), (Date: row.Origin, Count: row.Projected.Centre) })
            .Where(count => !double.IsNaN(count.Count)).DistinctBy(count => count.Date).Order().ToList();
        var attempts =
            from origin in record.Totals(method).Where(row => row.Date <= actual[^1].Date).GroupBy(row => row.Origin)
            select new ChartLine(
                NameOf(method),
                [origin.Key, .. origin.Select(row => row.Date)],
                [actual.Find(count => count.Date == origin.Key).Count, .. origin.Select(row => row.Projected.Centre)])
            {
                Style = StyleOf(method),
            };
        var counted = new ChartLine(
            words["Actual"],
            actual.ConvertAll(count => count.Date),
            actual.ConvertAll(count => count.Count),
            LineKind.History);
        return new TimeChart(
            Words.Capital(words[$"{NameOf(method)}, from each origin"]),
            words["People inside"],
            [counted, .. attempts]);
    }

    /// <summary>The numbers behind <see cref="Attempts"/>.</summary>
    public PageTable AttemptsTable(string method) => new(
        NameOf(method),
        [
            words["Origin"], words["Date"], words.Sense("a figure", "Projected"),
            words["90% range"], words["Actual"],
        ],
        [
            .. from row in record.Totals(method)
               where Milestones.Contains(row.Horizon)
               select (string[])
               [
                   words.ShortDate(row.Origin), words.ShortDate(row.Date), words.Number(row.Projected.Centre),
                   words.Range(row.Projected.Lower, row.Projected.Upper), words.Number(row.Actual),
               ],
        ])
    {
        TextColumns = 2,
    };

    /// <summary>None is the first style, whose dark blue could not be told from the black of the counts.</summary>
    private int StyleOf(string method) => 1 + record.MethodNames.TakeWhile(name => name != method).Count();
}
