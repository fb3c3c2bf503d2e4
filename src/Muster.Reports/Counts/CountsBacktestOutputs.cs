using System.Text.Json.Nodes;
using Muster.Forecasting;
using static Muster.Reports.CountsJson;

namespace Muster.Reports;

/// <summary>A backtest of a file of counts, as text, CSV, JSON and a page.</summary>
internal sealed class CountsBacktestOutputs(CountsBacktest backtest, CountsPageOptions page)
{
    private static readonly (string Column, Func<Score, double?> Of)[] Measures =
    [
        ("percentage_error", score => score.PercentageError),
        ("bias", score => score.Bias),
        ("mase", score => score.Mase),
        ("coverage", score => score.Coverage),
        ("interval_score", score => score.IntervalScore),
    ];

    private readonly CountsBacktestView view = new(backtest, Words.English);

    /// <summary>Every forecast beside its actual, in the columns of a project's backtest.</summary>
    public Output Csv => Output.Csv(new ResultTable(
        "backtest",
        "Backtest",
        "origin,date,horizon,method,breakdown,category,projected,actual,lower,upper",
        rows =>
        {
            var by = backtest.Past.By;
            foreach (var (key, model, origin, point, actual) in backtest.Points)
            {
                var category = by.Count == 0 ? Category.Total : new(string.Join('/', by), Category.Cross(key));
                rows.Date(origin.LastDay).Date(point.Month.LastDay).Number(point.Horizon).Text(model)
                    .Text(category.Breakdown).Text(category.Name)
                    .Number(point.Value).Number(actual ?? double.NaN).Number(point.Lower).Number(point.Upper).End();
            }
        }));

    /// <summary>Each model's scores at each horizon, and then over all of them.</summary>
    public Output Scores => Output.Csv(new ResultTable(
        "scores",
        "Scores",
        ["method", "horizon", "points", .. Measures.Select(measure => measure.Column), "stand_ins"],
        rows =>
        {
            foreach (var score in backtest.ByHorizon.Concat(backtest.Overall))
            {
                rows.Text(score.Model).Text(score.Horizon is { } steps ? $"{steps}" : "all").Number(score.Points);
                Array.ForEach(Measures, measure => rows.Number(measure.Of(score) ?? double.NaN));
                rows.Number(score.StandIns).End();
            }
        }));

    public Output Json => Document("scores", () => new JsonObject
    {
        ["version"] = RunRecord.Version,
        ["frequency"] = $"{backtest.Past.Panel.Frequency}",
        ["level"] = backtest.Level.Percent,
        ["origins"] = List(backtest.Origins, Date),
        ["verdict"] = Texts(view.Verdict()),
        ["overall"] = List(backtest.Overall, Score),
        ["by_horizon"] = List(backtest.ByHorizon, Score),
        ["notes"] = Notes(backtest.Notes),
        ["warnings"] = Warnings(backtest.Past.Warnings),
    });

    public Output Html => new("backtest.html", stream => Page.Write<CountsBacktestPage>(
        new CountsBacktestView(backtest, page.Words, page.Title), page.Words, stream));

    public IReadOnlyList<Output> All => [Csv, Scores, Json, Html];

    public IEnumerable<string> Text() => view.Text();

    private static JsonObject Score(Score score) => new(
    [
        new("method", score.Model),
        new("horizon", score.Horizon),
        new("points", score.Points),
        .. Measures.Select(measure => KeyValuePair.Create(measure.Column, Rounded(measure.Of(score)))),
        new("stand_ins", score.StandIns),
    ]);
}
