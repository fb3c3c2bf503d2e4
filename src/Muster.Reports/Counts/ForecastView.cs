using static Muster.Reports.CountsCharts;

namespace Muster.Reports;

/// <summary>What the page of a forecast says and draws.</summary>
internal sealed class ForecastView(CountsForecast forecast, Words words, string? title = null)
{
    private const int MostNamed = 3;

    public CountsForecast Forecast => forecast;

    public string Title
    {
        get
        {
            var last = forecast.Series.SelectMany(each => each.Points).Select(point => point.Month.LastDay)
                .Append(forecast.Past.Panel.Last.LastDay).Max();
            var (end, by) = (words.Month(last), words.List(forecast.By.Select(words.Column)));
            return title ?? Labelled(
                forecast.Past,
                forecast.By.Count == 0
                    ? words[$"population forecast to {end}"]
                    : words[$"population forecast by {by} to {end}"]);
        }
    }

    public string Subtitle => $"{Source(forecast.Past, words)} · {forecast.Past.Models[0].Name}";

    /// <summary>The series that leads the page: the only one, or the total.</summary>
    public ForecastSeries? Main =>
        forecast.Series is [var only] ? only : forecast.Series.FirstOrDefault(each => each.IsTotal);

    public IReadOnlyList<ForecastSeries> Parts => [.. forecast.Series.Where(each => each != Main)];

    /// <summary>Series that were fitted together, as remand and sentenced are, share one fit.</summary>
    public IReadOnlyList<FitView> Fits =>
    [
        .. forecast.Series.Where(each => each.Summary.Parameters.Count > 0)
            .GroupBy(each => each.Summary.Parameters)
            .Select(together => new FitView(Names([.. together]), together.First().Summary, words)),
    ];

    private string Level => words.Exact(forecast.Level.Percent) + words.PercentSign;

    private string Range => words[$"{Level} range"];

    public string Lead(ForecastSeries series)
    {
        var (count, then) = (words.Number(series.History.Latest), words.Month(series.History.Last.LastDay));
        var past = series.IsTotal
            ? words[$"The total was {count} in {then}."]
            : words[$"The count was {count} in {then}."];
        if (series.Points is not [.., var end])
            return past;
        var (when, value) = (words.Month(end.Month.LastDay), words.Number(end.Value));
        var range = words.Range(end.Lower, end.Upper);
        return past + words[$" For {when} the forecast is {value}, with a {Level} range of {range}."];
    }

    /// <summary>The last count, and the forecasts for a year ahead and for the horizon.</summary>
    public IEnumerable<Headline> Headlines(ForecastSeries series)
    {
        var then = words.Month(series.History.Last.LastDay);
        yield return new(words[$"Counted in {then}"], words.Number(series.History.Latest));
        foreach (var point in series.Points.Where(
            point => point == series.Points[^1] || point.Horizon == series.History.Frequency.PerYear))
        {
            var when = words.Month(point.Month.LastDay);
            yield return new(
                words[$"Forecast for {when}"],
                words.Number(point.Value),
                $"{Range}: {words.Range(point.Lower, point.Upper)}");
        }
    }

    public TimeChart Chart(ForecastSeries series, bool small)
    {
        var (last, points) = (series.History.Latest, series.Points);
        var dates = DatesFrom(series.History.Last, points);
        var band = new FanBand(
            forecast.Level.Percent / 100,
            From(last, points, point => point.Lower),
            From(last, points, point => point.Upper));
        return new TimeChart(
            series.Key.Count == 0 ? words["Counts and forecast"] : NameOf(series),
            words[$"People, forecast by {series.Summary.Model}"],
            [
                Counted(series.History, words),
                new(words["Forecast"], dates, From(last, points, point => point.Value)),
            ])
        {
            Fan = new(dates, [band]),
            Origin = dates[0],
            Small = small,
        };
    }

    public PageTable Table() => new(
        words["Each series at its horizon"],
        [
            Words.Capital(words.List(forecast.By.Select(words.Column))), words["Model"],
            words["Last count"], words["Date"], words["Forecast"], Range,
            words["Change"],
        ],
        [
            .. from series in forecast.Series
               from end in series.Points.TakeLast(1)
               select (string[])
               [
                   NameOf(series),
                   series.Summary.Model,
                   words.Number(series.History.Latest),
                   words.ShortDate(end.Month.LastDay),
                   words.Number(end.Value),
                   words.Range(end.Lower, end.Upper),
                   words.Signed(end.Value - series.History.Latest),
               ],
        ])
    {
        Unit = words["People"],
        TextColumns = 2,
        Strong = Main is null ? [] : [forecast.Series.Count - 1],
    };

    private string NameOf(ForecastSeries series) => series.IsTotal ? words["Total"] : series.Name;

    private string Names(List<ForecastSeries> series)
    {
        var (some, more) = (string.Join(", ", series.Take(MostNamed).Select(NameOf)), series.Count - MostNamed);
        return more <= 0 ? some : words[$"{some} and {words.Number(more)} more"];
    }
}
