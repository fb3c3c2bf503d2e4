namespace Muster.Reports;

/// <summary>The tables of scores, and of where the error came from.</summary>
internal sealed partial class BacktestView
{
    public PageTable Overall => new(
        words["Each method's error in the total"],
        [
            words["Method"], words["Error"], words["Bias"],
            words["Coverage"], words["Points"],
        ],
        [
            .. from method in record.MethodNames
               let score = record.Score(method)
               select (string[])
               [
                   NameOf(method), words.Percent(score.Error, 1), words.Number(score.Bias, SignedShare),
                   words.Percent(score.Coverage), words.Number(score.Points),
               ],
        ])
    {
        Note = words[
            "Error is the mean absolute error as a share of the actual count. Bias is positive when a method ran high. "
            + "Coverage is how often the 90% bounds held the actual."],
    };

    public PageTable ByHorizon => Scores(
        words["By months ahead"],
        words["Months ahead"],
        Milestones.Select(
            horizon => ($"{horizon}", (Func<string, MethodScore>)(method => record.Score(method, horizon)))));

    public PageTable ByBreakdown => Scores(
        words["By breakdown"],
        words["Breakdown"],
        record.Breakdowns.Select(breakdown =>
            (words.Breakdown(breakdown),
                (Func<string, MethodScore>)(method => record.Score(method, null, breakdown))))) with
    {
        Note = words[
            "A breakdown's error is that of all its categories, added up without regard to sign, over the total."],
    };

    public PageTable ByOrigin => Scores(
        words["By origin"],
        words["Origin"],
        record.Origins.Select(origin => (words.ShortDate(origin), (Func<string, MethodScore>)(method =>
            MethodScore.Of(record.Totals(method).Where(row => row.Origin == origin))))));

    /// <summary>At each origin's last date with an actual; null without <c>known-arrivals</c>.</summary>
    public PageTable? Split => record.Splits() is not [_, ..] splits ? null : new(
        words["Where the projection's error came from"],
        [
            words["Origin"], words["Date"], words.Sense("a figure", "Projected"),
            words["Actual"], words["Error"],
            words["From arrivals"], words["From stays"],
        ],
        [
            .. from split in splits.GroupBy(split => split.Row.Origin).Select(origin => origin.Last())
               select (string[])
               [
                   words.ShortDate(split.Row.Origin), words.ShortDate(split.Row.Date),
                   words.Number(split.Row.Projected.Centre), words.Number(split.Row.Actual),
                   words.Signed(split.Row.Error), words.Signed(split.Arrivals), words.Signed(split.Stays),
               ],
        ])
    {
        Unit = words["People"],
        TextColumns = 2,
        Note = words[
            "The part from arrivals is what the true admissions take away. The rest is length of stay, and any groups "
            + "that have only counts."],
    };

    /// <summary>How the blend was weighed; null where the scores come from a file.</summary>
    public PageTable? Weights => run is null ? null : new(
        words["The blend's weights"],
        [
            words["Origin"], NameOf(BacktestMethods.Projection), NameOf(BacktestMethods.Forecast),
            words["Earlier origins"],
        ],
        [
            .. run.Blends.Select(blend => (string[])
            [
                words.ShortDate(blend.Key), words.Percent(blend.Value.Weight.Value),
                words.Percent(1 - blend.Value.Weight.Value), words.Number(blend.Value.Origins),
            ]),
        ]);

    private PageTable Scores(
        string title, string heading, IEnumerable<(string Label, Func<string, MethodScore> Of)> rows)
    {
        return new PageTable(
            title,
            [heading, .. record.MethodNames.Select(NameOf)],
            [.. rows.Select(row => (string[])[row.Label, .. record.MethodNames.Select(row.Of).Select(Cell)])])
        {
            Unit = words["Mean error (coverage of the 90% bounds)"],
        };

        string Cell(MethodScore score) =>
            score.Points == 0 ? "–" : $"{words.Percent(score.Error, 1)} ({words.Percent(score.Coverage)})";
    }
}
