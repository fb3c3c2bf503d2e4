namespace Muster.Tables;

/// <summary>
/// Reads a column as the kind that an expression needs. Files hold only text, so it is the use that decides:
/// <c>class = "4"</c> compares text and <c>must_serve &gt;= 85%</c> numbers.
/// </summary>
internal static class Conversion
{
    public static string Describe(this Kind kind) => kind switch
    {
        Kind.Text => "text",
        Kind.Number => "a number",
        Kind.Duration => "a duration",
        Kind.Date => "a date",
        _ => "yes or no",
    };

    /// <summary>One cell as the given kind; NaN if it is empty or something else.</summary>
    public static double Read(ReadOnlySpan<char> text, Kind kind, double? unitDays = null) => kind switch
    {
        Kind.Number or Kind.Duration when unitDays is not null && Duration.MeansLife(text) => Duration.Life.Days,
        Kind.Number when Numeral.TryParse(text, out var number) => number,
        Kind.Duration when unitDays is { } unit && Numeral.TryParse(text, out var count) => count * unit,
        Kind.Duration when Duration.TryParse(text, out var duration) => duration.Days,
        Kind.Date when Day.TryParse(text, out var day) => day,
        Kind.YesNo when YesNo.Parse(text) is { } answer => answer ? 1 : 0,
        _ => double.NaN,
    };

    /// <summary>Every row as the given kind, with the first value that would not be read, if any.</summary>
    public static (NumberColumn Column, string? Misfit) Read(this TextColumn column, Kind kind)
    {
        var values = column.ReadDistinct(text => Read(text, kind, column.UnitDays));
        var misfit = Array.FindIndex(values, 1, double.IsNaN);
        var read = new NumberColumn(kind, values.Gather(column.Codes))
        {
            UnitDays = kind == Kind.Number ? column.UnitDays : null,
        };
        return (read, misfit < 0 ? null : column.Pool[misfit].ToString());
    }

    /// <summary>The kind that the column's values have; for text, that of the first that is more than text.</summary>
    public static Kind Apparent(this Column column)
    {
        if (column is not TextColumn text)
            return column.Kind;
        for (var code = 1; code < text.Pool.Count; code++)
        {
            foreach (var kind in (Kind[])[Kind.Number, Kind.Date, Kind.Duration])
            {
                if (!double.IsNaN(Read(text.Pool[code], kind, text.UnitDays)))
                    return kind;
            }
        }

        return Kind.Text;
    }

    public static bool IsYesNo(this TextColumn column) =>
        column.Pool.Count > 1 && column.ReadDistinct(YesNo.Parse).Skip(1).All(answer => answer is not null);

    /// <summary>A value as the column would hold it: "M" is "male", and "no" is "N" among "Y" and "N".</summary>
    public static string Respell(this TextColumn column, string value) =>
        column.StandardSpelling?.Invoke(value)
        ?? (YesNo.Parse(value) is { } answer && column.IsYesNo() ? YesNo.Text(answer) : value);
}
