using Sylvan.Data.Csv;

namespace Muster.Tables;

/// <summary>The records of separated text, each with the line that an editor shows for it.</summary>
internal sealed class CsvRowReader(TextReader text, char separator, Source source) : IRowReader, IDisposable
{
    private const string QuoteRemedy = "Close the quote. Inside a quoted value, write a quote twice: \"5'10\"\"\".";

    private readonly List<int> doubtful = [];
    private CsvDataReader? reader;
    private int nextLine = 1;

    public int Line { get; private set; }

    public int Width { get; private set; }

    public bool IsDelimited => true;

    public ReadOnlySpan<char> this[int cell] => reader!.GetFieldSpan(cell) switch
    {
        // The first is how exports stop Excel from dropping leading zeros; the second follows a padded separator.
        ['=', '"', .. var guarded, '"'] => guarded,
        [' ', ..] padded when padded.Trim() is ['"', .. var quoted, '"'] => quoted,
        var plain => plain,
    };

    public bool IsNumber(int cell) => false;

    public bool Read()
    {
        Line = nextLine;
        if (!ReadRecord())
        {
            WarnOfDoubtful();
            return false;
        }

        Width = reader!.RowFieldCount;
        var record = reader.GetRawRecordSpan().TrimEnd("\r\n");
        nextLine++;
        if (record.ContainsAny('\r', '\n'))
            nextLine += CountAndCheckBreaks(record.ToString());
        return Line > 1 || Separator.Declared(record.ToString()) is null || Read();
    }

    public void Dispose() => reader?.Dispose();

    private bool ReadRecord()
    {
        try
        {
            reader ??= CsvDataReader.Create(text, new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = separator,
                CsvStyle = CsvStyle.Lax,

                // The library would otherwise drop every line that starts with #.
                Comment = '\uFFFF',
                BufferSize = 1 << 16,
                MaxBufferSize = Limits.LineLength,
            });
            return reader.Read();
        }
        catch (CsvFormatException)
        {
            throw new InputException(
                source.At(Line),
                "a quote opened on this line is never closed, or the line is longer than the limit of "
                    + $"{Phrase.Number(Limits.LineLength)} characters.",
                QuoteRemedy);
        }
    }

    /// <summary>A quoted value may run over several lines; so may a stray quote, which would swallow rows.</summary>
    private int CountAndCheckBreaks(string record)
    {
        if (!QuotesBalance(record))
        {
            throw new InputException(
                source.At(Line), "a quote opened on this line is not closed where its field ends.", QuoteRemedy);
        }

        var lines = record.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\r', '\n');
        if (Width > 1 && lines.All(line => line.Length == 0 || line.AsSpan().Count(separator) >= Width - 1))
            doubtful.Add(Line);
        return lines.Length - 1;
    }

    /// <summary>Whether each value with a line break in it ends with a quote, just where its field does.</summary>
    private bool QuotesBalance(ReadOnlySpan<char> record)
    {
        while (!record.IsEmpty)
        {
            var end = 0;
            if (record[0] == '"')
            {
                end = 1;
                while (end < record.Length && (record[end] != '"' || record[(end + 1)..].StartsWith('"')))
                    end += record[end] == '"' ? 2 : 1;
                if (end == record.Length)
                    return false;
                var after = record[(end + 1)..].TrimStart(' ');
                if (record[..end].ContainsAny('\r', '\n') && !after.IsEmpty && after[0] != separator)
                    return false;
            }

            var next = record[end..].IndexOf(separator);
            record = next < 0 ? [] : record[(end + next + 1)..];
        }

        return true;
    }

    private void WarnOfDoubtful()
    {
        if (doubtful.Count == 0)
            return;
        source.Warn(
            doubtful[0],
            $"a quoted value takes in further lines that look like rows of their own ({Phrase.Lines(doubtful)}).",
            "If they are rows, remove the stray quote.");
    }
}
