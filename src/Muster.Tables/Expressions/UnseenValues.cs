namespace Muster.Tables;

/// <summary>Finds text in a condition that no record has. A misspelt value would quietly match nobody.</summary>
internal static class UnseenValues
{
    /// <param name="expression">The condition.</param>
    /// <param name="column">A column over all the records, by name.</param>
    /// <param name="reveals">Whether a column must not be quoted although its name is no personal one.</param>
    public static IEnumerable<(string Value, Problem Problem)> In(
        Expression expression, Func<string, Column?> column, Func<string, bool>? reveals = null)
    {
        foreach (var (name, literal, partial) in expression.Root.Flatten().SelectMany(Mentions))
        {
            if (column(name.Column) is not TextColumn values || IsKnown(values, literal, partial))
                continue;

            var text = literal is Syntax.Text quoted ? quoted.Value : Numeral.Text(((Syntax.Constant)literal).Value);
            var message = $"no record has {name.Column} {(partial ? "containing " : "")}{Phrase.Quote(text)}.";
            var suggestion = Suggest(name.Column, values, text, reveals);
            yield return (text, new Problem(expression.PlaceOf(literal), $"{message} {suggestion}"));
        }
    }

    private static IEnumerable<(Syntax.Name Name, Syntax Literal, bool Partial)> Mentions(Syntax node) => node switch
    {
        Syntax.In { Operand: Syntax.Name name } test => test.Choices.Where(IsLiteral).Select(one => (name, one, false)),
        Syntax.Binary { Operator: Operator.Contains, Left: Syntax.Name name, Right: Syntax.Text part } =>
            [(name, part, true)],
        Syntax.Binary { Operator: Operator.Equal or Operator.NotEqual } test => (test.Left, test.Right) switch
        {
            (Syntax.Name name, var value) when IsLiteral(value) => [(name, value, false)],
            (var value, Syntax.Name name) when IsLiteral(value) => [(name, value, false)],
            _ => [],
        },
        _ => [],
    };

    private static bool IsLiteral(Syntax node) => node is Syntax.Text or Syntax.Constant { Kind: Kind.Number };

    private static bool IsKnown(TextColumn column, Syntax literal, bool partial) => literal switch
    {
        Syntax.Text { Value: var part } when partial =>
            column.ReadDistinct(cell => cell.Contains(part, StringComparison.OrdinalIgnoreCase)).Contains(true),
        Syntax.Text { Value: var value } =>
            column.StandardSpelling?.Invoke(value) is not null
            || (YesNo.Parse(value) is not null && column.IsYesNo())
            || column.ReadDistinct(cell => cell.Equals(value, StringComparison.OrdinalIgnoreCase))
                .Skip(1).Contains(true),

        // A number that no record has is an ordinary thing, unless the column is plainly one of names.
        _ => column.Pool.Count == 1 || column.Apparent() != Kind.Text,
    };

    private static string Suggest(string name, TextColumn column, string typed, Func<string, bool>? reveals)
    {
        const int MostSearched = 20_000;
        if (typed.Length == 0 || typed.Equals("unknown", StringComparison.OrdinalIgnoreCase))
            return $"For empty cells, write `{name} is missing`.";
        if (Privacy.Identifies(name) || column.Pool.Count > MostSearched || reveals?.Invoke(name) == true)
            return "Check its spelling.";

        var counts = column.Tally();
        string[] values =
        [
            .. column.ReadDistinct(cell => cell.ToString()).Index().Skip(1)
                .OrderByDescending(value => counts[value.Index]).ThenBy(value => value.Item, StringComparer.Ordinal)
                .Select(value => value.Item),
        ];

        // Among many values, a rare one may be a name that was typed into the wrong column.
        string[] common = [.. values.Take(8).Where(
            value => values.Length < Privacy.FewValues || counts[column.Pool.Find(value)] >= Privacy.FewestToQuote)];
        return Spelling.Nearest(typed, values) is { } nearest
            ? $"Did you mean {Phrase.Quote(nearest)} "
                + $"({Phrase.Count(counts[column.Pool.Find(nearest)], "record")})?"
            : values.Length == 0 ? "The column is empty."
            : common.Length == 0 ? "Check its spelling."
            : $"The commonest values are {string.Join(", ", common.Select(Phrase.Quote))}.";
    }
}
