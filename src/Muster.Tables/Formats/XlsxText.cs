using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace Muster.Tables;

/// <summary>Reads the text of an xlsx workbook, which is in its cells or in a list that they share.</summary>
internal static partial class XlsxText
{
    public static List<string> Shared(XmlReader xml)
    {
        var texts = new List<string>();
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
                texts.Add(Rich(xml));
        }

        return texts;
    }

    /// <summary>The runs of text in this element, without their phonetic guides. It stops on the end tag.</summary>
    public static string Rich(XmlReader xml)
    {
        var (text, depth, empty, isGuide) = ("", xml.Depth, xml.IsEmptyElement, false);
        while (!empty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.Depth == depth + 1)
                isGuide = xml.LocalName == "rPh";
            if (xml.LocalName == "t" && !isGuide)
                text = Joined(text, Plain(xml));
        }

        return Unescaped(text);
    }

    /// <summary>The text in this element. It stops on the end tag.</summary>
    public static string Plain(XmlReader xml)
    {
        var (text, depth, empty) = ("", xml.Depth, xml.IsEmptyElement);
        while (!empty && xml.Read() && xml.Depth > depth)
            text = Joined(text, xml.Value);
        return text;
    }

    /// <summary>A character that XML cannot hold is written as its code: <c>_x000D_</c>.</summary>
    public static string Unescaped(string text) => !text.Contains("_x", StringComparison.Ordinal)
        ? text
        : Escape().Replace(
            text,
            code => $"{(char)int.Parse(code.ValueSpan[2..6], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");

    /// <summary>Text that is already too long is refused if it is used, so it need not grow.</summary>
    private static string Joined(string text, string more) => text.Length > Limits.CellLength ? text : text + more;

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}
