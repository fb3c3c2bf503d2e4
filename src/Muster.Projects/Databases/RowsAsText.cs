using System.Data.Common;
using System.Globalization;
using System.Text;

namespace Muster.Projects;

/// <summary>
/// Writes a query's rows, or a program's, as CSV that can be read in only one way. They then take the same path as any
/// file's, and have the same checks and the same hash. Line 1 holds the headers, so row 1 is on line 2.
/// </summary>
internal static class RowsAsText
{
    public static byte[] Of(DbDataReader rows, Place place)
    {
        using var bytes = new MemoryStream();
        using var text = new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true));
        WriteRow(text, rows.FieldCount, rows.GetName);
        while (rows.Read())
        {
            WriteRow(text, rows.FieldCount, column => Cell(rows, column));
            if (bytes.Length > Limits.HeldBytes)
                throw Limits.Passed(place, "these rows come to", Limits.HeldBytes >> 30, "GB");
        }

        text.Flush();
        return bytes.ToArray();
    }

    private static void WriteRow(StreamWriter text, int columns, Func<int, string> cell)
    {
        for (var column = 0; column < columns; column++)
        {
            text.Write(column == 0 ? "\"" : ",\"");
            text.Write(cell(column).Replace("\"", "\"\"", StringComparison.Ordinal).ReplaceLineEndings(" "));
            text.Write('"');
        }

        text.Write('\n');
    }

    private static string Cell(DbDataReader rows, int column)
    {
        try
        {
            return rows.GetValue(column) switch
            {
                null or DBNull or double.NaN or float.NaN => "",
                bool answer => YesNo.Text(answer),
                DateOnly date => Day.Text(date),
                DateTime time => Day.Text(DateOnly.FromDateTime(time)),
                DateTimeOffset time => Day.Text(DateOnly.FromDateTime(time.DateTime)),
                TimeSpan length => $"{Number(length.TotalDays)} days",
                (double or float or decimal) and IFormattable number => Number(number),
                byte[] => "(binary)",
                var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
            };
        }
        catch (Exception odd) when (odd is ArgumentException or InvalidCastException or OverflowException)
        {
            // Such a value spoils nothing in a column that is not used, and is reported in one that is.
            return "(unreadable)";
        }
    }

    /// <summary>Three decimals get a fourth, since 1.234 could be taken for a number of thousands.</summary>
    private static string Number(IFormattable number) =>
        number.ToString("0.################", CultureInfo.InvariantCulture) is var text && text is [.., '.', _, _, _]
            ? text + "0"
            : text;
}
