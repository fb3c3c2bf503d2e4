using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>One thing that a person must meet.</summary>
internal abstract partial record Criterion(string Column)
{
    /// <summary>The criterion in the expression language; empty while it leaves nobody out.</summary>
    public abstract string Text { get; }

    /// <summary>The column as an expression names it.</summary>
    protected string Name => PlainWord().IsMatch(Column) ? Column : $"`{Column}`";

    [GeneratedRegex(@"^(?!(and|or|not|in|contains|is|if|then|else|yes|no|true|false)$)[\p{L}_][\p{L}0-9_]*$")]
    private static partial Regex PlainWord();

    /// <summary>The column has one of some values. The empty value stands for a missing one.</summary>
    public sealed record Among(string Column, IReadOnlyList<string> Values) : Criterion(Column)
    {
        public override string Text
        {
            get
            {
                string[] quoted =
                [
                    .. from value in Values
                       where value.Length > 0
                       select $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
                ];
                var listed = quoted.Length == 1 ? $"{Name} = {quoted[0]}" : $"{Name} in ({string.Join(", ", quoted)})";
                return (quoted.Length > 0, Values.Contains("")) switch
                {
                    (true, true) => $"({listed} or {Name} is missing)",
                    (true, false) => listed,
                    (false, true) => $"{Name} is missing",
                    _ => "",
                };
            }
        }

        public Among Toggle(string value) =>
            this with { Values = Values.Contains(value) ? [.. Values.Except([value])] : [.. Values, value] };
    }

    /// <summary>The column is above or below an amount, such as "20 years".</summary>
    public sealed record Bound(string Column, string Sign, string Amount) : Criterion(Column)
    {
        public override string Text => $"{Name} {Sign} {Amount}";

        /// <summary>A limit on the other side, at the same amount.</summary>
        public Bound Opposite() => this with { Sign = Sign.StartsWith('>') ? "<=" : ">=" };
    }
}

/// <summary>A condition as a form holds it: criteria that must all be met, and any more that was typed.</summary>
internal sealed record Criteria(IReadOnlyList<Criterion> Parts, string Typed = "")
{
    public static Criteria None { get; } = new([]);

    /// <summary>The condition in the expression language; empty for everyone.</summary>
    public string Text
    {
        get
        {
            var picked = string.Join(" and ", Parts.Select(part => part.Text).Where(text => text.Length > 0));
            var typed = Typed.Trim();
            return picked.Length == 0 || typed.Length == 0 ? picked + typed : $"{picked} and ({typed})";
        }
    }

    /// <summary>Takes a condition apart. One that a form cannot show in full is kept as it was typed.</summary>
    public static Criteria Of(Expression? condition, Facets facets)
    {
        if (condition is null)
            return None;
        var parts = condition.Conjuncts().Select(part => Recognise(part.Root, facets)).ToList();
        return parts.Contains(null) ? new([], $"{condition}") : new([.. parts.OfType<Criterion>()]);
    }

    /// <summary>Takes a condition's text apart. One with a mistake is kept as it was typed.</summary>
    public static Criteria Of(string? text, Facets facets) => string.IsNullOrWhiteSpace(text) ? None
        : new Findings().Try(() => Sketch.Parse(text)) is { } condition ? Of(condition, facets)
        : new([], text);

    public Criteria Add(Criterion part) => this with { Parts = [.. Parts, part] };

    /// <summary>With one criterion replaced, or taken out if there is no replacement.</summary>
    public Criteria Replace(int position, Criterion? part) =>
        this with { Parts = [.. Parts.Select((old, index) => index == position ? part : old).OfType<Criterion>()] };

    private static Criterion? Recognise(Syntax node, Facets facets)
    {
        return node switch
        {
            Syntax.Name name => Answering(name, true),
            Syntax.Not { Operand: Syntax.Name name } => Answering(name, false),
            Syntax.Binary { Operator: Operator.Equal, Left: Syntax.Name name, Right: Syntax.Text text } =>
                Among(name, [text.Value]),
            Syntax.In { Negated: false, Operand: Syntax.Name name, Choices: var choices }
                when choices.All(choice => choice is Syntax.Text) =>
                Among(name, choices.Select(choice => ((Syntax.Text)choice).Value)),
            Syntax.Binary { Left: Syntax.Name name, Right: Syntax.Constant amount } test
                when facets.Measure(name.Column) is not null && SignOf(test.Operator) is { } sign
                    && Write(amount) is { } written =>
                new Criterion.Bound(name.Column, sign, written),
            _ => null,
        };

        // Where some have no answer, `not violent` and `violent = "no"` need not be the same people.
        Criterion? Answering(Syntax.Name name, bool answer) =>
            facets.Category(name.Column)?.Values.All(value => value.Text is "yes" or "no") == true
                ? Among(name, [YesNo.Text(answer)])
                : null;

        Criterion? Among(Syntax.Name name, IEnumerable<string> wanted)
        {
            var offered = facets.Category(name.Column)?.Values.Where(value => value.Text.Length > 0) ?? [];
            var values = wanted.Select(
                text => offered.FirstOrDefault(value => value.Text.Equals(text, StringComparison.OrdinalIgnoreCase)));
            return values.Contains(null)
                ? null
                : new Criterion.Among(name.Column, [.. values.Select(one => one!.Text)]);
        }
    }

    private static string? SignOf(Operator sign) => sign switch
    {
        Operator.Below => "<",
        Operator.AtMost => "<=",
        Operator.Above => ">",
        Operator.AtLeast => ">=",
        _ => null,
    };

    /// <summary>Null for an amount that would be rounded in writing it.</summary>
    private static string? Write(Syntax.Constant amount) => Numeral.Round(amount.Value) != amount.Value ? null
        : amount.Kind == Kind.Duration ? $"{new Duration(amount.Value)}"
        : amount.Kind == Kind.Number ? Numeral.Text(amount.Value)
        : null;
}
