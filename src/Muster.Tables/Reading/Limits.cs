namespace Muster.Tables;

/// <summary>The largest table that is read. Each limit lies well above real use.</summary>
internal static class Limits
{
    public const int Lines = 50_000_000;
    public const int Columns = 16_384;
    public const int CellLength = 32_767;
    public const int LineLength = 1 << 20;
    public const long Cells = 1_000_000_000;
    public const int DistinctCharacters = 1_000_000_000;
    public const long UnpackedBytes = 16L << 30;

    /// <summary>A workbook or Parquet file inside an archive, and anything from a pipe, is held whole.</summary>
    public const int HeldBytes = 1 << 30;

    /// <summary>Beyond this, what is held goes to a temporary file.</summary>
    public const int HeldInMemory = 32 << 20;

    private const int PackingRatio = 250;
    private const int BytesAtAnyRatio = 100 << 20;

    /// <summary>Real tables pack to a fifth or a twentieth, so a runaway file is known by its ratio, early.</summary>
    public static void CheckUnpacked(string file, long packed, long unpacked)
    {
        if (unpacked > UnpackedBytes)
            throw Passed(new Place(file), "the file unpacks to", UnpackedBytes >> 30, "GB");
        if (unpacked > BytesAtAnyRatio && unpacked / PackingRatio > packed)
        {
            throw new InputException(
                new Place(file),
                $"the file unpacks to more than {PackingRatio} times its size, which is the limit.",
                "If it is a real table, unpack it or save it as CSV, and name that file instead.");
        }
    }

    public static void CheckSize(Place place, long lines, long columns, long cells)
    {
        if (lines > Lines)
            throw Passed(place, "the table has", Lines, "lines");
        if (columns > Columns)
            throw Passed(place, "the table has", Columns, "columns");
        if (cells > Cells)
            throw Passed(place, "the table has", Cells, "cells");
    }

    public static InputException LongCell(Place place) => new(
        place,
        $"this cell has more than {Phrase.Number(CellLength)} characters, which is the limit.",
        "Shorten it, or remove its column.");

    public static InputException Passed(Place place, string subject, long limit, string unit) => new(
        place,
        $"{subject} more than {Phrase.Number(limit)} {unit}, which is the limit.",
        "Export only the rows and columns that are needed.");
}
