namespace Muster.Simulation;

/// <summary>A derived column that reads the sentence, and so must be worked out again when that changes.</summary>
internal sealed class SentenceFormula
{
    public const string Sentence = "sentence";

    private readonly Expression expression;
    private readonly Dictionary<string, Column> inputs = [];
    private readonly Dictionary<string, SentenceFormula> earlier = [];

    /// <param name="expression">The formula.</param>
    /// <param name="records">The records as they were before it was derived.</param>
    public SentenceFormula(Expression expression, Records records)
    {
        this.expression = expression;
        foreach (var name in expression.Columns.Where(name => name != Sentence))
        {
            if (records.SentenceFormulas.TryGetValue(name, out var formula))
                earlier[name] = formula;
            else
                inputs[name] = records.Column(name, expression.Place);
        }

        var own = LimitsIn(expression);
        Limits = own is null || earlier.Values.Any(formula => formula.Limits is null)
            ? null
            : [.. own.Union(earlier.Values.SelectMany(formula => formula.Limits!))];
    }

    /// <summary>
    /// The lengths that it compares the sentence with, between which its answer cannot change. Null if it does anything
    /// else with the sentence, and so is no band.
    /// </summary>
    public double[]? Limits { get; }

    /// <summary>The columns besides the sentence on which it depends.</summary>
    public IEnumerable<Column> Inputs => inputs.Values.Concat(earlier.Values.SelectMany(formula => formula.Inputs));

    /// <summary>Whether an expression reads the sentence, itself or through a derived column.</summary>
    public static bool IsReadBy(Expression expression, Records records) =>
        expression.Columns.Any(name => name == Sentence || records.SentenceFormulas.ContainsKey(name));

    /// <summary>Its values for some records, had they these sentences in days.</summary>
    public Column Evaluate(int[] rows, double[] days) => expression.Evaluate(new Frame(this, rows, days));

    private static double[]? LimitsIn(Expression expression)
    {
        var (limits, nodes) = (new List<double>(), expression.Root.Flatten());
        foreach (var node in nodes.Where(node => node.Children.Any(IsSentence)))
        {
            var others = node.Children.Where(child => !IsSentence(child)).ToList();
            if (node is not (Syntax.Is or Syntax.In or Syntax.Binary { Compares: true })
                || !others.TrueForAll(other => other is Syntax.Constant { Kind: Kind.Duration }))
            {
                return null;
            }

            limits.AddRange(others.Cast<Syntax.Constant>().Select(limit => limit.Value).Where(double.IsFinite));
        }

        return IsSentence(expression.Root) ? null : [.. limits];

        static bool IsSentence(Syntax node) => node is Syntax.Name { Column: Sentence };
    }

    private sealed class Frame(SentenceFormula formula, int[] rows, double[] days) : IFrame
    {
        public int Count => rows.Length;

        public Column Column(string name, Place usedAt) => name == Sentence ? new NumberColumn(Kind.Duration, days)
            : formula.earlier.TryGetValue(name, out var derived) ? derived.Evaluate(rows, days)
            : formula.inputs[name].Take(rows);
    }
}
