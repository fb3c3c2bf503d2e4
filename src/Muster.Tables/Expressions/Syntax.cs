namespace Muster.Tables;

/// <summary>A node of a parsed expression. <paramref name="At"/> is its offset in the text.</summary>
internal abstract record Syntax(int At)
{
    public virtual IEnumerable<Syntax> Children => [];

    /// <summary>This node and all below it, children first.</summary>
    public List<Syntax> Flatten()
    {
        var nodes = new List<Syntax>();
        var pending = new Stack<Syntax>([this]);
        while (pending.TryPop(out var node))
        {
            nodes.Add(node);
            foreach (var child in node.Children)
                pending.Push(child);
        }

        nodes.Reverse();
        return nodes;
    }

    public sealed record Name(int At, string Column) : Syntax(At);

    public sealed record Text(int At, string Value) : Syntax(At);

    /// <summary>A number, percentage, duration, date, yes or no.</summary>
    public sealed record Constant(int At, Kind Kind, double Value) : Syntax(At);

    public sealed record Not(int At, Syntax Operand) : Syntax(At)
    {
        public override IEnumerable<Syntax> Children => [Operand];
    }

    /// <summary><c>is missing</c> or <c>is life</c>.</summary>
    public sealed record Is(int At, Syntax Operand, bool Life) : Syntax(At)
    {
        public override IEnumerable<Syntax> Children => [Operand];
    }

    public sealed record In(int At, Syntax Operand, Syntax[] Choices, bool Negated) : Syntax(At)
    {
        public override IEnumerable<Syntax> Children => [Operand, .. Choices];
    }

    public sealed record If(int At, Syntax Condition, Syntax Then, Syntax Else) : Syntax(At)
    {
        public override IEnumerable<Syntax> Children => [Condition, Then, Else];
    }

    public sealed record Binary(int At, Operator Operator, Syntax Left, Syntax Right) : Syntax(At)
    {
        public bool Compares => Operator <= Operator.AtLeast;

        public override IEnumerable<Syntax> Children => [Left, Right];
    }
}

/// <summary>What joins two operands. The comparisons come first.</summary>
internal enum Operator
{
    Equal,
    NotEqual,
    Below,
    AtMost,
    Above,
    AtLeast,
    Contains,
    And,
    Or,
    Add,
    Subtract,
    Multiply,
    Divide,
}
