using System.IO.Compression;
using System.Xml;

namespace Muster.Tables;

/// <summary>Reads a zip archive: an xlsx or ODS workbook, or a wrapper around another file.</summary>
internal static class ZippedFile
{
    private const string OdsManifest = "META-INF/manifest.xml";

    private static readonly string[] Documents = [".pdf", ".doc", ".docx", ".md", ".html", ".xml", ".json", ".png"];

    public static Table Read(Content content, Source source, Func<Content, Source, Table> readMember)
    {
        using var archive = new ZipArchive(content.Seekable(), ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Any(entry => entry.IsEncrypted))
            throw new InputException(source.At(), "this archive has a password.", "Unpack it, and name the table.");
        try
        {
            if (archive.GetEntry("content.xml") is { } sheets && archive.GetEntry(OdsManifest) is not null)
                return ReadOds(archive, content, sheets, source);
            if (archive.GetEntry("[Content_Types].xml") is not null || archive.GetEntry("xl/workbook.xml") is not null)
                return ReadWorkbook(archive, content, source);
        }
        catch (XmlException)
        {
            throw new InputException(source.At(), "this workbook is damaged.", TableFile.SaveAs);
        }

        var (member, sheet) = Choose(archive, source);
        source.Note($"The file {Phrase.Quote(member.FullName)} in the archive is read.");
        var within = source with { Options = source.Options with { Sheet = sheet } };
        using var packed = content.Member(member);
        return packed.Checked(bytes => readMember(bytes, within));
    }

    private static Table ReadWorkbook(ZipArchive archive, Content content, Source source)
    {
        var unpacked = archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, Limits.UnpackedBytes + 1));
        Limits.CheckUnpacked(source.File, content.Seekable().Length, unpacked);
        return XlsxFile.Read(new XlsxPackage(archive, content), source);
    }

    private static Table ReadOds(ZipArchive archive, Content content, ZipArchiveEntry sheets, Source source)
    {
        if (content.Member(archive.GetEntry(OdsManifest)!).Start().AsSpan().IndexOf(":encryption-data"u8) >= 0)
            throw new InputException(source.At(), "this workbook has a password.", "Save a copy without one.");
        return content.Member(sheets).Checked(xml => OdsFile.Read(xml, source));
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
