namespace Muster.Tables;

/// <summary>Finds the character between a text file's cells.</summary>
internal static class Separator
{
    private const int LinesSampled = 200;

    /// <summary>The comma is last and loses ties, since it also turns up in numbers and in prose.</summary>
    private static readonly (char Sign, string Name)[] Usual =
        [('\t', "tab"), (';', "semicolon"), ('|', "pipe"), ('~', "tilde"), ('^', "caret"), (',', "comma")];

    public static char Of(string sample, Source source)
    {
        var lines = sample.ReplaceLineEndings("\n").Split('\n', LinesSampled + 1).Take(LinesSampled).ToList();
        var sign = source.Options.Separator is { } setting ? Named(setting, source)
            : Declared(lines[0]) ?? Likeliest([.. lines.Skip((source.Options.HeaderLine ?? 1) - 1)]);
        if (sign != ',')
        {
            var name = Array.Find(Usual, usual => usual.Sign == sign).Name ?? Phrase.Quote($"{sign}");
            source.Note($"The separator is the {name} (`separator:`).");
        }

        return sign;
    }

    /// <summary>The separator that a first line such as <c>sep=;</c> names for Excel.</summary>
    public static char? Declared(string line) =>
        line.TrimStart('"') is { Length: >= 5 } text
        && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        && IsPossible(text[4])
        && text[5..].Trim('"', ' ', text[4]).Length == 0
            ? text[4]
            : null;

    private static bool IsPossible(char sign) =>
        char.IsAscii(sign) && !char.IsLetterOrDigit(sign) && sign is not ('"' or '\r' or '\n' or '\0');

    private static char Named(string setting, Source source) => setting.ToLowerInvariant() switch
    {
        "\\t" => '\t',
        "space" => ' ',
        [var sign] when IsPossible(sign) => sign,
        var name when Array.Find(Usual, usual => usual.Name == name) is { Name: not null } usual => usual.Sign,
        _ => throw new InputException(
            source.At(),
            $"{Phrase.Quote(setting)} cannot separate cells.",
            "Set `separator:` to comma, semicolon, tab, pipe, space, or one punctuation mark."),
    };

    private static char Likeliest(List<string> lines)
    {
        lines.RemoveAll(string.IsNullOrWhiteSpace);
        var best = Usual.Select(usual => (usual.Sign, Score: Score(lines, usual.Sign))).MaxBy(each => each.Score);
        return best.Score > 0 ? best.Sign : ',';
    }

    /// <summary>A separator comes equally often in line after line, starting from a header of words.</summary>
    private static int Score(List<string> lines, char sign)
    {
        var counts = lines.ConvertAll(line => CountOutsideQuotes(line, sign));
        var steady = Enumerable.Range(0, counts.Count)
            .Where(at => counts[at] > 0 && at + 1 < counts.Count && counts[at] == counts[at + 1])
            .ToList();
        return steady.Count == 0
            ? counts.FirstOrDefault() > 0 ? 1 : 0
            : 2 * steady.Count + (lines[steady[0]].Any(char.IsAsciiDigit) ? 0 : 6);
    }

    private static int CountOutsideQuotes(string line, char sign)
    {
        var (count, quoted) = (0, false);
        for (var at = 0; at < line.Length; at++)
        {
            if (line[at] == '"')
                quoted = !quoted && (at == 0 || line[at - 1] is ',' or ';' or '\t' or '|' or '"');
            count += line[at] == sign && !quoted ? 1 : 0;
        }

        return count;
    }
}
