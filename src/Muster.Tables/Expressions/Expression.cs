namespace Muster.Tables;

/// <summary>A condition or formula from the project file, evaluated a column at a time.</summary>
internal sealed class Expression
{
    private readonly string text;
    private readonly Func<int, Place> locate;

    private Expression(string text, Syntax root, Func<int, Place> locate) =>
        (this.text, Root, this.locate) = (text, root, locate);

    public Syntax Root { get; }

    /// <summary>As it was written, which is what the nodes' offsets count in.</summary>
    public string Text => text;

    public Place Place => locate(0);

    /// <summary>The names of the columns that it reads.</summary>
    public IEnumerable<string> Columns => Root.Flatten().OfType<Syntax.Name>().Select(name => name.Column).Distinct();

    /// <param name="text">The expression.</param>
    /// <param name="locate">The place in the user's file of each offset in the text.</param>
    public static Expression Parse(string text, Func<int, Place> locate) =>
        new(text, Grammar.Read(text, locate), locate);

    public Place PlaceOf(Syntax node) => locate(node.At);

    /// <summary>Another expression made from this one's nodes, whose errors point into the same text.</summary>
    public Expression Part(Syntax node) => new(text, node, locate);

    /// <summary>The parts that <c>and</c> joins; itself, if it is not such a list.</summary>
    public IEnumerable<Expression> Conjuncts() => Root is Syntax.Binary { Operator: Operator.And } both
        ? [.. Part(both.Left).Conjuncts(), .. Part(both.Right).Conjuncts()]
        : [this];

    public Column Evaluate(IFrame frame) => new Evaluation(this, frame).Of(Root);

    /// <summary>Where the condition holds. A missing answer is no.</summary>
    public bool[] Test(IFrame frame) =>
        Array.ConvertAll(new Evaluation(this, frame).As(Kind.YesNo, Root).Values, value => value == 1);

    public override string ToString() =>
        string.Join(' ', text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
}
