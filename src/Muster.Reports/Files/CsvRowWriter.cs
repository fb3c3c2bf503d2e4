using System.Buffers;
using System.Globalization;
using System.Text;

namespace Muster.Reports;

/// <summary>Writes tidy CSV: UTF-8, ISO dates and a decimal point, the same bytes in any locale.</summary>
internal sealed class CsvRowWriter(Stream stream) : IRows
{
    private const int Room = 64;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    private byte[] buffer = new byte[1 << 16];
    private int length;
    private (DateOnly Date, string? Text) last;

    public static void Write(ResultTable table, Stream stream)
    {
        var rows = new CsvRowWriter(stream);
        Array.ForEach(table.Columns, column => rows.Text(column));
        rows.End();
        table.Write(rows);
        stream.Write(rows.buffer, 0, rows.length);
    }

    /// <summary>A spreadsheet would run text that starts like a formula, so that gets an apostrophe first.</summary>
    public IRows Text(string text)
    {
        // Nearly every cell is a short plain word, which needs no more than copying.
        var free = Reserve(text.Length);
        var plain = 0;
        for (; plain < text.Length && text[plain] is (> ',' and < '\x7f') or ' ' or '+'; plain++)
            free[plain] = (byte)text[plain];
        if (plain == text.Length && text is not ['=' or '+' or '-' or '@', ..])
            return Close(plain);

        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', _, ..] && !IsPlainNumber(text))
            text = "'" + text;
        if (text.AsSpan().ContainsAny(NeedQuotes))
            text = $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        return Close(Encoding.UTF8.GetBytes(text, Reserve(3 * text.Length)));
    }

    public IRows Date(DateOnly date)
    {
        if (date != last.Date || last.Text is null)
            last = (date, Day.Text(date));
        return Text(last.Text);
    }

    /// <summary>As <see cref="Numeral.Text"/> has it, without making a string for each of a million numbers.</summary>
    public IRows Number(double value)
    {
        if (!(Math.Abs(value) < 1e11))
            return Text(double.IsFinite(value) ? value.ToString("F0", CultureInfo.InvariantCulture) : "");
        var free = Reserve(Room);
        var (whole, fraction) = Math.DivRem(((long)Math.Round(Math.Abs(value) * 1e7) + 500) / 1_000, 10_000);
        var at = value < 0 && whole + fraction > 0 ? 1 : 0;
        free[0] = (byte)'-';
        whole.TryFormat(free[at..], out var digits, default, CultureInfo.InvariantCulture);
        at += digits;
        if (fraction > 0)
            free[at++] = (byte)'.';
        for (; fraction > 0; fraction = fraction % 1_000 * 10)
            free[at++] = (byte)('0' + fraction / 1_000);
        return Close(at);
    }

    public void End() => buffer[length - 1] = (byte)'\n';

    private static bool IsPlainNumber(string text) =>
        double.TryParse(
            text.AsSpan().TrimEnd('%'),
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number)
        && double.IsFinite(number);

    private Span<byte> Reserve(int bytes)
    {
        if (length + bytes >= buffer.Length)
        {
            stream.Write(buffer, 0, length);
            length = 0;
            if (bytes >= buffer.Length)
                buffer = new byte[bytes + 1];
        }

        return buffer.AsSpan(length);
    }

    private CsvRowWriter Close(int written)
    {
        length += written;
        buffer[length++] = (byte)',';
        return this;
    }
}
