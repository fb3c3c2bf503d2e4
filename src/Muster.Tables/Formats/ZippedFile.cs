using System.IO.Compression;
using System.Xml;

namespace Muster.Tables;

/// <summary>Reads a zip archive: an xlsx or ODS workbook, or a wrapper around another file.</summary>
internal static class ZippedFile
{
    private static readonly string[] Documents = [".pdf", ".doc", ".docx", ".md", ".html", ".xml", ".json", ".png"];

    public static Table Read(Content content, Source source, Func<Content, Source, Table> readMember)
    {
        using var archive = new ZipArchive(content.Seekable(), ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Any(entry => entry.IsEncrypted))
            throw new InputException(source.At(), "this archive has a password.", "Unpack it, and name the table.");
        try
        {
            if (archive.GetEntry("content.xml") is { } sheets && archive.GetEntry("META-INF/manifest.xml") is not null)
                return OdsFile.Read(content.Member(sheets), source);
            if (archive.GetEntry("[Content_Types].xml") is not null || archive.GetEntry("xl/workbook.xml") is not null)
                return ReadWorkbook(archive, content, source);
        }
        catch (XmlException)
        {
            throw new InputException(source.At(), "this workbook is damaged.", TableFile.SaveAs);
        }

        var (member, sheet) = Choose(archive, source);
        source.Note($"The file {Phrase.Quote(member.FullName)} in the archive is read.");
        return readMember(content.Member(member), source with { Options = source.Options with { Sheet = sheet } });
    }

    private static Table ReadWorkbook(ZipArchive archive, Content content, Source source)
    {
        var unpacked = archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, Limits.UnpackedBytes + 1));
        Limits.CheckUnpacked(source.File, content.Seekable().Length, unpacked);
        var from1904 = archive.GetEntry("xl/workbook.xml") is { } book && CountsFrom1904(content.Member(book));
        var table = ExcelFile.Read(content.Seekable(), source) with { CountsFrom1904 = from1904 };
        var sheets = archive.Entries
            .Where(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal));
        if (sheets.Any(sheet => HasFailedFormula(content.Member(sheet))))
        {
            source.Warn(
                0,
                "this workbook has cells that show an error, such as #REF!. Any in the table are read as empty.",
                "Find them with Go To Special, and correct or clear them.");
        }

        return table;
    }

    /// <summary>The library gives such a cell as empty, so it is looked for in the sheet's XML.</summary>
    private static bool HasFailedFormula(Content sheet)
    {
        var mark = " t=\"e\""u8;
        using var bytes = sheet.Open();
        var block = new byte[1 << 16];
        while (bytes.Read(block.AsSpan(mark.Length)) is > 0 and var count)
        {
            if (block.AsSpan(0, mark.Length + count).IndexOf(mark) >= 0)
                return true;
            block.AsSpan(count, mark.Length).CopyTo(block);
        }

        return false;
    }

    private static bool CountsFrom1904(Content workbook)
    {
        using var xml = XmlReader.Create(workbook.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read() && xml.LocalName != "sheets")
        {
            if (xml.LocalName == "workbookPr")
                return xml.GetAttribute("date1904") is "1" or "true";
        }

        return false;
    }

    /// <summary>The file to read, and what is left of <c>sheet:</c> if that did not name the file.</summary>
    private static (ZipArchiveEntry Member, string? Sheet) Choose(ZipArchive archive, Source source)
    {
        var wanted = source.Options.Sheet;
        var files = archive.Entries.Where(entry => entry.Name is [not '.', ..]).ToList();
        var named = files.FindAll(file => new[] { file.FullName, file.Name, Path.ChangeExtension(file.Name, null) }
            .Contains(wanted, StringComparer.OrdinalIgnoreCase));
        if (named is [var only])
            return (only, null);

        var tables = files.Count == 1 ? files : files.FindAll(file => !Workbook.IsCommentary(file.Name)
            && !Documents.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase));
        source.Choices.AddRange(tables.Count > 1 ? tables.Select(file => file.FullName) : []);
        return tables switch
        {
            [var table] => (table, wanted),
            [] => throw new InputException(source.At(), "this archive holds no table.", TableFile.SaveAs),
            _ => throw new InputException(
                source.At(),
                $"this archive holds several files: {Phrase.Some(tables.ConvertAll(file => file.FullName), 30)}.",
                $"Name one, as in `sheet: {tables[0].FullName}`."),
        };
    }
}
