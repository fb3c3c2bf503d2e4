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
        Syntax.Name name => words[$"each person’s {words.Quote(name.Column)}"],
        var other => words.Operand(other) ?? $"`{amount}`",
    };

    /// <summary>
    /// <c>if violent then 3 years else 1 year</c> as "3 years where “violent” applies; otherwise 1 year". Any other
    /// formula is quoted.
    /// </summary>
    public static string Choice(this Words words, Expression formula) => words.Branches(formula.Root) ?? $"`{formula}`";

    private static string? Branches(this Words words, Syntax node)
    {
        if (node is not Syntax.If choice)
            return words.Operand(node);
        var (then, when, rest) =
            (words.Operand(choice.Then), words.Clause(choice.Condition), words.Branches(choice.Else));
        return then is null || when is null || rest is null ? null
            : choice.Else is Syntax.If ? words[$"{then} where {when}; {rest}"]
            : words[$"{then} where {when}; otherwise {rest}"];
    }

    private static string? Clause(this Words words, Syntax node) => node switch
    {
        Syntax.Binary { Operator: Operator.And or Operator.Or } joined => words.Joined(joined),
        Syntax.Binary
        {
            Compares: true, Left: Syntax.Name name, Right: Syntax.Constant { Kind: Kind.Date } day,
        } test => words.When(words.Column(name.Column), test.Operator, words.Date(Day.ToDate((int)day.Value))),
        Syntax.Binary { Operator: <= Operator.Contains, Left: Syntax.Name name } test
            when words.Operand(test.Right) is { } value => words.Test(words.Column(name.Column), test.Operator, value),
        Syntax.In { Operand: Syntax.Name name } among when among.Choices.All(one => words.Operand(one) is not null) =>
            words.Among(
                words.Column(name.Column), [.. among.Choices.Select(one => words.Operand(one)!)], among.Negated),
        Syntax.Is { Life: true, Operand: Syntax.Name name } =>
            words.Test(words.Column(name.Column), Operator.Equal, words.Length(Duration.Life)),
        Syntax.Is { Operand: Syntax.Name name } => words[$"{words.Column(name.Column)} is missing"],
        Syntax.Name { Column: var name } => words[$"“{name}” applies"],
        Syntax.Not { Operand: Syntax.Name { Column: var name } } => words[$"“{name}” does not apply"],
        _ => null,
    };

    private static string? Joined(this Words words, Syntax.Binary joined)
    {
        var clauses = Parts(joined).Select(part => words.Clause(part) is not { } clause ? null
            : part is Syntax.Binary { Operator: Operator.And or Operator.Or } ? $"({clause})"
            : clause).ToList();
        if (clauses.Contains(null))
            return null;
        var (most, last) = (string.Join(", ", clauses[..^1]), clauses[^1]);
        return joined.Operator == Operator.And ? words[$"{most}, and {last}"] : words[$"{most}, or {last}"];

        IEnumerable<Syntax> Parts(Syntax node) => node is Syntax.Binary both && both.Operator == joined.Operator
            ? [.. Parts(both.Left), .. Parts(both.Right)]
            : [node];
    }

    private static string Among(this Words words, string column, string[] choices, bool none)
    {
        var (most, last) = (string.Join(", ", choices[..^1]), choices[^1]);
        return choices.Length == 1 ? words.Test(column, none ? Operator.NotEqual : Operator.Equal, last)
            : none ? words[$"{column} is not {most} or {last}"]
            : words[$"{column} is {most} or {last}"];
    }

    private static string Test(this Words words, string column, Operator sign, string value) => sign switch
    {
        Operator.Equal => words[$"{column} is {value}"],
        Operator.NotEqual => words[$"{column} is not {value}"],
        Operator.Below => words[$"{column} is under {value}"],
        Operator.AtMost => words[$"{column} is at most {value}"],
        Operator.Above => words[$"{column} is over {value}"],
        Operator.AtLeast => words[$"{column} is at least {value}"],
        _ => words[$"{column} contains {value}"],
    };

    private static string When(this Words words, string column, Operator sign, string date) => sign switch
    {
        Operator.Below => words[$"{column} is before {date}"],
        Operator.AtMost => words[$"{column} is not after {date}"],
        Operator.Above => words[$"{column} is after {date}"],
        Operator.AtLeast => words[$"{column} is not before {date}"],
        Operator.NotEqual => words.Sense("a date", $"{column} is not {date}"),
        _ => words.Sense("a date", $"{column} is {date}"),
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
