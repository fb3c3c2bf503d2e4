using System.Globalization;
using System.Text;
using System.Xml;

namespace Muster.Tables;

/// <summary>Reads the sheets in the <c>content.xml</c> of an OpenDocument spreadsheet.</summary>
internal sealed class OdsFile(XmlReader xml, Source source) : IRowReader
{
    private const string Tables = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Texts = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string Styles = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private const int DeepestElement = 100;

    private readonly List<(string Text, bool IsNumber)> cells = [];
    private readonly int depth = xml.Depth;
    private bool ended = xml.IsEmptyElement;
    private long nextLine = 1;
    private long repeatsLeft;

    public int Line { get; private set; }

    public int Width => cells.Count;

    public bool IsDelimited => false;

    public ReadOnlySpan<char> this[int cell] => cells[cell].Text;

    public static Table Read(Content content, Source source)
    {
        var from1904 = false;
        return Workbook.Read(Sheets(), source) with { CountsFrom1904 = from1904 };

        IEnumerable<InputSheet> Sheets()
        {
            using var xml = XmlReader.Create(content.Open(), new XmlReaderSettings { CloseInput = true });
            var (style, hidden) = ((string?)null, new HashSet<string?>());
            while (Advance(xml))
            {
                if (Is(xml, Styles, "style"))
                    style = xml.GetAttribute("name", Styles);
                if (Is(xml, Styles, "table-properties") && xml.GetAttribute("display", Tables) == "false")
                    hidden.Add(style);
                if (Is(xml, Tables, "null-date"))
                    from1904 = xml.GetAttribute("date-value", Tables) is ['1', '9', '0', '4', ..];
                if (!Is(xml, Tables, "table"))
                    continue;
                var isHidden = hidden.Contains(xml.GetAttribute("style-name", Tables));
                yield return new InputSheet(xml.GetAttribute("name", Tables) ?? "", isHidden, new OdsFile(xml, source));
            }
        }
    }

    public bool IsNumber(int cell) => cells[cell].IsNumber;

    public bool Read()
    {
        if (repeatsLeft > 0)
        {
            (Line, repeatsLeft) = (Line + 1, repeatsLeft - 1);
            return true;
        }

        while (!(ended = ended || !Advance(xml) || xml.Depth <= depth))
        {
            if (!Is(xml, Tables, "table-row"))
                continue;

            // Sheets end with a million empty rows, written as one that repeats.
            var repeats = Repeats(Tables, "number-rows-repeated");
            Line = (int)Math.Min(nextLine, int.MaxValue);
            nextLine += repeats;
            ReadCells();
            if (cells.Count == 0)
                continue;
            Limits.CheckSize(source.At(Line), nextLine - 1, cells.Count, repeats * cells.Count);
            repeatsLeft = repeats - 1;
            return true;
        }

        return false;
    }

    private static bool Advance(XmlReader xml) =>
        xml.Read() && (xml.Depth <= DeepestElement ? true : throw new XmlException());

    private static bool Is(XmlReader xml, string space, string name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name && xml.NamespaceURI == space;

    private long Repeats(string space, string attribute) => xml.GetAttribute(attribute, space) is not { } text ? 1
        : int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count > 0 ? count
        : throw new XmlException();

    private void ReadCells()
    {
        cells.Clear();
        var (row, empty, column) = (xml.Depth, xml.IsEmptyElement, 0L);
        while (!empty && Advance(xml) && xml.Depth > row)
        {
            if (!Is(xml, Tables, "table-cell") && !Is(xml, Tables, "covered-table-cell"))
                continue;
            var first = column;
            column += Repeats(Tables, "number-columns-repeated");
            var cell = ReadCell();
            if (cell.Text.Length == 0)
                continue;
            Limits.CheckSize(source.At(Line), Line, column, 0);
            while (cells.Count < column)
                cells.Add(cells.Count < first ? ("", false) : cell);
        }
    }

    private (string Text, bool IsNumber) ReadCell()
    {
        var (type, value) = (xml.GetAttribute("value-type", Office), xml.GetAttribute("value", Office));
        var (date, answer) = (xml.GetAttribute("date-value", Office), xml.GetAttribute("boolean-value", Office));
        var failed = xml.GetAttribute("value-type", Calc) == "error";
        var written = xml.GetAttribute("string-value", Office);
        var shown = ReadText();
        return type switch
        {
            _ when failed => (shown, false),
            "float" or "percentage" or "currency"
                when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                (CellText.Of(number), true),
            "date" when date is not null => (date.Split('T')[0], false),
            "boolean" => (CellText.Of(answer == "true"), false),
            _ => (shown.Length > 0 ? shown : written ?? "", false),
        };
    }

    /// <summary>The cell's paragraphs, without the comments and drawings that are attached to it.</summary>
    private string ReadText()
    {
        if (xml.IsEmptyElement)
            return "";
        var (cell, inParagraph, text, block) = (xml.Depth, false, new StringBuilder(), new char[256]);
        while (Advance(xml) && xml.Depth > cell)
        {
            if (xml.Depth == cell + 1)
            {
                inParagraph = Is(xml, Texts, "p");
                text.Append(inParagraph && text.Length > 0 ? "\n" : "");
            }
            else if (inParagraph && xml.NodeType == XmlNodeType.Element)
            {
                text.Append(' ', Is(xml, Texts, "s") ? (int)Math.Min(Repeats(Texts, "c"), Limits.CellLength) : 0);
                text.Append(xml.LocalName switch { "line-break" => "\n", "tab" => "\t", _ => "" });
            }
            else if (inParagraph && xml.HasValue)
            {
                while (text.Length <= Limits.CellLength && xml.ReadValueChunk(block, 0, 256) is > 0 and var count)
                    text.Append(block, 0, count);
            }

            if (text.Length > Limits.CellLength)
                throw Limits.LongCell(source.At(Line));
        }

        return text.ToString();
    }
}
