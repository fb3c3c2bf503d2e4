using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>Makes the forecasts of the parts sum to that of their total.</summary>
internal static class Reconciliation
{
    /// <summary>
    /// Weighted least squares (Hyndman, Lee and Wang, 2016): the gap between the total's own forecast and the sum of
    /// the parts' is shared among them all by their variances, so the surest move least. Bounds move with the centre.
    /// </summary>
    public static (List<SeriesForecast> Parts, TotalForecast Total) Weighted(
        List<SeriesForecast> parts, SeriesForecast total)
    {
        var pulls = total.Points.Select((point, step) =>
        {
            var variance = Variance(point) + parts.Sum(part => Variance(part.Points[step]));
            return variance > 0 ? (point.Value - parts.Sum(part => part.Points[step].Value)) / variance : 0;
        }).ToList();

        var moved = parts.ConvertAll(part => part with
        {
            Points = [.. part.Points.Zip(pulls, (point, pull) => MoveTo(point, point.Value + pull * Variance(point)))],
        });
        var points = total.Points.Select((point, step) => MoveTo(point, moved.Sum(part => part.Points[step].Value)));
        var fit = total.Fit.Noting("The total and its parts were forecast separately, then moved so that they agree.");
        return (moved, new TotalForecast(fit.History, fit.Summary, [.. points]));
    }

    /// <summary>
    /// The plain sum, where the parts carry what a total lacks. Their intervals add up only so far as the parts
    /// have moved together from year to year.
    /// </summary>
    public static TotalForecast BottomUp(List<SeriesForecast> parts, Series history)
    {
        var spreads = parts.Sum(part => YearlySpread(part.Fit.History, history));
        var together = spreads > 0 ? YearlySpread(history, history) / spreads : 1;
        var points = parts[0].Points.Select((first, step) =>
        {
            var all = parts.ConvertAll(part => part.Points[step]);
            double Reach(Func<ForecastPoint, double> ofPart) =>
                Math.Max(together * all.Sum(ofPart), Math.Sqrt(all.Sum(point => Math.Pow(ofPart(point), 2))));

            var sum = all.Sum(point => point.Value);
            var (below, above) = (Reach(point => point.Value - point.Lower), Reach(point => point.Upper - point.Value));
            return first with { Value = sum, Lower = Math.Max(0, sum - below), Upper = sum + above };
        });
        var models = parts.Select(part => part.Fit.Summary.Model).Distinct().ToList();
        var summary = new FitSummary(models is [var only] ? only : "sum")
        {
            Notes = ["The total is the sum of its parts."],
        };
        return new TotalForecast(history, summary, [.. points]);
    }

    /// <summary>Up to a factor that all share, since their intervals have one level.</summary>
    private static double Variance(ForecastPoint point) => Math.Pow(point.Upper - point.Lower, 2);

    private static ForecastPoint MoveTo(ForecastPoint point, double value)
    {
        value = Math.Max(0, value);
        var (below, above) = (point.Value - point.Lower, point.Upper - point.Value);
        return point with { Value = value, Lower = Math.Max(0, value - below), Upper = value + above };
    }

    /// <summary>NaN when the total has fewer than two yearly changes.</summary>
    private static double YearlySpread(Series series, Series total) =>
        Enumerable.Range(0, total.Length).Select(total.MonthAt)
            .Where(month => total.At(month) - total.At(month - 12) is not null)
            .Select(month => series.At(month)!.Value - series.At(month - 12)!.Value)
            .StandardDeviation();
}
