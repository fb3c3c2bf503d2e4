using Sylvan.Data.Csv;

namespace Muster.Tables;

/// <summary>Reads comma-separated text into a <see cref="Table"/>.</summary>
internal sealed class CsvFile
{
    private const int LongestRow = 1 << 20;

    private readonly string name;
    private readonly List<int> lines = [];
    private readonly List<int> misshapen = [];
    private string[] headers = [];
    private TextPool[] pools = [];
    private List<int>[] codes = [];
    private int headerLine;
    private int line = 1;

    private CsvFile(string name) => this.name = name;

    public static Table Read(InputFile file) => file.ReadText(text => Read(file.Name, text));

    public static Table Read(string name, TextReader text) => new CsvFile(name).ReadAll(text);

    private Table ReadAll(TextReader text)
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = ',',
            BufferSize = 1 << 16,
            MaxBufferSize = LongestRow,
        };
        try
        {
            using var reader = CsvDataReader.Create(text, options);
            while (reader.Read())
            {
                ReadRow(reader);
                line += Math.Max(1, CountLineEnds(reader.GetRawRecordSpan()));
            }
        }
        catch (CsvFormatException)
        {
            throw new InputException(
                new Place(name, line),
                "a quote opened on this line is not closed where its field ends, or the line is over a megabyte.",
                "Close the quote. Inside a quoted value, write a quote twice: \"5'10\"\"\".");
        }

        return headerLine > 0 ? ToTable() : throw new InputException(
            new Place(name), "the file is empty.", "It needs a line of headers, then one line for each row.");
    }

    private void ReadRow(CsvDataReader reader)
    {
        var filled = reader.RowFieldCount;
        while (filled > 0 && reader.GetFieldSpan(filled - 1).IsWhiteSpace())
            filled--;
        if (filled == 0)
            return;

        if (headerLine == 0)
        {
            headerLine = line;
            headers = [.. Enumerable.Range(0, filled).Select(field => reader.GetFieldSpan(field).Trim().ToString())];
            pools = [.. headers.Select(_ => new TextPool())];
            codes = [.. headers.Select(_ => new List<int>())];
        }
        else if (filled > headers.Length || reader.RowFieldCount < headers.Length)
        {
            misshapen.Add(line);
        }
        else
        {
            lines.Add(line);
            for (var field = 0; field < headers.Length; field++)
                codes[field].Add(pools[field].Add(reader.GetFieldSpan(field).Trim()));
        }
    }

    /// <summary>A quoted value may run over several lines, and messages must give the line that an editor shows.</summary>
    private static int CountLineEnds(ReadOnlySpan<char> record) =>
        record.Count('\n') is > 0 and var feeds ? feeds : record.Count('\r');

    private Table ToTable()
    {
        var fields = new List<Field>();
        var taken = new Dictionary<string, int>();
        for (var i = 0; i < headers.Length; i++)
        {
            var fieldName = Field.NameFor(headers[i]) is { Length: > 0 } named ? named : $"column_{i + 1}";
            if (!taken.TryAdd(fieldName, i + 1))
            {
                throw new InputException(
                    new Place(name, headerLine, i + 1),
                    $"columns {taken[fieldName]} and {i + 1} are both named {Phrase.Quote(fieldName)}.",
                    "Rename or remove one of them.");
            }

            fields.Add(new Field(fieldName, headers[i], i + 1, new TextColumn(pools[i], [.. codes[i]])));
            codes[i] = [];
        }

        return new Table(name, headerLine, fields, [.. lines], misshapen);
    }
}
