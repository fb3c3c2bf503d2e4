using static Muster.Reports.CountsCharts;

namespace Muster.Reports;

/// <summary>What the page of a forecast says and draws.</summary>
internal sealed class ForecastView(CountsForecast forecast, Words words)
{
    public CountsForecast Forecast => forecast;

    public string Subtitle => $"{Span(forecast.Past.Panel, words)} · {forecast.Past.Models[0].Name}";

    /// <summary>The series that leads the page: the only one, or the total.</summary>
    public ForecastSeries? Main =>
        forecast.Series is [var only] ? only : forecast.Series.FirstOrDefault(each => each.IsTotal);

    public IReadOnlyList<ForecastSeries> Parts => [.. forecast.Series.Where(each => each != Main)];

    /// <summary>Series that were fitted together, as remand and sentenced are, share one fit.</summary>
    public IReadOnlyList<FitView> Fits =>
    [
        .. forecast.Series.Where(each => each.Summary.Parameters.Count > 0)
            .GroupBy(each => each.Summary.Parameters)
            .Select(together => new FitView(
                Phrase.Some([.. together.Select(each => each.Name)], 3), together.First().Summary, words)),
    ];

    private string Range => $"{words.Exact(forecast.Level.Percent)}% range";

    public string Lead(ForecastSeries series)
    {
        var (last, who) = (series.History, series.IsTotal ? "The total" : "The count");
        var past = $"{who} was {words.Number(last.Latest)} in {words.Month(last.Last.LastDay)}.";
        return series.Points is not [.., var end]
            ? past
            : $"{past} For {words.Month(end.Month.LastDay)} the forecast is {words.Number(end.Value)}, "
                + $"with a {Range} of {words.Range(end.Lower, end.Upper)}.";
    }

    /// <summary>The last count, and the forecasts for a year ahead and for the horizon.</summary>
    public IEnumerable<Headline> Headlines(ForecastSeries series) =>
        series.Points.Where(point => point == series.Points[^1] || point.Horizon == series.History.Frequency.PerYear)
            .Select(point => new Headline(
                $"Forecast for {words.Month(point.Month.LastDay)}",
                words.Number(point.Value),
                $"{Range}: {words.Range(point.Lower, point.Upper)}"))
            .Prepend(new Headline(
                $"Counted in {words.Month(series.History.Last.LastDay)}", words.Number(series.History.Latest)));

    public TimeChart Chart(ForecastSeries series, bool small)
    {
        var (last, points) = (series.History.Latest, series.Points);
        var dates = DatesFrom(series.History.Last, points);
        var band = new FanBand(
            forecast.Level.Percent / 100,
            From(last, points, point => point.Lower),
            From(last, points, point => point.Upper));
        return new TimeChart(
            series.Key.Count == 0 ? "Counts and forecast" : series.IsTotal ? "Total" : series.Name,
            $"People, forecast by {series.Summary.Model}",
            [Counted(series.History), new("Forecast", dates, From(last, points, point => point.Value))])
        {
            Fan = new(dates, [band]),
            Origin = dates[0],
            Small = small,
        };
    }

    public PageTable Table() => new(
        "Each series at its horizon",
        [string.Join('/', forecast.By), "Model", "Last count", "Date", "Forecast", Range, "Change"],
        [
            .. from series in forecast.Series
               from end in series.Points.TakeLast(1)
               select (string[])
               [
                   series.Name,
                   series.Summary.Model,
                   words.Number(series.History.Latest),
                   words.ShortDate(end.Month.LastDay),
                   words.Number(end.Value),
                   words.Range(end.Lower, end.Upper),
                   words.Signed(end.Value - series.History.Latest),
               ],
        ])
    {
        Unit = "People",
        TextColumns = 2,
        Strong = Main is null ? [] : [forecast.Series.Count - 1],
    };
}
