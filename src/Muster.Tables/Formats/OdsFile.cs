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
    private readonly FormulaFaults faults = new();
    private readonly char[] block = new char[256];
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
                var rows = new OdsFile(xml, source);
                yield return new InputSheet(xml.GetAttribute("name", Tables) ?? "", isHidden, rows, rows.faults);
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
            {
                faults.AddBlank(Line);
                continue;
            }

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

    private long Repeats(string space, string attribute, int least = 1) =>
        xml.GetAttribute(attribute, space) is not { } text ? 1
        : int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= least ? count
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
            var cell = ReadCell((int)Math.Min(first, Limits.Columns));
            faults.Numbers += cell.IsNumber ? 1 : 0;
            if (cell.Text.Length == 0)
                continue;
            Limits.CheckSize(source.At(Line), Line, column, 0);
            while (cells.Count < column)
                cells.Add(cells.Count < first ? ("", false) : cell);
        }
    }

    private (string Text, bool IsNumber) ReadCell(int column)
    {
        var (type, value) = (xml.GetAttribute("value-type", Office), xml.GetAttribute("value", Office));
        var (date, answer) = (xml.GetAttribute("date-value", Office), xml.GetAttribute("boolean-value", Office));
        var failed = xml.GetAttribute("value-type", Calc) == "error";
        var written = xml.GetAttribute("string-value", Office);
        var isFormula = xml.GetAttribute("formula", Tables) is not null;
        var paragraphs = ReadText();

        // A formula whose result is the empty text has the type "string" or an empty paragraph.
        if (isFormula && type != "string" && (value ?? date ?? answer ?? written ?? paragraphs) is null)
            faults.AddUnstored(Line, column);
        var shown = paragraphs ?? "";
        return type switch
        {
            _ when failed => (shown, false),
            "float" or "percentage" or "currency"
                when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                (CellText.Of(number), true),
            "date" when date is not null => (CellText.OfIsoDate(date), false),
            "boolean" when answer is not null => (CellText.Of(answer.Trim() is "true" or "1"), false),
            "string" when written is not null => (written, false),
            _ => (shown.Length > 0 ? shown : written ?? "", false),
        };
    }

    /// <summary>The cell's paragraphs, without the comments and drawings in it; null if it has none.</summary>
    private string? ReadText()
    {
        if (xml.IsEmptyElement)
            return null;
        const int Outside = int.MaxValue;
        var (cell, paragraph, aside, text) = (xml.Depth, Outside, Outside, (StringBuilder?)null);
        while (Advance(xml) && xml.Depth > cell)
        {
            if (xml.Depth > aside)
                continue;
            (aside, paragraph) = (Outside, xml.Depth > paragraph ? paragraph : Outside);
            if (xml.NodeType == XmlNodeType.Element && IsAside())
                aside = xml.Depth;
            else if (paragraph != Outside)
                Append(text!);
            else if (Is(xml, Texts, "p") || Is(xml, Texts, "h"))
                (paragraph, text) = (xml.Depth, text is { Length: > 0 } ? text.Append('\n') : new StringBuilder());
            if (text?.Length > Limits.CellLength)
                throw Limits.LongCell(source.At(Line));
        }

        return text?.ToString();
    }

    /// <summary>Comments, drawings, notes and phonetic guides may stand inside a paragraph or beside it.</summary>
    private bool IsAside() => xml.NamespaceURI != Texts || xml.LocalName is "note" or "ruby-text" or "number";

    private void Append(StringBuilder text)
    {
        if (xml.NodeType == XmlNodeType.Element)
        {
            text.Append(' ', xml.LocalName == "s" ? (int)Math.Min(Repeats(Texts, "c", 0), Limits.CellLength) : 0);
            text.Append(xml.LocalName switch { "line-break" => "\n", "tab" => "\t", _ => "" });
        }
        else if (xml.HasValue && xml.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
        {
            while (text.Length <= Limits.CellLength && xml.ReadValueChunk(block, 0, block.Length) is > 0 and var count)
                text.Append(block, 0, count);
        }
    }
}
