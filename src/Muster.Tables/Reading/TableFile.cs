namespace Muster.Tables;

/// <summary>Reads a file of rows under a header.</summary>
internal static class TableFile
{
    public static Table Read(InputFile file, ReadOptions options, Findings findings)
    {
        var table = CsvFile.Read(file) with { Options = options };
        if (table.Count == 0)
            findings.Warn(new Place(file.Name, table.HeaderLine), "there are headers, but no rows.");
        return table;
    }
}
