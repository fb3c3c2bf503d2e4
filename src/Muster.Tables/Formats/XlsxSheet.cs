using System.Globalization;
using System.Xml;

namespace Muster.Tables;

/// <summary>The rows of one sheet of an xlsx workbook.</summary>
internal sealed class XlsxSheet(XmlReader xml, XlsxBook book, Source source) : IRowReader
{
    private readonly List<(string Text, bool IsNumber)> cells = [];

    /// <summary>Some programs store 0 for every formula, and leave the calculation to whoever opens the file.</summary>
    private List<(int Line, int Cell)>? zeros = book.AwaitsCalculation ? [] : null;
    private long cellsRead;

    public FormulaFaults Faults { get; } = new();

    public int Line { get; private set; }

    public int Width => cells.Count;

    public bool IsDelimited => false;

    public ReadOnlySpan<char> this[int cell] => cell < cells.Count ? cells[cell].Text : "";

    public bool IsNumber(int cell) => cell < cells.Count && cells[cell].IsNumber;

    /// <summary>It reads on to the end of the part, where the checksum is tested.</summary>
    public bool Read()
    {
        while (xml.Read())
        {
            if (xml is not { NodeType: XmlNodeType.Element, Depth: 2, LocalName: "row" })
                continue;
            Line = xml["r"] is { } stated ? Whole(stated) : Line + 1;
            ReadCells();
            Limits.CheckSize(source.At(Line), Line, Width, cellsRead += Width);
            if (Width > 0)
                return true;
            Faults.AddBlank(Line);
        }

        foreach (var (line, cell) in zeros ?? [])
            Faults.AddUnstored(line, cell);
        (Faults.Numbers, zeros) = (Faults.Numbers - (zeros?.Count ?? 0), null);
        return false;
    }

    private static int Whole(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= 0
            ? number
            : throw new XmlException();

    /// <summary>The column of a reference such as AB12, from 0.</summary>
    private static int ColumnOf(string reference)
    {
        var column = 0;
        for (var at = 0; at < reference.Length && char.IsAsciiLetter(reference[at]); at++)
            column = Math.Min(column * 26 + (reference[at] & 0x1F), Limits.Columns + 1);
        return column > 0 ? column - 1 : throw new XmlException();
    }

    private void ReadCells()
    {
        cells.Clear();
        var (row, empty, column) = (xml.Depth, xml.IsEmptyElement, -1);
        while (!empty && xml.Read() && xml.Depth > row)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
                continue;
            var (type, style) = ("n", 0);
            column++;
            while (xml.MoveToNextAttribute())
            {
                switch (xml.Name)
                {
                    case "r": column = ColumnOf(xml.Value); break;
                    case "s": style = xml.Value is "" ? 0 : Whole(xml.Value); break;
                    case "t": type = xml.Value; break;
                }
            }

            xml.MoveToElement();
            if (xml.IsEmptyElement || ReadCell(column, type, style) is not { Text.Length: > 0 } cell)
                continue;
            Limits.CheckSize(source.At(Line), Line, column + 1, 0);
            while (cells.Count <= column)
                cells.Add(("", false));
            cells[column] = cell;
            Faults.Numbers += cell.IsNumber ? 1 : 0;
        }
    }

    private (string Text, bool IsNumber) ReadCell(int column, string type, int style)
    {
        var (depth, isFormula, value, inline) = (xml.Depth, false, (string?)null, (string?)null);
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element || xml.Depth > depth + 1)
                continue;
            switch (xml.LocalName)
            {
                case "f": isFormula = true; break;
                case "v": value = XlsxText.Plain(xml); break;
                case "is": inline = XlsxText.Rich(xml); break;
            }
        }

        // A formula whose result is the empty text has the type "str" and an empty value.
        if (isFormula && inline is null && (value is null || (value == "" && type != "str")))
            Faults.AddUnstored(Line, column);
        else if (type == "e")
            Faults.AddFailed(Line, column);
        else if (isFormula && value == "0" && type == "n")
            zeros?.Add((Line, column));
        else if (isFormula && value != "")
            zeros = null;
        return inline is null && value is [_, ..] ? Of(value, type, style) : (inline ?? "", false);
    }

    private (string Text, bool IsNumber) Of(string value, string type, int style) => type switch
    {
        "s" => Whole(value) is var at && at < book.Texts.Count ? (book.Texts[at], false) : throw new XmlException(),
        "b" => (CellText.Of(value.Trim() is "1" or "true"), false),
        "e" => ("", false),
        "d" => (CellText.OfIsoDate(value), false),
        "str" or "inlineStr" => (XlsxText.Unescaped(value), false),
        _ when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
            book.Show(number, style),
        _ => (value, false),
    };
}
