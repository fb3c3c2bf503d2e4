using Muster.Forecasting;
using static Muster.Reports.CountsCharts;

namespace Muster.Reports;

/// <summary>A backtest of a file of counts as people read it, on a page or in a terminal.</summary>
internal sealed class CountsBacktestView(CountsBacktest backtest, Words words)
{
    private static readonly Notation Hundredths = new() { Decimals = 2 };

    private static readonly Measure Error = new("Error, %", Hundredths, score => score.PercentageError);
    private static readonly Measure Coverage = new("Coverage, %", Notation.Whole, score => score.Coverage);

    private static readonly Measure[] Measures =
    [
        Error,
        new("Bias, %", Hundredths with { Signed = true }, score => score.Bias),
        new("MASE", Hundredths, score => score.Mase),
        Coverage,
        new("Interval score, %", new() { Decimals = 1 }, score => score.IntervalScore),
    ];

    private readonly ILookup<IReadOnlyList<string>, BacktestPoint> bySeries =
        backtest.Points.ToLookup(point => point.Key);

    public CountsBacktest Backtest => backtest;

    public string Subtitle => Span(backtest.Past.Panel, words);

    /// <summary>The series that some origin suits.</summary>
    public IReadOnlyList<Member> Tested => [.. backtest.Past.Panel.Members.Where(each => bySeries.Contains(each.Key))];

    /// <summary>What was tested, in a sentence.</summary>
    public string Scope
    {
        get
        {
            var origins = backtest.Origins.Select(origin => words.Month(origin.LastDay)).ToList();
            return $"{(bySeries.Count > 1 ? $"{bySeries.Count} series" : "One series")} forecast from "
                + (origins is [var only] ? only : $"{origins.Count} origins, {origins[0]} to {origins[^1]}")
                + $", up to {Ahead(backtest.ByHorizon[^1].Horizon!.Value)} ahead, "
                + $"with {words.Exact(backtest.Level.Percent)}% intervals.";
        }
    }

    public BarChart Errors => Bars(Error, "Error by horizon", "Mean absolute error, percent of the actual");

    public BarChart Coverages => Bars(
        Coverage,
        "Coverage by horizon",
        $"Percent of actuals within the interval; {words.Exact(backtest.Level.Percent)} is right");

    public PageTable Overall => new(
        "Scores over all horizons",
        ["Model", .. Measures.Select(measure => measure.Heading), "Points"],
        [.. backtest.Overall.Select(score => (string[])[score.Model, .. Cells(score)])])
    {
        Note = "Bias is positive where forecasts ran high. MASE is the error over the history's usual change in a "
            + "year. The interval score is its width plus a penalty for each miss; lower is better.",
    };

    public PageTable ByHorizon => new(
        "Scores by horizon",
        ["Ahead", "Model", .. Measures.Select(measure => measure.Heading), "Points"],
        [.. Milestones.Select(score => (string[])[Ahead(score.Horizon!.Value), score.Model, .. Cells(score)])])
    {
        TextColumns = 2,
    };

    public PageTable BySeries => new(
        "Error by series",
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
        Unit = "Mean absolute error, percent of the actual",
        Note = Undrawn(bySeries.Count),
    };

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
        return [Scope, "", .. overall, "", .. Summary.Columns(byHorizon), "", .. backtest.Verdict()];
    }

    /// <summary>What one model said of one series at each origin, over what was counted.</summary>
    public (Chart Chart, PageTable Table) Attempts(Member member, string model, string title)
    {
        var origins = bySeries[member.Key].Where(point => point.Model == model).GroupBy(point => point.Origin).ToList();
        var lines = origins.Select(origin => new ChartLine(
            "Forecasts",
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
        return (
            new TimeChart(title, "People", [Counted(member.Series), .. lines]) { Small = true },
            new PageTable(title, ["Origin", "Furthest date", "Forecast", "Actual"], [.. furthest]));
    }

    private string Ahead(int steps) => Phrase.Count(steps, backtest.Past.Panel.Frequency.Step);

    private string Cell(Measure measure, Score score) =>
        words.Number(measure.Of(score) ?? double.NaN, measure.Notation);

    private IEnumerable<string> Cells(Score score) =>
        Measures.Select(measure => Cell(measure, score)).Append(words.Number(score.Points));

    private BarChart Bars(Measure measure, string title, string unit) => new(
        title,
        unit,
        "Ahead",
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
