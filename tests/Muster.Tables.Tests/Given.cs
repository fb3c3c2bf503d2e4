using System.IO.Compression;
using System.Text;

namespace Muster.Tables.Tests;

/// <summary>Makes files for a test, and reads them.</summary>
internal static class Given
{
    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Sample(string name) =>
        File.ReadAllBytes(Repository.Path($"tests/Muster.Tables.Tests/Samples/{name}"));

    public static Table Table(string text, ReadOptions? options = null, Findings? findings = null) =>
        Table(Bytes(text), options, findings);

    public static Table Table(byte[] bytes, ReadOptions? options = null, Findings? findings = null) =>
        InFile(bytes, file => TableFile.Read(file, options ?? new(), findings ?? new()));

    public static CountsTable Counts(string text, CountsOptions? options = null, Findings? findings = null) =>
        InFile(Bytes(text), file => CountsTable.Read(file, new(), options ?? new(), findings ?? new()));

    /// <summary>A table whose column <c>x</c> has the cells that | divides, from line 2.</summary>
    public static Table Column(string cells, ReadOptions? options = null, char separator = '\t') => Table(
        $"n{separator}x\n" + string.Concat(cells.Split('|').Select((cell, at) => $"{at}{separator}\"{cell}\"\n")),
        options);

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Optimal))
            packer.Write(bytes);
        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    /// <summary>The archive with another checksum for its last file, in the list of files at its end.</summary>
    public static byte[] WithWrongChecksum(byte[] zip)
    {
        byte[] changed = [.. zip];
        changed[zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 16] ^= 1;
        return changed;
    }

    /// <summary>The names of the columns, then each row, with | between cells.</summary>
    public static string[] Text(this Table table) =>
    [
        string.Join('|', table.Fields.Select(field => field.Name)),
        .. Enumerable.Range(0, table.Count)
            .Select(row => string.Join('|', table.Fields.Select(field => field.Values[row]))),
    ];

    public static string[] Text(this CountsTable table) =>
        [.. table.Rows.Select(row => string.Join(' ', [$"{row.Date:O}", .. row.Key, string.Join('|', row.Values)]))];

    public static Problem Refusal(Func<object> read) => Assert.Single(Assert.Throws<InputException>(read).Problems);

    public static T InFile<T>(byte[] bytes, Func<InputFile, T> read)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, bytes);
            return read(new InputFile("given", path));
        }
        finally
        {
            File.Delete(path);
        }
    }
}
