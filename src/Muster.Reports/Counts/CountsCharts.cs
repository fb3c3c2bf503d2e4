using Muster.Forecasting;

namespace Muster.Reports;

/// <summary>What the charts of a forecast, a backtest and a fan have in common.</summary>
internal static class CountsCharts
{
    /// <summary>More series would make a page slow to open. Its tables and files still have them all.</summary>
    public const int MostDrawn = 120;

    public static ChartLine Counted(Series series, Words words) => new(
        words["Counted"],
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

    /// <summary>What was counted and when, and the file that it was read from.</summary>
    public static string Source(ForecastInput past, Words words)
    {
        var (first, last) = (words.Month(past.Panel.First.LastDay), words.Month(past.Panel.Last.LastDay));
        var span = past.Panel.Frequency.Months switch
        {
            1 => words[$"Monthly counts, {first} to {last}"],
            3 => words[$"Quarterly counts, {first} to {last}"],
            _ => words[$"Annual counts, {first} to {last}"],
        };
        return $"{span} · {past.Subject}";
    }

    /// <summary>A title, after the row or column that the counts were picked by.</summary>
    public static string Labelled(ForecastInput past, string title) =>
        past.Label is { } label ? $"{Words.Capital(label.Replace('_', ' '))}: {title}" : Words.Capital(title);

    public static string? Undrawn(int series, Words words) => series <= MostDrawn ? null : words[
        $"The first {MostDrawn} of {words.Number(series)} series are drawn."];
}
