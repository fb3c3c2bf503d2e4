namespace Muster.Reports;

/// <summary>Conditions in the reader's language. One that does arithmetic is quoted as it was written.</summary>
internal static class ConditionWords
{
    /// <summary><c>class in ("3", "4") and age &gt;= 60</c> as "class is “3” or “4”, and age is at least 60".</summary>
    public static string Condition(this Words words, Expression condition) =>
        words.Clause(condition.Root) ?? $"`{condition}`";

    /// <summary>A duration, a column or a formula.</summary>
    public static string Amount(this Words words, Expression amount) => amount.Root switch
    {
        Syntax.Name name => words[$"each person’s {words.Quote(name.Column)}", $"su {words.Quote(name.Column)}"],
        var other => words.Operand(other) ?? $"`{amount}`",
    };

    private static string? Clause(this Words words, Syntax node) => node switch
    {
        Syntax.Binary { Operator: Operator.And or Operator.Or } joined => words.Joined(joined),
        Syntax.Binary { Compares: true, Right: Syntax.Constant { Kind: Kind.Date } day } test =>
            words.Test(test.Left, words.When(test.Operator), words.Date(Day.ToDate((int)day.Value))),
        Syntax.Binary { Operator: <= Operator.Contains } test =>
            words.Test(test.Left, words.Verb(test.Operator), words.Operand(test.Right)),
        Syntax.In { Negated: var none } among when among.Choices.All(one => words.Operand(one) is not null) =>
            words.Test(
                among.Operand,
                words.Verb(none ? Operator.NotEqual : Operator.Equal),
                Series(
                    [.. among.Choices.Select(one => words.Operand(one)!)],
                    $" {words["or", none ? "ni" : "o"]} ")),
        Syntax.Is { Life: true } test => words.Test(test.Operand, words["is", "es"], words.Length(Duration.Life)),
        Syntax.Is test => words.Test(test.Operand, words["is", "no"], words["missing", "consta"]),
        Syntax.Name { Column: var name } => words[$"“{name}” applies", $"se cumple «{name}»"],
        Syntax.Not { Operand: Syntax.Name { Column: var name } } =>
            words[$"“{name}” does not apply", $"no se cumple «{name}»"],
        _ => null,
    };

    private static string? Joined(this Words words, Syntax.Binary joined)
    {
        var clauses = Parts(joined).Select(part => words.Clause(part) is not { } clause ? null
            : part is Syntax.Binary { Operator: Operator.And or Operator.Or } ? $"({clause})"
            : clause).ToList();
        var word = joined.Operator == Operator.And ? words["and", "y"] : words["or", "o"];
        return clauses.Contains(null) ? null : Series([.. clauses.OfType<string>()], $", {word} ");

        IEnumerable<Syntax> Parts(Syntax node) => node is Syntax.Binary both && both.Operator == joined.Operator
            ? [.. Parts(both.Left), .. Parts(both.Right)]
            : [node];
    }

    private static string Series(string[] items, string beforeLast) =>
        items.Length == 1 ? items[0] : string.Join(", ", items[..^1]) + beforeLast + items[^1];

    private static string? Test(this Words words, Syntax left, string verb, string? right) =>
        left is Syntax.Name name && right is not null ? $"{words.Column(name.Column)} {verb} {right}" : null;

    private static string Verb(this Words words, Operator sign) => sign switch
    {
        Operator.Equal => words["is", "es"],
        Operator.NotEqual => words["is not", "no es"],
        Operator.Below => words["is under", "es menor que"],
        Operator.AtMost => words["is at most", "es como máximo"],
        Operator.Above => words["is over", "es mayor que"],
        Operator.AtLeast => words["is at least", "es al menos"],
        _ => words["contains", "contiene"],
    };

    private static string When(this Words words, Operator sign) => sign switch
    {
        Operator.Below => words["is before", "es anterior al"],
        Operator.AtMost => words["is not after", "no es posterior al"],
        Operator.Above => words["is after", "es posterior al"],
        Operator.AtLeast => words["is not before", "no es anterior al"],
        _ => words.Verb(sign) + words["", " el"],
    };

    private static string? Operand(this Words words, Syntax node) => node switch
    {
        Syntax.Text text => words.Quote(text.Value),
        Syntax.Constant { Kind: Kind.Duration } length => words.Length(new Duration(length.Value)),
        Syntax.Constant { Kind: Kind.Number } number when Numeral.Round(number.Value) == number.Value =>
            number.Value is >= 1000 and < 10_000 && double.IsInteger(number.Value)
                ? Numeral.Text(number.Value)
                : words.Exact(number.Value),
        _ => null,
    };
}
