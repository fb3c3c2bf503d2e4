using System.Globalization;
using Superpower;
using Superpower.Model;
using Superpower.Parsers;

namespace Muster.Tables;

/// <summary>The expression language, from the tightest binding to the loosest.</summary>
internal static class Grammar
{
    private const int DeepestNesting = 32;
    private const int MostConditionals = 100;
    private const int MostOperators = 400;

    private static readonly string[] Reserved = ["and", "or", "not", "in", "contains", "is", "if", "then", "else"];

    private static readonly TokenListParser<Lexeme, Syntax> Whole = Parse.Ref(() => Conditional!);

    private static readonly TokenListParser<Lexeme, Syntax> Amount =
        from number in Token.EqualTo(Lexeme.Number)
        from unit in Token.EqualTo(Lexeme.Word).Where(word => Duration.Unit(word.Span.AsReadOnlySpan()) is not null)
            .Try().Or(Symbol("%")).Optional()
        select Measure(number, unit?.ToStringValue());

    private static readonly TokenListParser<Lexeme, Syntax> Operand = Amount.AtLeastOnce().Where(AddUp, "an operator")
        .Select(parts => parts.Aggregate((sum, part) => new Syntax.Binary(sum.At, Operator.Add, sum, part)))
        .Or(Token.EqualTo(Lexeme.Date).Select(Date))
        .Or(Token.EqualTo(Lexeme.Text).Select(Syntax (text) => new Syntax.Text(At(text), Unquote(text))))
        .Or(Token.EqualTo(Lexeme.QuotedName).Select(Syntax (name) => new Syntax.Name(At(name), NameIn(name))))
        .Or(Token.EqualTo(Lexeme.Word).Where(word => !Reserved.Contains(Lower(word))).Try().Select(Word))
        .Or(Whole.Between(Symbol("("), Symbol(")")))
        .Named("a column or a value");

    private static readonly TokenListParser<Lexeme, Syntax> Signed = Symbol("-")
        .Then(minus => Operand.Select(Syntax (operand) => new Syntax.Binary(
            At(minus), Operator.Multiply, new Syntax.Constant(At(minus), Kind.Number, -1), operand)))
        .Or(Operand)
        .Named("a column or a value");

    private static readonly TokenListParser<Lexeme, Syntax> Product =
        Chain(Signed, ("*", Operator.Multiply), ("/", Operator.Divide));

    private static readonly TokenListParser<Lexeme, Syntax> Sum =
        Chain(Product, ("+", Operator.Add), ("-", Operator.Subtract));

    private static readonly TokenListParser<Lexeme, Syntax> Test =
        Sum.Then(left => Comparison(left).Or(Membership(left)).Or(Property(left)).OptionalOrDefault(left));

    private static readonly TokenListParser<Lexeme, Syntax> Negation = Symbol("not").Many()
        .Then(nots => Test.Select(test => nots.Aggregate(test, (inner, not) => new Syntax.Not(At(not), inner))));

    private static readonly TokenListParser<Lexeme, Syntax> Conditional =
        (from start in Symbol("if")
         from condition in Whole
         from then in Symbol("then").IgnoreThen(Whole)
         from otherwise in Symbol("else").IgnoreThen(Whole)
         select (Syntax)new Syntax.If(At(start), condition, then, otherwise))
        .Or(Chain(Chain(Negation, ("and", Operator.And)), ("or", Operator.Or)))
        .Named("a column or a value");

    /// <summary>Parses an expression, or throws with the place of the first thing that does not fit.</summary>
    public static Syntax Read(string text, Func<int, Place> locate)
    {
        var tokens = Lexer.Read(text, locate);
        RefuseRunaway(tokens, locate);
        var result = Whole.AtEnd().TryParse(new TokenList<Lexeme>(tokens));
        if (result.HasValue)
            return result.Value;

        var next = result.Remainder.ConsumeToken();
        var found = next.HasValue ? $"unexpected {Phrase.Quote(next.Value.ToStringValue())}" : "it stops short";
        var expected = result.Expectations is { Length: > 0 } some ? $"; expected {string.Join(" or ", some)}" : "";
        throw new InputException(
            locate(next.HasValue ? At(next.Value) : Math.Max(0, text.TrimEnd().Length - 1)),
            $"this expression cannot be read: {found}{expected}.",
            "Text needs quotes, as in: offence in (\"Robbery\", \"Arson\") and sentence > 2 years");
    }

