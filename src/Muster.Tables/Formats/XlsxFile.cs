using System.Xml;

namespace Muster.Tables;

/// <summary>Reads an xlsx workbook, Transitional or Strict. Elements have the same local names in both.</summary>
internal static class XlsxFile
{
    public static Table Read(XlsxPackage package, Source source)
    {
        var main = package.Related("").Find(part => part.Type == "officeDocument").Part ?? "xl/workbook.xml";
        if (main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                source.At(), "this is a binary workbook (xlsb), which Muster does not read.", TableFile.SaveAs);
        }

        var related = package.Related(main);
        var (sheets, from1904, awaitsCalculation) = ReadContents(package, main, source);
        var book = new XlsxBook(
            Part("sharedStrings", XlsxText.Shared), Part("styles", XlsxStyles.Read), from1904, awaitsCalculation);
        return Workbook.Read(Sheets(), source) with { CountsFrom1904 = from1904 };

        List<T> Part<T>(string type, Func<XmlReader, List<T>> read)
        {
            var part = related.Find(part => part.Type == type).Part ?? $"xl/{type}.xml";
            using var xml = package.Has(part) ? package.Open(part) : null;
            return xml is null ? [] : read(xml);
        }

        IEnumerable<InputSheet> Sheets()
        {
            foreach (var (name, isHidden, id) in sheets)
            {
                var (_, type, part) = related.Find(part => part.Id == id);
                if (type is "chartsheet" or "dialogsheet" || string.IsNullOrEmpty(id))
                    continue;
                using var xml = package.Open(part ?? throw new XmlException());
                var rows = new XlsxSheet(xml, book, source);
                yield return new InputSheet(name, isHidden, rows, rows.Faults);
            }
        }
    }

    private static (List<(string Name, bool IsHidden, string? Id)> Sheets, bool From1904, bool AwaitsCalculation)
        ReadContents(XlsxPackage package, string main, Source source)
    {
        using var xml = package.Has(main) ? package.Open(main) : null;
        if (xml is null || xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "workbook")
            throw new InputException(source.At(), "this is a damaged workbook, or no workbook.", TableFile.SaveAs);

        var (sheets, from1904, awaitsCalculation) = (new List<(string, bool, string?)>(), false, false);
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            from1904 |= xml.LocalName == "workbookPr" && IsSet("date1904");
            awaitsCalculation |= xml.LocalName == "calcPr" && IsSet("fullCalcOnLoad");
            if (xml.LocalName == "sheet")
                sheets.Add((XlsxText.Unescaped(xml["name"] ?? ""), xml["state"] is "hidden" or "veryHidden", Id(xml)));
        }

        return (sheets, from1904, awaitsCalculation);

        bool IsSet(string attribute) => xml[attribute]?.Trim().ToLowerInvariant() is "1" or "true" or "on";
    }

    /// <summary>The sheet's relationship, whatever the namespace of its attribute.</summary>
    private static string? Id(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
                return xml.Value;
        }

        return null;
    }
}
