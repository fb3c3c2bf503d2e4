using System.Text.RegularExpressions;
using Superpower.Model;

namespace Muster.Tables;

/// <summary>The kinds of token, in the order of the groups in <see cref="Lexer"/>'s pattern.</summary>
internal enum Lexeme
{
    Date = 1,
    Number,
    Word,
    Text,
    QuotedName,
    Symbol,
}

/// <summary>Cuts an expression into tokens.</summary>
internal static partial class Lexer
{
    public static Token<Lexeme>[] Read(string text, Func<int, Place> locate)
    {
        var tokens = new List<Token<Lexeme>>();
        for (var at = 0; at < text.Length;)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
                continue;
            }

            var match = Pattern().Match(text, at);
            if (!match.Success)
            {
                throw new InputException(locate(at), text[at] is '"' or '\'' or '`'
                    ? "this quote is never closed."
                    : $"{Phrase.Quote($"{text[at]}")} has no meaning here. Join conditions with `and`, `or` and `not`, "
                        + "and put text in straight quotes.");
            }

            var kind = Enum.GetValues<Lexeme>().First(candidate => match.Groups[(int)candidate].Success);
            if (kind == Lexeme.Date && !Day.TryParse(match.ValueSpan, out _))
                throw new InputException(locate(at), $"{match.Value} is not a real date.", "Write year-month-day.");
            tokens.Add(new Token<Lexeme>(kind, new TextSpan(text, new Position(at, 1, at + 1), match.Length)));
            at += match.Length;
        }

        return [.. tokens];
    }

    [GeneratedRegex(
        """
        \G(?: ([0-9]{4}-[0-9]{1,2}-[0-9]{1,2})
            | ([0-9]{1,15}(?:\.[0-9]+)? | \.[0-9]+)
            | ([\p{L}_][\p{L}0-9_]*)
            | ("(?>[^"]+|"")*" | '(?>[^']+|'')*')
            | (`[^`]+`)
            | (<= | >= | != | <> | == | [-+*/=<>(),%]) )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();
}
