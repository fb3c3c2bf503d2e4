using System.IO.Compression;
using System.Xml;

namespace Muster.Tables;

/// <summary>The XML parts of an xlsx workbook, and the relationships by which they are found.</summary>
internal sealed class XlsxPackage(ZipArchive archive, Content content)
{
    private readonly ILookup<string, ZipArchiveEntry> parts = archive.Entries
        .ToLookup(entry => entry.FullName.Replace('\\', '/').TrimStart('/'), StringComparer.OrdinalIgnoreCase);

    public bool Has(string part) => parts.Contains(part);

    public XmlReader Open(string part) => XmlReader.Create(
        content.Member(parts[part].FirstOrDefault() ?? throw new XmlException()).Open(),
        new XmlReaderSettings { CloseInput = true, IgnoreComments = true, CheckCharacters = false });

    /// <summary>The parts to which a part refers. The empty name stands for the package itself.</summary>
    /// <returns>For each, the last word of its type, which is the same in Strict and Transitional workbooks.</returns>
    public List<(string? Id, string Type, string Part)> Related(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var (list, related) = ($"{folder}_rels/{part[folder.Length..]}.rels", new List<(string?, string, string)>());
        if (!Has(list))
            return related;
        using var xml = Open(list);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml["Type"] is { } type && xml["Target"] is { } target)
                related.Add((xml["Id"], type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target)));
        }

        return related;
    }

    private string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        foreach (var step in (target is ['/' or '\\', ..] ? target : folder + target).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }

        var part = string.Join('/', steps);
        return Has(part) ? part : Uri.UnescapeDataString(part);
    }
}
