using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Muster.Tables;

/// <summary>Reads xls workbooks. An xlsx workbook with a password begins like one, and is refused here.</summary>
internal sealed class ExcelFile(IExcelDataReader reader, Source source) : IRowReader
{
    public int Line { get; private set; }

    public int Width { get; private set; }

    public bool IsDelimited => false;

    public ReadOnlySpan<char> this[int cell] => CellText.Of(reader.GetValue(cell));

    public static Table Read(Stream bytes, Source source)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = Guard(
            source, () => ExcelReaderFactory.CreateReader(bytes, new ExcelReaderConfiguration { LeaveOpen = true }));
        return Workbook.Read(Sheets(reader, source), source);
    }

    /// <summary>Whether an xls file has the record Date1904 set. The library uses it but does not tell.</summary>
    public static bool CountsFrom1904(Stream xls)
    {
        ReadOnlySpan<byte> record = [0x22, 0, 2, 0, 1, 0, 0x0E, 0, 2, 0];
        var start = new byte[Math.Min(xls.Length, 1 << 22)];
        xls.ReadExactly(start);
        return start.AsSpan().IndexOf(record) >= 0;
    }

    public bool IsNumber(int cell) => reader.GetValue(cell) is double or int;

    public bool Read()
    {
        if (!Guard(source, reader.Read))
            return false;
        Limits.CheckSize(source.At(++Line), Line, reader.FieldCount, (long)Line * reader.FieldCount);
        Width = reader.FieldCount;
        while (Width > 0 && reader.IsDBNull(Width - 1))
            Width--;
        return true;
    }

    private static IEnumerable<InputSheet> Sheets(IExcelDataReader reader, Source source)
    {
        var more = Guard(source, () =>
        {
            reader.Reset();
            return reader.ResultsCount > 0;
        });
        for (; more; more = Guard(source, reader.NextResult))
        {
            var hidden = reader.VisibleState is "hidden" or "veryhidden";
            yield return new InputSheet(reader.Name ?? "", hidden, new ExcelFile(reader, source));
        }
    }

    /// <summary>The library meets a damaged workbook with exceptions of every kind.</summary>
    private static T Guard<T>(Source source, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(source.At(), "this workbook has a password.", "Save a copy without one.");
        }
        catch (Exception failure) when (failure is not InputException)
        {
            throw new InputException(source.At(), "this is a damaged workbook, or no workbook.", TableFile.SaveAs);
        }
    }
}
