namespace Muster;

/// <summary>A forecast of one series from its past counts alone.</summary>
public sealed class Forecast
{
    private Forecast(CountsForecast forecast)
    {
        var series = forecast.Series[0];
        (Model, Notes, Warnings) = (series.Summary.Model, forecast.Notes, forecast.Warnings);
        Rows = [.. series.Points.Select(point => new ForecastRow(point))];
    }

    /// <summary>The model that was fitted: another, with a warning, if the one asked for did not suit.</summary>
    public string Model { get; }

    /// <summary>The forecast for each date, in order.</summary>
    public IReadOnlyList<ForecastRow> Rows { get; }

    /// <summary>How the counts were read and what the fit found, such as a break, a sentence each.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>What may be wrong with the counts or the model.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>Forecasts monthly, quarterly or yearly counts.</summary>
    /// <param name="counts">
    /// The dates and counts, in any order; null where one is not known. Of several in a month, the last is used.
    /// </param>
    /// <param name="options">The model, horizon and so on.</param>
    /// <param name="cancellation">Is heeded before and after the fit, which is one short step.</param>
    /// <exception cref="InputException">The counts or the options cannot be used as they are.</exception>
    /// <exception cref="OperationCanceledException">The forecast was stopped.</exception>
    public static Forecast Of(
        IEnumerable<(DateOnly Date, double? Count)> counts,
        ForecastOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(counts);
        cancellation.ThrowIfCancellationRequested();
        var forecast = CountsForecast.Of(counts, options ?? new ForecastOptions());
        cancellation.ThrowIfCancellationRequested();
        return new Forecast(forecast);
    }
}
