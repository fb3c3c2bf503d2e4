using System.Globalization;

namespace Muster.Forecasting.Studies;

/// <summary>Reads the plain CSV files of the studies, none of which quotes a field.</summary>
internal sealed class StudyCounts(string path)
{
    private readonly List<string[]> lines = [.. File.ReadLines(path).Select(line => line.Split(','))];

    public IEnumerable<Func<string, string>> Rows =>
        lines.Skip(1).Select(cells => (Func<string, string>)(column => cells[Array.IndexOf(lines[0], column)]));

    /// <summary>A year stands for its December.</summary>
    public static DateOnly Date(string text) => DateOnly.Parse(
        text.Length switch { 4 => $"{text}-12-31", 7 => $"{text}-01", _ => text }, CultureInfo.InvariantCulture);

    public static double? Number(string text) => text == "" ? null : double.Parse(text, CultureInfo.InvariantCulture);

    public IEnumerable<Observation> Observations(string date, string value) =>
        Rows.Select((row, index) => new Observation(Date(row(date)), Number(row(value)), index + 2));

    public Series Series(string value = "count") => ObservedSeries.From(path, Observations(lines[0][0], value)).Series;

    public Panel Panel(string date, string[] by, string value = "count")
    {
        var groups = Rows.Zip(Observations(date, value))
            .GroupBy(each => string.Join(',', by.Select(each.First)), each => each.Second)
            .Select(group => new ObservedRows(group.Key.Split(','), [.. group]));
        return ObservedPanel.From(path, [.. groups]).Panel;
    }
}
