namespace Muster.Tables;

/// <summary>Reads a file of rows under a header. Its content tells its format, whatever its name.</summary>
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
        if (source.Options.DaysFrom is not (null or 1960 or 1970))
        {
            throw new InputException(
                source.At(), "`days-from:` is 1960 for SAS and Stata, or 1970 for R.", "Correct it, or leave it out.");
        }

        try
        {
            using var content = Content.Of(file.Name, bytes);
            var table = Read(content, source, 0) with { Options = source.Options };
            HalfConvertedDates.Warn(table, source);
            return table with { Notes = [.. source.Notes.Distinct()] };
        }
        catch (Exception failure) when (failure is InvalidDataException or EndOfStreamException)
        {
            throw new InputException(
                source.At(),
                "this file is damaged or cut short: it cannot be unpacked, or it does not match its checksum.",
                "Copy it again. If it is packed in an unusual way, unpack it and name the table.");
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
                using (var unpacked = content.Gunzipped())
                    return unpacked.Checked(bytes => Read(bytes, source, depth + 1));
            case [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..]:
                return ZippedFile.Read(content, source, (member, within) => Read(member, within, depth + 1));
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                var from1904 = ExcelFile.CountsFrom1904(content.Seekable());
                return ExcelFile.Read(content.Seekable(), source) with { CountsFrom1904 = from1904 };
        }

        if (StatisticsFile.Beginning(start) is { } statistics)
            throw statistics.Refusal(source);
        if (source.Options.Sheet is { } sheet)
            source.Warn(0, $"this file has no sheets, so {Phrase.Quote(sheet)} is not looked for.", "Remove `sheet:`.");
        return start is [(byte)'P', (byte)'A', (byte)'R', (byte)'1' or (byte)'E', < 0x20, ..]
            ? ParquetFile.Read(content.Seekable(), source)
            : ReadText(content, start, source);
    }

    /// <summary>A name such as stays.dta is believed only if the file is not a table of text.</summary>
    private static Table ReadText(Content content, byte[] start, Source source)
    {
        if (StatisticsFile.Named(content.Name) is not { } statistics)
            return CsvFile.Read(content, start, source);
        var table = new Findings().Try(() => CsvFile.Read(content, start, source));
        return table is { Count: > 0, Fields.Count: > 1 } && table.Misshapen.Count < table.Count
            ? table
            : throw statistics.Refusal(source);
    }
}
