using Muster.Forecasting;
using static Muster.Reports.CountsCharts;

namespace Muster.Reports;

/// <summary>A backtest of a file of counts as people read it, on a page or in a terminal.</summary>
internal sealed class CountsBacktestView(CountsBacktest backtest, Words words, string? title = null)
{
    private static readonly Notation Hundredths = new() { Decimals = 2 };

    private readonly ILookup<IReadOnlyList<string>, BacktestPoint> bySeries =
        backtest.Points.ToLookup(point => point.Key);

    public CountsBacktest Backtest => backtest;

    public string Title => title ?? Labelled(backtest.Past, words["how well the population could have been forecast"]);

    public string Subtitle => Source(backtest.Past, words);

    /// <summary>The series that some origin suits.</summary>
    public IReadOnlyList<Member> Tested => [.. backtest.Past.Panel.Members.Where(each => bySeries.Contains(each.Key))];

    /// <summary>What was tested, in a sentence.</summary>
    public string Scope
    {
        get
        {
            var origins = backtest.Origins.Select(origin => words.Month(origin.LastDay)).ToList();
            var (first, last, count) = (origins[0], origins[^1], origins.Count);
            var from = count == 1 ? first : words[$"{count} origins, {first} to {last}"];
            var ahead = Ahead(backtest.ByHorizon[^1].Horizon!.Value);
            return bySeries.Count > 1
                ? words[$"{bySeries.Count} series forecast from {from}, up to {ahead} ahead, with {Level} intervals."]
                : words[$"One series forecast from {from}, up to {ahead} ahead, with {Level} intervals."];
        }
    }

    public BarChart Errors => Bars(Error, words["Error by horizon"], ErrorUnit);

    public BarChart Coverages => Bars(
        Coverage,
        words["Coverage by horizon"],
        words[$"Percent of actuals within the interval; {words.Exact(backtest.Level.Percent)} is right"]);

    public PageTable Overall => new(
        words["Scores over all horizons"],
        Headings,
        [.. backtest.Overall.Select(score => (string[])[score.Model, .. Cells(score)])])
    {
        Note = words[
            "Bias is positive where forecasts ran high. MASE is the error over the history's usual change in a "
                + "year. The interval score is its width plus a penalty for each miss; lower is better."],
    };

    public PageTable ByHorizon => new(
        words["Scores by horizon"],
        [words["Ahead"], .. Headings],
        [.. Milestones.Select(score => (string[])[Ahead(score.Horizon!.Value), score.Model, .. Cells(score)])])
    {
        TextColumns = 2,
    };

    public PageTable BySeries => new(
        words["Error by series"],
        [string.Join('/', backtest.Past.By), .. backtest.Overall.Select(score => score.Model)],
        [
            .. Tested.Select(member => (string[])
            [
                member.Name,
                .. bySeries[member.Key].GroupBy(point => point.Model)
                    .Select(model => Cell(Error, Score.Of(model.Key, null, model, backtest.Level))),
            ]),
        ])
    {
        Unit = ErrorUnit,
        Note = Undrawn(bySeries.Count, words),
    };

    private string Level => words.Exact(backtest.Level.Percent) + words.PercentSign;

    private string ErrorUnit => words["Mean absolute error, percent of the actual"];

    private Measure Error => new(words["Error, %"], Hundredths, score => score.PercentageError);

    private Measure Coverage => new(words["Coverage, %"], Notation.Whole, score => score.Coverage);

    private Measure[] Measures =>
    [
        Error,
        new(words["Bias, %"], Hundredths with { Signed = true }, score => score.Bias),
        new("MASE", Hundredths, score => score.Mase),
        Coverage,
        new(words["Interval score, %"], new() { Decimals = 1 }, score => score.IntervalScore),
    ];

    private string[] Headings => [words["Model"], .. Measures.Select(measure => measure.Heading), words["Points"]];

    /// <summary>The few horizons that fit on a line: the first, 3 and 6 months, the next years, and the last.</summary>
    private List<Score> Milestones =>
    [
        .. backtest.ByHorizon.Where(score =>
            score.Horizon == 1 || score.Horizon == backtest.ByHorizon[^1].Horizon
            || score.Horizon * backtest.Past.Panel.Frequency.Months is 3 or 6 or 12 or 24 or 36 or 48 or 60 or 120),
    ];

