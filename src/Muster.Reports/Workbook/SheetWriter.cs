using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Tables;
using SpreadCheetah.Worksheets;

namespace Muster.Reports;

/// <summary>A sheet: a title, a line about it, and one table.</summary>
internal sealed record OutputSheet(string Name, string Title, string About)
{
    /// <summary>Without what Excel refuses in a name, which a translation may have.</summary>
    public string Name { get; } = string.Concat(
        Untranslated.Unmarked(Name).Take(31).Select(sign => char.IsLetterOrDigit(sign) || sign is '-' ? sign : ' '));
}

/// <summary>Writes tables as sheets. Text is stored as text, so that none of it can run as a formula.</summary>
internal sealed class SheetWriter(Spreadsheet book, int rowsInSheet) : IRows
{
    /// <summary>The title, the line about it and the headings.</summary>
    public const int TopRows = 3;

    /// <summary>The mark for a confidential number in official statistics.</summary>
    public const string Confidential = "[c]";

    private const int WidestColumn = 90;
    private const int LongestText = 32_767;

    private readonly StyleId title = book.AddStyle(new Style { Font = { Bold = true, Size = 15 } });
    private readonly StyleId bold = book.AddStyle(new Style { Font = { Bold = true } });
    private readonly StyleId right = book.AddStyle(new() { Alignment = { Horizontal = HorizontalAlignment.Right } });
    private readonly StyleId day = book.AddStyle(
        new() { Format = NumberFormat.Custom("yyyy-mm-dd"), Alignment = { Horizontal = HorizontalAlignment.Left } });

    private StyleId?[] styles = [];
    private StyledCell[] cells = [];
    private Action startNext = () => { };
    private (int Row, int Column) at;

    /// <summary>Writes a table, going on to the next of its sheets when one is full.</summary>
    public void Write(
        Survey survey, IReadOnlyList<ColumnHeading> headings, IEnumerable<OutputSheet> sheets, bool links = false)
    {
        styles = [.. headings.Select((heading, index) => StyleOf(heading, survey, index, links && index == 0))];
        (cells, at) = (new StyledCell[headings.Count], default);
        var left = new Queue<OutputSheet>(sheets);
        startNext = () => Start(left.Dequeue(), survey, headings);
        survey.Table.Write(this);
    }

    public IRows Text(string text) =>
        Put(new(Untranslated.Unmarked(text[..Math.Min(text.Length, LongestText)]), styles[at.Column]));

    public IRows Date(DateOnly date) => Put(new(date.ToDateTime(TimeOnly.MinValue), day));

    public IRows Number(double value) =>
        Put(new(double.IsFinite(value) ? Numeral.Round(value) : (double?)null, styles[at.Column]));

    public IRows Hidden() => Put(new(Confidential, right));

    public void End()
    {
        if (at.Row % rowsInSheet == 0)
            startNext();
        Wait(book.AddRowAsync(cells));
        at = (at.Row + 1, 0);
    }

    /// <summary>The library only writes asynchronously, but the stream is in memory.</summary>
    private static void Wait(ValueTask writing) => writing.AsTask().GetAwaiter().GetResult();

    private SheetWriter Put(StyledCell cell)
    {
        cells[at.Column++] = cell;
        return this;
    }

    private StyleId? StyleOf(ColumnHeading heading, Survey survey, int column, bool link) =>
        link ? book.AddStyle(Style.Hyperlink)
        : !survey.HoldsText[column] ? book.AddStyle(new Style { Format = NumberFormat.Custom(heading.Format) })
        : survey.Width(column) > WidestColumn ? book.AddStyle(new Style { Alignment = { WrapText = true } })
        : null;

    private void Start(OutputSheet sheet, Survey survey, IReadOnlyList<ColumnHeading> headings)
    {
        // A heading needs room beside it for its filter button.
        var options = new WorksheetOptions { FrozenRows = TopRows };
        foreach (var (index, heading) in headings.Index())
        {
            var width = Math.Max(heading.Text.Length + 5, survey.Width(index) + 2);
            options.Column(index + 1).Width = Math.Min(WidestColumn, width);
        }

        Wait(book.StartWorksheetAsync(sheet.Name, options));
        Wait(book.AddRowAsync([new StyledCell(Untranslated.Unmarked(sheet.Title), title)]));
        Wait(book.AddRowAsync([new DataCell(Untranslated.Unmarked(sheet.About))]));
        var name = "table_" + string.Concat(sheet.Name.Select(sign =>
            char.IsAsciiLetterOrDigit(sign) ? $"{sign}" : char.IsAscii(sign) ? "_" : $"{(int)sign:x}"));
        book.StartTable(new SpreadCheetah.Tables.Table(TableStyle.Light1, name));
        Wait(book.AddHeaderRowAsync(headings.Select(heading => Untranslated.Unmarked(heading.Text)).ToArray(), bold));
    }
}
