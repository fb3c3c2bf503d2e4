using System.Globalization;

namespace Muster.Tables;

/// <summary>The standard form of a value that a workbook or Parquet file holds with its type.</summary>
internal static class CellText
{
    public static string Of(object? value) => value switch
    {
        null or double.NaN or float.NaN => "",
        string text => text,
        bool answer => YesNo.Text(answer),

        // Spreadsheets keep fifteen digits: 0.1 + 0.2 is 0.3. Longer whole numbers are ids, and keep all theirs.
        double number => number.ToString(
            double.IsInteger(number) && Math.Abs(number) < 1e18 ? "F0" : "G15", CultureInfo.InvariantCulture),
        decimal number => number.ToString("0.############################", CultureInfo.InvariantCulture),
        DateTime { Year: 1899, Month: 12, Day: >= 30, TimeOfDay.Ticks: > 0 } time => Of(time.TimeOfDay),
        DateTime time => Day.Text(DateOnly.FromDateTime(time)),
        DateTimeOffset time => Of(time.DateTime),
        DateOnly date => Day.Text(date),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The day as written in an XML date, which a time, a zone or both may follow.</summary>
    public static string OfIsoDate(string text) =>
        text.Trim() is [_, _, _, _, '-', _, _, '-', _, _, ..] date ? date[..10] : text;
}
