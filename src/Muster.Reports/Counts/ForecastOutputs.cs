using System.Text.Json.Nodes;
using Muster.Forecasting;
using static Muster.Reports.CountsJson;

namespace Muster.Reports;

/// <summary>A forecast from counts, as CSV, JSON and a page.</summary>
internal sealed class ForecastOutputs(CountsForecast forecast, CountsPageOptions page)
{
    private const string Name = "forecast";

    private static readonly string[] Columns = ["date", "horizon", "forecast", "lower", "upper", "model"];

    public Output Csv => Output.Csv(new ResultTable(Name, "Forecast", [.. By, .. Columns], rows =>
    {
        foreach (var (series, point) in forecast.Series.SelectMany(one => one.Points, (one, point) => (one, point)))
        {
            foreach (var label in series.Key)
                rows.Text(label);
            rows.Date(point.Month.LastDay).Number(point.Horizon).Number(point.Value).Number(point.Lower)
                .Number(point.Upper).Text(series.Summary.Model).End();
        }
    }));

    public Output Json => Document(Name, () => new JsonObject
    {
        ["version"] = RunRecord.Version,
        ["model"] = forecast.Past.Models[0].Name,
        ["frequency"] = $"{forecast.Past.Panel.Frequency}",
        ["level"] = forecast.Level.Percent,
        ["by"] = Texts(forecast.By),
        ["series"] = List(forecast.Series, Series),
        ["notes"] = Notes(forecast.Past.Notes),
        ["warnings"] = Warnings(forecast.Warnings),
    });

    public Output Html => new(
        $"{Name}.html",
        stream => Page.Write<ForecastPage>(new ForecastView(forecast, page.Words, page.Title), page.Words, stream));

    public IReadOnlyList<Output> All => [Csv, Json, Html];

    /// <summary>A group called "model" must not give the table two columns of that name.</summary>
    private IEnumerable<string> By => forecast.By.Select(name => Columns.Contains(name) ? $"{name}_group" : name);

    private static JsonObject Point(ForecastPoint point) => new()
    {
        ["date"] = Date(point.Month),
        ["horizon"] = point.Horizon,
        ["forecast"] = Rounded(point.Value),
        ["lower"] = Rounded(point.Lower),
        ["upper"] = Rounded(point.Upper),
    };

    private static JsonObject Parameter(Parameter parameter) => new()
    {
        ["name"] = parameter.Name,
        ["value"] = Precise(parameter.Value),
        ["standard_error"] = Precise(parameter.StandardError),
    };

    private static JsonObject? Checks(Diagnostics? checks) => checks is null ? null : new()
    {
        ["acf"] = List(checks.Acf, value => Rounded(value)),
        ["pacf"] = List(checks.Pacf, value => Rounded(value)),
        ["bound"] = Rounded(checks.Bound),
        ["ljung_box"] = checks.LjungBox is not { } test ? null : new JsonObject
        {
            ["statistic"] = Rounded(test.Statistic),
            ["lags"] = test.Lags,
            ["degrees_of_freedom"] = test.DegreesOfFreedom,
            ["p_value"] = Precise(test.PValue),
        },
    };

    private static JsonObject Component(Component component) => new()
    {
        ["name"] = component.Name,
        ["unit"] = component.Unit,
        ["rests_on_prior"] = component.RestsOnPrior,
        ["points"] = List(component.Points, point => new JsonObject
        {
            ["date"] = Date(point.Month),
            ["value"] = Precise(point.Value),
            ["lower"] = Precise(point.Lower),
            ["upper"] = Precise(point.Upper),
        }),
    };

    private JsonObject Series(ForecastSeries series) => new()
    {
        ["key"] = Key(forecast.By, series.Key),
        ["total"] = series.IsTotal,
        ["model"] = series.Summary.Model,
        ["method"] = series.Summary.Method,
        ["notes"] = Texts(series.Summary.Notes),
        ["forecast"] = List(series.Points, Point),
        ["parameters"] = List(series.Summary.Parameters, Parameter),
        ["log_likelihood"] = Precise(series.Summary.Likelihood?.Log),
        ["aicc"] = Precise(series.Summary.Likelihood?.Aicc),
        ["diagnostics"] = Checks(series.Summary.Diagnostics),
        ["components"] = List(series.Summary.Components, Component),
        ["history"] = List(series.History.Values.Index(), count => new JsonObject
        {
            ["date"] = Date(series.History.MonthAt(count.Index)),
            ["count"] = Rounded(count.Item),
        }),
    };
}