    public IEnumerable<string> Text()
    {
        var errors = Errors;
        List<string[]> byHorizon =
        [
            [Error.Heading, .. errors.Labels],
            .. errors.Series.Select(model => (string[])[model.Name, .. model.Values.Select(at => words.Number(at, 2))]),
        ];
        var overall = Summary.Columns([[.. Overall.Headings], .. Overall.Rows]);
        return [Scope, "", .. overall, "", .. Summary.Columns(byHorizon), "", .. Verdict()];
    }

    /// <summary>The outcome in plain words.</summary>
    public IEnumerable<string> Verdict()
    {
        var (best, plain) = (backtest.Best.Model, backtest.Yardstick.Model);
        if (backtest.Yardstick.PercentageError is null)
        {
            yield return words["No forecast has an actual above zero to compare with, so the models cannot be ranked."];
            yield break;
        }

        var least = Cell(Error, backtest.Best) + words.PercentSign;
        var toBeat = Cell(Error, backtest.Yardstick) + words.PercentSign;
        yield return best == plain
            ? words[$"No model beats {plain}, whose mean error is {toBeat}."]
            : words[$"The best model is {best}, with a mean error of {least} against {toBeat} for {plain}."];
        if (best != plain && string.Join(", ", backtest.Losers.Select(score => score.Model)) is [_, ..] losers)
            yield return words[$"No better than {plain}: {losers}."];
        if (backtest.IsTooNarrow)
        {
            var held = Cell(Coverage, backtest.Best) + words.PercentSign;
            yield return words[
                $"The {Level} intervals of {best} hold only {held} of the actuals, so they are too narrow here."];
        }

        if (backtest.IsThin)
        {
            yield return words["This rests on fewer than three forecasts from each model, so it may well be chance."];
        }
    }

    /// <summary>What one model said of one series at each origin, over what was counted.</summary>
    public (Chart Chart, PageTable Table) Attempts(Member member, string model, string name)
    {
        var origins = bySeries[member.Key].Where(point => point.Model == model).GroupBy(point => point.Origin).ToList();
        var lines = origins.Select(origin => new ChartLine(
            words["Forecasts"],
            DatesFrom(origin.Key, origin.Select(point => point.Forecast)),
            From(member.Series.At(origin.Key)!.Value, origin.Select(point => point.Forecast), point => point.Value),
            LineKind.Projection)
        {
            Style = 1,
        });
        var furthest = origins.Select(Enumerable.Last).Select(point => (string[])
        [
            words.ShortDate(point.Origin.LastDay),
            words.ShortDate(point.Forecast.Month.LastDay),
            words.Number(point.Forecast.Value),
            words.Number(point.Actual ?? double.NaN),
        ]);
        string[] headings =
        [
            words["Origin"], words["Furthest date"], words["Forecast"],
            words["Actual"],
        ];
        return (
            new TimeChart(name, words["People"], [Counted(member.Series, words), .. lines])
            {
                Small = true,
            },
            new PageTable(name, headings, [.. furthest]));
    }

    private string Ahead(int steps) => backtest.Past.Panel.Frequency.Months switch
    {
        1 => words.Count(steps, words["month"], words["months"]),
        3 => words.Count(steps, words["quarter"], words["quarters"]),
        _ => words.Count(steps, words["year"], words["years"]),
    };

    private string Cell(Measure measure, Score score) =>
        words.Number(measure.Of(score) ?? double.NaN, measure.Notation);

    private IEnumerable<string> Cells(Score score) =>
        Measures.Select(measure => Cell(measure, score)).Append(words.Number(score.Points));

    private BarChart Bars(Measure measure, string name, string unit) => new(
        name,
        unit,
        words["Ahead"],
        [.. Milestones.Select(score => Ahead(score.Horizon!.Value)).Distinct()],
        [
            .. Milestones.GroupBy(score => score.Model, score => measure.Of(score) ?? double.NaN)
                .Select(model => new BarSeries(model.Key, [.. model])),
        ])
    {
        Notation = measure.Notation,
    };

    private sealed record Measure(string Heading, Notation Notation, Func<Score, double?> Of);
}
