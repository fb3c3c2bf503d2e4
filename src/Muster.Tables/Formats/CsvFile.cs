using System.Text;

namespace Muster.Tables;

/// <summary>Reads separated text into a <see cref="Table"/>.</summary>
internal static class CsvFile
{
    public static Table Read(InputFile file) => TableFile.Read(file, new ReadOptions(), new Findings());

    public static Table Read(string name, TextReader text)
    {
        var source = new Source(name, new ReadOptions(), new Findings());
        return Read(text, ',', source);
    }

    public static Table Read(Content content, byte[] start, Source source)
    {
        var declared = TextEncoding.Declared(start, source);
        var encoding = declared ?? TextEncoding.Utf8;
        if (encoding.CodePage != TextEncoding.Utf8.CodePage)
            source.Note($"The text is read as {encoding.WebName} (`encoding:`).");
        var sample = Sample(content, encoding, source);
        var separator = Separator.Of(sample, source);
        LineCount.Check(sample, content.Size, () => Lenient(content, encoding), source);
        try
        {
            return Decode(encoding);
        }
        catch (DecoderFallbackException) when (declared is null)
        {
            return Decode(TextEncoding.Legacy(content, source));
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(
                source.At(FirstUndecodedLine(content, encoding)),
                $"this line is not {encoding.WebName}, which the file's first bytes or `encoding:` say that it is.",
                "Save the file as \"CSV UTF-8\", or correct `encoding:`.");
        }

        Table Decode(Encoding chosen)
        {
            using var text = new StreamReader(content.Open(), chosen, false, 1 << 16);
            return Read(text, separator, source);
        }
    }

    private static Table Read(TextReader text, char separator, Source source)
    {
        using var rows = new CsvRowReader(text, separator, source);
        return TableBuilder.Read(rows, source) with { IsCommaSeparated = separator == ',' };
    }

    private static string Sample(Content content, Encoding encoding, Source source)
    {
        using var text = Lenient(content, encoding);
        var block = new char[1 << 17];
        var sample = new string(block, 0, text.ReadBlock(block));
        var opening = sample.AsSpan(0, Math.Min(sample.Length, 4096)).TrimStart();
        var kind = opening switch
        {
            ['%', 'P', 'D', 'F', ..] => "a PDF document",
            ['<', '?' or '!', ..] or ['<', 'h' or 'H' or 't' or 'T', 't' or 'T' or 'a' or 'A', ..] => "HTML or XML",
            ['{' or '[', '{' or '"' or '\r' or '\n', ..] => "JSON",
            _ => opening.TrimEnd('\0').Count('\0') > 2 ? "a binary file of another kind" : null,
        };
        return kind is null ? sample : throw new InputException(
            source.At(), $"this is {kind}, not a table that can be read.", TableFile.SaveAs);
    }

    private static int FirstUndecodedLine(Content content, Encoding encoding)
    {
        using var text = Lenient(content, encoding);
        var (line, previous) = (1, 0);
        for (int letter; (letter = text.Read()) is not (-1 or '\uFFFD'); previous = letter)
            line += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
        return line;
    }

    private static StreamReader Lenient(Content content, Encoding encoding)
    {
        var lenient = (Encoding)encoding.Clone();
        lenient.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return new StreamReader(content.Open(), lenient, false, 1 << 16);
    }
}
