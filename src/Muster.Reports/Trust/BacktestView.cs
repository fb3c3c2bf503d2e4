namespace Muster.Reports;

/// <summary>A project's backtest in words.</summary>
/// <param name="record">Its scores.</param>
/// <param name="words">The reader's language.</param>
/// <param name="run">The backtest itself; null where the scores come from a file.</param>
internal sealed partial class BacktestView(TrackRecord record, Words words, ProjectBacktest? run = null)
{
    /// <summary>
    /// Below this, 90% bounds are called too narrow. Errors from one origin go together, so it is generous.
    /// </summary>
    private const double LeastCoverage = 0.8;

    private const int FewOrigins = 3;

    private static readonly Notation SignedShare = Notation.Share with { Signed = true };

    public TrackRecord Record => record;

    public string Title => run?.Settings.Title ?? "";

    /// <summary>
    /// Warnings count records by category, so a project that suppresses small ones keeps them off the page.
    /// </summary>
    public IReadOnlyList<Problem> Warnings => run is { Settings: { SuppressBelow: 0, RoundCounts: null } }
        ? [.. run.Warnings]
        : [];

    public bool IsScored => record.Horizons.Count > 0;

    public PageTable? Caseloads => run is null ? null : CaseloadScores.Errors(run, words);

    public string Scope
    {
        get
        {
            var (count, first, last) = (record.Origins.Count, record.Origins[0], record.Origins[^1]);
            var ahead = Months(record.Totals(BacktestMethods.Projection).Max(row => row.Horizon));
            var origins = count == 1
                ? words.Date(first)
                : words[$"{count} origins, {words.Month(first)} to {words.Month(last)}"];
            return words[$"Projected from {origins}, up to {ahead} ahead"];
        }
    }

    public IEnumerable<Headline> Headlines =>
        from method in (string[])
        [
            BacktestMethods.Projection, BacktestMethods.NoChange, BacktestMethods.Blend, BacktestMethods.KnownArrivals,
        ]
        let score = record.Score(method)
        where score.Points > 0
        select new Headline(
            Words.Capital(NameOf(method)),
            words.Percent(score.Error, 1),
            words[$"mean error; bounds held {words.Percent(score.Coverage)}"]);

    /// <summary>The first, 3 and 6 months, the next years, and the last.</summary>
    private List<int> Milestones => field ??=
    [
        .. record.Horizons.Where(horizon =>
            horizon == record.Horizons[0] || horizon == record.Horizons[^1]
                || horizon is 3 or 6 or 12 or 24 or 36 or 60),
    ];

    /// <summary>A method's name in the files, or the reader's own for it.</summary>
    public string NameOf(string method) => method switch
    {
        BacktestMethods.Projection => words["projection"],
        BacktestMethods.KnownArrivals => words["known-arrivals"],
        BacktestMethods.NoChange => words["no-change"],
        BacktestMethods.Forecast => words["forecast"],
        BacktestMethods.Blend => words["blend"],
        _ => method,
    };

    /// <summary>Whether the model beats no-change, in plain words.</summary>
    public string Verdict()
    {
        if (!IsScored)
        {
            return words["No projected date has an actual count yet, so nothing can be scored."];
        }

        var (own, plain) = (ErrorOf(BacktestMethods.Projection), ErrorOf(BacktestMethods.NoChange));
        var (lost, all) = (record.HorizonsLost.ToList(), record.Horizons.Count);
        if (!record.BeatsNoChange(BacktestMethods.Projection))
        {
            return words[
                $"The projection does not beat no-change: it was out by {own} on average, where carrying the last "
                + $"count forward was out by {plain}."];
        }

        var beats = words[$"The projection beats no-change: it was out by {own} on average, against {plain}."];
        return lost.Count == 0 ? beats : beats + words[
            $" It does not at {lost.Count} of the {all} horizons, the nearest being {Months(lost[0])}."];
    }

    /// <summary>What else a reader should take from it, a sentence or two each.</summary>
    public IEnumerable<string> Findings()
    {
        if (!IsScored)
            yield break;
        var blend = ErrorOf(BacktestMethods.Blend);
        yield return record.BeatsNoChange(BacktestMethods.Blend)
            ? words[$"The blend was out by {blend}, less than no-change."]
            : words[$"The blend, out by {blend}, does not beat no-change."];

        if (record.Splits() is [_, ..] splits)
        {
            string Mean(Func<ErrorSplit, double> part) =>
                words.Percent(splits.Average(split => Math.Abs(part(split)) / split.Row.Actual), 1);
            var (arrivals, stays) = (Mean(split => split.Arrivals), Mean(split => split.Stays));
            yield return words[
                $"Arrivals put the projection out by {arrivals} on average, and length of stay by {stays}. The two can "
                + $"offset each other."];
        }

        if (record.Score(BacktestMethods.Projection).Coverage is < LeastCoverage and var held)
        {
            yield return words[
                $"The projection's 90% bounds held only {words.Percent(held)} of the actuals, so they were too "
                + $"narrow."];
        }

        if (record.Origins.Count < FewOrigins)
        {
            yield return words["So few origins say little about which method is better."];
        }

        if (record.Unscored > 0)
        {
            yield return words[
                $"Projected dates with no actual count are left out of the scores: {words.Number(record.Unscored)}."];
        }
    }

    /// <summary>For a terminal.</summary>
    public IEnumerable<string> Text() =>
    [
        Title,
        Scope,
        .. IsScored ? ((PageTable?[])[Overall, ByHorizon, ByBreakdown, Split]).SelectMany(PlainText.Of) : [],
        "",
        Verdict(),
        .. Findings(),
    ];

    private string Months(int months) => words.Count(months, words["month"], words["months"]);

    private string ErrorOf(string method) => words.Percent(record.Score(method).Error, 1);
}
