using System.Text.Json.Nodes;
using Muster.Counts;
using Muster.Forecasting;
using Muster.Simulation;
using static Muster.Reports.CountsJson;

namespace Muster.Reports;

/// <summary>A backtest of a file of counts, as text, CSV, JSON and a page.</summary>
internal sealed class CountsBacktestOutputs(CountsBacktest backtest)
{
    /// <summary>Each score's column, its heading for people, and the form in which they are shown it.</summary>
    public static readonly (string Column, string Heading, string Form, Func<Score, double?> Of)[] Measures =
    [
        ("percentage_error", "Error, %", "0.00", score => score.PercentageError),
        ("bias", "Bias, %", "+0.00;-0.00;0.00", score => score.Bias),
        ("mase", "MASE", "0.00", score => score.Mase),
        ("coverage", "Coverage, %", "0", score => score.Coverage),
        ("interval_score", "Interval score, %", "0.0", score => score.IntervalScore),
    ];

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
        ["verdict"] = Texts(backtest.Verdict()),
        ["overall"] = List(backtest.Overall, Score),
        ["by_horizon"] = List(backtest.ByHorizon, Score),
        ["notes"] = Texts(backtest.Notes),
        ["warnings"] = Warnings(backtest.Past.Warnings),
    });

    public IReadOnlyList<Output> All => [Csv, Scores, Json];

    /// <summary>What was tested, in a sentence.</summary>
    public string Scope
    {
        get
        {
            var (origins, ahead) = (backtest.Origins, backtest.Past.Panel.Frequency.Steps);
            var series = backtest.Points.DistinctBy(point => point.Key).Count();
            var furthest = backtest.ByHorizon[^1].Horizon!.Value;
            return $"{(series > 1 ? $"{series} series" : "One series")} forecast from "
                + (origins is [var only] ? $"{only}" : $"{origins.Count} origins, {origins[0]} to {origins[^1]}")
                + $", up to {Phrase.Count(furthest, ahead[..^1])} ahead, with {backtest.Level.Percent}% intervals.";
        }
    }

    /// <summary>The scores over all horizons: headings, and then a row a model.</summary>
    public List<string[]> OverallTable() =>
    [
        ["Model", .. Measures.Select(measure => measure.Heading), "Points"],
        .. backtest.Overall.Select(score => (string[])
            [score.Model, .. Measures.Select(each => Shown(each.Of(score), each.Form)), Phrase.Number(score.Points)]),
    ];

    public IEnumerable<string> Text()
    {
        var scores = backtest.ByHorizon.ToLookup(score => score.Model);
        var horizons = Milestones();
        List<string[]> errors =
        [
            [$"Error, %, by {backtest.Past.Panel.Frequency.Steps} ahead", .. horizons.Select(steps => $"{steps}")],
            .. scores.Select(model => (string[])
            [
                model.Key,
                .. model.Where(at => horizons.Contains(at.Horizon!.Value))
                    .Select(at => Shown(at.PercentageError, "0.00")),
            ]),
        ];
        return
            [Scope, "", .. Summary.Columns(OverallTable()), "", .. Summary.Columns(errors), "", .. backtest.Verdict()];
    }

    public static string Shown(double? value, string form) =>
        value?.ToString(form, System.Globalization.CultureInfo.InvariantCulture) ?? "–";

    private static JsonObject Score(Score score) => new(
    [
        new("method", score.Model),
        new("horizon", score.Horizon),
        new("points", score.Points),
        .. Measures.Select(measure => KeyValuePair.Create(measure.Column, Rounded(measure.Of(score)))),
        new("stand_ins", score.StandIns),
    ]);

    /// <summary>The few horizons that fit on a line: the first, 3 and 6 months, the next years, and the last.</summary>
    private List<int> Milestones()
    {
        var months = backtest.Past.Panel.Frequency.Months;
        var all = backtest.ByHorizon.Select(score => score.Horizon!.Value).Distinct().ToList();
        return all.FindAll(steps =>
            steps == all[0] || steps == all[^1] || steps * months is 3 or 6 or 12 or 24 or 36 or 48 or 60 or 120);
    }
}