    /// <summary>Parsing and evaluating both recurse, so the size of an expression is bounded.</summary>
    private static void RefuseRunaway(Token<Lexeme>[] tokens, Func<int, Place> locate)
    {
        var (depth, operators, conditionals) = (0, 0, 0);
        foreach (var token in tokens)
        {
            var text = Lower(token);
            depth += text == "(" ? 1 : text == ")" ? -1 : 0;
            operators += text is "if" or "not" or "and" or "or" or "+" or "-" or "*" or "/" ? 1 : 0;
            conditionals += text == "if" ? 1 : 0;
            if (depth > DeepestNesting || operators > MostOperators || conditionals > MostConditionals)
            {
                throw new InputException(
                    locate(At(token)),
                    $"an expression may have {MostOperators} operators, {MostConditionals} of them `if`, "
                        + $"and {DeepestNesting} levels of brackets.",
                    "List values with `in (…)`, or give parts of it names under `derive`.");
            }
        }
    }

    private static TokenListParser<Lexeme, Syntax> Comparison(Syntax left) =>
        from sign in Signs(
            ("=", Operator.Equal), ("==", Operator.Equal), ("!=", Operator.NotEqual), ("<>", Operator.NotEqual),
            ("<", Operator.Below), ("<=", Operator.AtMost), (">", Operator.Above), (">=", Operator.AtLeast),
            ("contains", Operator.Contains))
        from right in Sum
        select (Syntax)new Syntax.Binary(sign.At, sign.Operator, left, right);

    private static TokenListParser<Lexeme, Syntax> Membership(Syntax left) =>
        from not in Symbol("not").Optional()
        from word in Symbol("in")
        from choices in Signed.AtLeastOnceDelimitedBy(Symbol(",")).Between(Symbol("("), Symbol(")"))
        select (Syntax)new Syntax.In(At(word), left, choices, not is not null);

    private static TokenListParser<Lexeme, Syntax> Property(Syntax left) =>
        from word in Symbol("is")
        from not in Symbol("not").Optional()
        from property in Symbol("missing").Or(Symbol("life"))
        let test = new Syntax.Is(At(word), left, Lower(property) == "life")
        select not is null ? test : (Syntax)new Syntax.Not(At(word), test);

    private static TokenListParser<Lexeme, Syntax> Chain(
        TokenListParser<Lexeme, Syntax> operand, params (string Text, Operator Operator)[] signs) =>
        Parse.Chain(
            Signs(signs), operand, (sign, left, right) => new Syntax.Binary(sign.At, sign.Operator, left, right));

    private static TokenListParser<Lexeme, Sign> Signs(params (string Text, Operator Operator)[] signs) => signs
        .Select(sign => Symbol(sign.Text).Select(token => new Sign(At(token), sign.Operator)))
        .Aggregate((one, other) => one.Or(other));

    private static TokenListParser<Lexeme, Token<Lexeme>> Symbol(string text) =>
        Token.EqualToValueIgnoreCase(char.IsLetter(text[0]) ? Lexeme.Word : Lexeme.Symbol, text)
            .Try().Named($"`{text}`");

    /// <summary>Only durations stand side by side, as in "2 years 6 months".</summary>
    private static bool AddUp(Syntax[] parts) =>
        parts.Length == 1 || (parts.Length <= 4 && parts.All(part => part is Syntax.Constant { Kind: Kind.Duration }));

    private static Syntax Measure(Token<Lexeme> number, string? unit)
    {
        var value = double.Parse(number.ToStringValue(), CultureInfo.InvariantCulture);
        return Duration.Unit(unit) is { } days
            ? new Syntax.Constant(At(number), Kind.Duration, value * days)
            : new Syntax.Constant(At(number), Kind.Number, unit is null ? value : value / 100);
    }

    private static Syntax Date(Token<Lexeme> date) => new Syntax.Constant(
        At(date), Kind.Date, DateOnly.Parse(date.ToStringValue(), CultureInfo.InvariantCulture).DayNumber);

    private static Syntax Word(Token<Lexeme> word) => Lower(word) is "yes" or "no" or "true" or "false"
        ? new Syntax.Constant(At(word), Kind.YesNo, YesNo.Parse(Lower(word)) == true ? 1 : 0)
        : new Syntax.Name(At(word), NameIn(word));

    private static string NameIn(Token<Lexeme> token) => Field.NameFor(token.ToStringValue());

    private static string Unquote(Token<Lexeme> token)
    {
        var text = token.ToStringValue();
        return text[1..^1].Replace(text[..1] + text[..1], text[..1], StringComparison.Ordinal).Trim();
    }

    private static string Lower(Token<Lexeme> token) => token.ToStringValue().ToLowerInvariant();

    private static int At(Token<Lexeme> token) => token.Position.Absolute;

    private sealed record Sign(int At, Operator Operator);
}
