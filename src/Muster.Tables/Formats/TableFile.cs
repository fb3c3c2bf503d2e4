namespace Muster.Tables;

/// <summary>Reads a file of rows under a header. Its content tells its format; its name is not looked at.</summary>
internal static class TableFile
{
    public const string SaveAs = "Save or export the table as CSV, xlsx, xls, ODS or Parquet.";

    private const int DeepestPacking = 3;

    public static Table Read(InputFile file, ReadOptions options, Findings findings) =>
        Read(file, new Source(file.Name, options, findings));

    public static Table Read(InputFile file, Source source) => file.Read(bytes =>
    {
        if (source.Options.HeaderLine < 1)
            throw new InputException(source.At(), "`header-line:` counts from 1.", "Correct it, or leave it out.");
        try
        {
            var table = Read(Content.Of(file.Name, bytes), source, 0);
            return table with { Options = source.Options, Notes = [.. source.Notes.Distinct()] };
        }
        catch (Exception failure) when (failure is InvalidDataException or EndOfStreamException)
        {
            throw new InputException(
                source.At(), "this file is damaged or cut short, or packed in an unusual way.", "Copy it again.");
        }
    });

    private static Table Read(Content content, Source source, int depth)
    {
        if (depth > DeepestPacking)
            throw new InputException(source.At(), "this is an archive of archives.", "Unpack it, and name the table.");

        var start = content.Start();
        switch (start)
        {
            case [0x1F, 0x8B, ..]:
                return Read(content.Gunzipped(), source, depth + 1);
            case [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..]:
                return ZippedFile.Read(content, source, (member, within) => Read(member, within, depth + 1));
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                var from1904 = ExcelFile.CountsFrom1904(content.Seekable());
                return ExcelFile.Read(content.Seekable(), source) with { CountsFrom1904 = from1904 };
        }

        if (source.Options.Sheet is { } sheet)
            source.Warn(0, $"this file has no sheets, so {Phrase.Quote(sheet)} is not looked for.", "Remove `sheet:`.");
        return start is [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20, ..]
            ? ParquetFile.Read(content.Seekable(), source)
            : CsvFile.Read(content, start, source);
    }
}
