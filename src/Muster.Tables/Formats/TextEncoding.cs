using System.Buffers;
using System.Text;

namespace Muster.Tables;

/// <summary>Works out how a text file's bytes stand for letters.</summary>
internal static class TextEncoding
{
    public static readonly Encoding Utf8 = new UTF8Encoding(true, throwOnInvalidBytes: true);

    /// <summary>UTF-32 comes before UTF-16, whose mark begins its own.</summary>
    private static readonly Encoding[] Unicode =
    [
        Utf8,
        new UTF32Encoding(false, true, true),
        new UTF32Encoding(true, true, true),
        new UnicodeEncoding(false, true, true),
        new UnicodeEncoding(true, true, true),
    ];

    /// <summary>The encoding that a byte-order mark, the user or the first bytes declare; null if none does.</summary>
    public static Encoding? Declared(byte[] start, Source source) =>
        Array.Find(Unicode, encoding => start.AsSpan().StartsWith(encoding.Preamble))
        ?? (source.Options.Encoding is { } name ? Named(name.Trim(), start, source) : Unmarked16(start));

    /// <summary>Windows-1252 for a file that is not UTF-8, unless it is UTF-8 with some damage.</summary>
    public static Encoding Legacy(Content content, Source source)
    {
        using var lines = new StreamReader(content.Open(), Encoding.Latin1, false);
        var (line, firstFault, faults, sound, odd) = (0, 0, 0L, 0L, 0);
        foreach (var bytes in Pieces(lines))
        {
            for (var at = 0; at < bytes.Length; at++)
            {
                if (bytes[at] == '\n' || (bytes[at] == '\r' && bytes.ElementAtOrDefault(at + 1) != '\n'))
                    line++;
                if (bytes[at] < 0x80)
                    continue;
                if (Rune.DecodeFromUtf8(bytes.AsSpan(at), out _, out var length) == OperationStatus.Done)
                {
                    (sound, at) = (sound + 1, at + length - 1);
                    continue;
                }

                firstFault = faults++ == 0 ? line + 1 : firstFault;
                odd = odd == 0 && IsOdd(bytes, at) ? line + 1 : odd;
            }
        }

        const string Remedy = "Save the file as \"CSV UTF-8\", or name its code page, as in `encoding: windows-1250`.";
        if (sound * 4 >= faults)
            throw new InputException(source.At(firstFault), "this line is not UTF-8, though others are.", Remedy);
        if (odd > 0)
            source.Warn(odd, "read as Windows-1252, this line has unlikely letters.", Remedy);
        source.Note($"Line {firstFault} is not UTF-8, so the file is read as Windows-1252 (`encoding:`).");
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    /// <summary>The bytes in blocks, none of which ends inside a letter or a line end.</summary>
    private static IEnumerable<byte[]> Pieces(StreamReader latin1)
    {
        const int Size = 1 << 16;
        var block = new char[Size + 8];
        while (latin1.ReadBlock(block, 0, Size) is > 0 and var count)
        {
            while (count < block.Length && latin1.Peek() is '\n' or (>= 0x80 and < 0xC0))
                block[count++] = (char)latin1.Read();
            yield return Encoding.Latin1.GetBytes(block, 0, count);
        }
    }

    /// <summary>Western text has neither four accented letters in a row nor a sign such as ³ inside a word.</summary>
    private static bool IsOdd(byte[] bytes, int at) =>
        at > 0 && at + 3 < bytes.Length
        && (!bytes.AsSpan(at, 4).ContainsAnyInRange((byte)0, (byte)0xA0)
            || (bytes[at] < 0xC0 && !"’–—\u00a0´·šžœŠŽŒ".Contains(Western(bytes[at]))
                && char.IsAsciiLetter((char)bytes[at - 1]) && char.IsAsciiLetter((char)bytes[at + 1])));

    private static char Western(byte code) => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetChars([code])[0];

    /// <summary>In UTF-16, every other byte of a digit, separator or Latin letter is zero.</summary>
    private static Encoding? Unmarked16(byte[] start)
    {
        var zeros = new int[2];
        for (var at = 0; at < start.Length; at++)
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
        return zeros.Max() * 10 <= start.Length || zeros.Min() * 10 > zeros.Max() ? null
            : zeros[1] > zeros[0] ? Unicode[3] : Unicode[4];
    }

    private static Encoding Named(string name, byte[] start, Source source)
    {
        var known = name.ToLowerInvariant().Replace('_', '-') switch
        {
            "utf8" or "utf-8-sig" or "utf-8-bom" => "utf-8",
            "utf16" or "utf-16" => Unmarked16(start)?.WebName ?? "utf-16",
            "ansi" or "latin-1" or "latin1" or "iso-8859-1" => "windows-1252",
            "mac-roman" or "macroman" => "macintosh",
            var other => other,
        };
        var (writing, reading) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            return int.TryParse(known.StartsWith("cp", StringComparison.Ordinal) ? known[2..] : known, out var page)
                ? Encoding.GetEncoding(page, writing, reading)
                : Encoding.GetEncoding(known, writing, reading);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                source.At(),
                $"there is no encoding {Phrase.Quote(name)}.",
                "Set `encoding:` to a name such as utf-8, utf-16, windows-1252, iso-8859-2 or cp850.");
        }
    }
}
