using Muster.Forecasting;

namespace Muster.Reports;

/// <summary>What the charts of a forecast and of a backtest have in common.</summary>
internal static class CountsCharts
{
    /// <summary>More series would make a page slow to open. Its tables and files still have them all.</summary>
    public const int MostDrawn = 120;

    public static ChartLine Counted(Series series) => new(
        "Counted",
        [.. series.Values.Select((_, step) => series.MonthAt(step).LastDay)],
        series.Values,
        LineKind.History);

    /// <summary>Starts a forecast's line or bound from the count that it was made from.</summary>
    public static double[] From(double count, IEnumerable<ForecastPoint> points, Func<ForecastPoint, double> value) =>
        [count, .. points.Select(value)];

    public static DateOnly[] DatesFrom(Month origin, IEnumerable<ForecastPoint> points) =>
        [origin.LastDay, .. points.Select(point => point.Month.LastDay)];

    /// <summary>Whole people where there are many, and otherwise three figures of the largest value.</summary>
    public static Notation NotationFor(IEnumerable<double> values)
    {
        var largest = values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        return new() { Decimals = largest > 0 ? (int)Math.Clamp(2 - Math.Floor(Math.Log10(largest)), 0, 10) : 0 };
    }

    public static string Span(Panel panel, Words words) =>
        $"{Words.Capital($"{panel.Frequency}")} counts, "
        + $"{words.Month(panel.First.LastDay)} to {words.Month(panel.Last.LastDay)}";

    public static string? Undrawn(int series) =>
        series > MostDrawn ? $"The first {MostDrawn} of {Phrase.Number(series)} series are drawn." : null;
}
