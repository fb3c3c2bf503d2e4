namespace Muster.Tables;

/// <summary>Works out one expression on one frame. Kinds are checked as it goes, even with no rows.</summary>
internal sealed partial class Evaluation(Expression expression, IFrame frame)
{
    public Column Of(Syntax node) => node switch
    {
        Syntax.Name name => frame.Column(name.Column, expression.PlaceOf(name)),
        Syntax.Text text => TextColumn.Repeat(text.Value, frame.Count),
        Syntax.Constant constant => NumberColumn.Repeat(constant.Kind, constant.Value, frame.Count),

        // A missing answer stays missing, so `not violent` picks the same rows as `violent = "no"`.
        Syntax.Not not =>
            new NumberColumn(Kind.YesNo, Array.ConvertAll(As(Kind.YesNo, not.Operand).Values, v => 1 - v)),
        Syntax.Is test => Is(test),
        Syntax.In test => In(test),
        Syntax.If choice => If(choice),
        Syntax.Binary { Compares: true } comparison => Compare(comparison),
        Syntax.Binary { Operator: Operator.Contains } test => Contains(test),
        Syntax.Binary { Operator: Operator.And or Operator.Or } both => Join(both),
        _ => Calculate((Syntax.Binary)node),
    };

    public NumberColumn As(Kind kind, Syntax node) => As(kind, node, Of(node));

    private NumberColumn As(Kind kind, Syntax node, Column column)
    {
        if (column is TextColumn text)
        {
            var (read, misfit) = text.Read(kind);
            return misfit is null ? read : throw Refuse(
                node,
                node is Syntax.Name name
                    ? $"the column {name.Column} is used as {kind.Describe()}, but holds "
                        + (Privacy.Identifies(name.Column) || Privacy.Reveals(name.Column, text)
                            ? "something else."
                            : $"{Phrase.Quote(misfit)}.")
                    : $"{(Privacy.Reveals("", text) ? "this" : Phrase.Quote(misfit))} is not {kind.Describe()}.",
                "Correct the value, or compare it as text, with = or `in (…)` and quotes.");
        }

        var numbers = (NumberColumn)column;
        if (numbers.Kind == kind)
            return numbers;
        if (kind == Kind.Duration && numbers.UnitDays is { } unit)
            return new NumberColumn(kind, Array.ConvertAll(numbers.Values, count => count * unit));
        throw Refuse(
            node,
            $"this is {numbers.Kind.Describe()}, where {kind.Describe()} is needed.",
            kind == Kind.Duration && numbers.Kind == Kind.Number ? "Give its unit, as in 60 days or 2 years." : null);
    }

    /// <summary>The kind in which two operands meet: text takes the other's, and a number yields to any unit.</summary>
    private static Kind Common(Column left, Column right) =>
        (left.Kind, right.Kind) switch
        {
            (Kind.Text, Kind.Text) => (Kind)Math.Max((int)left.Apparent(), (int)right.Apparent()),
            (Kind.Text, Kind.Number) when left.Apparent() == Kind.Duration => Kind.Duration,
            (Kind.Number, Kind.Text) when right.Apparent() == Kind.Duration => Kind.Duration,
            var (one, other) => (Kind)Math.Max((int)one, (int)other),
        };

    private NumberColumn Join(Syntax.Binary both)
    {
        var (left, right) = (As(Kind.YesNo, both.Left).Values, As(Kind.YesNo, both.Right).Values);
        var answers = new double[frame.Count];
        var either = both.Operator == Operator.Or;
        for (var row = 0; row < answers.Length; row++)
            answers[row] = (either ? left[row] == 1 | right[row] == 1 : left[row] == 1 & right[row] == 1) ? 1 : 0;
        return new NumberColumn(Kind.YesNo, answers);
    }

    private Column If(Syntax.If choice)
    {
        var condition = As(Kind.YesNo, choice.Condition).Values;
        var (then, otherwise) = (Of(choice.Then), Of(choice.Else));
        if (then is TextColumn yes && otherwise is TextColumn no)
        {
            var pool = new TextPool();
            var codes = Choose(condition, yes.Read(pool.Add), no.Read(pool.Add));
            return new TextColumn(pool, codes) { UnitDays = yes.UnitDays == no.UnitDays ? yes.UnitDays : null };
        }

        var kind = Common(then, otherwise);
        return new NumberColumn(
            kind, Choose(condition, As(kind, choice.Then, then).Values, As(kind, choice.Else, otherwise).Values));
    }

    private static T[] Choose<T>(double[] condition, T[] then, T[] otherwise)
    {
        var chosen = new T[condition.Length];
        for (var row = 0; row < chosen.Length; row++)
            chosen[row] = condition[row] == 1 ? then[row] : otherwise[row];
        return chosen;
    }

    private NumberColumn Calculate(Syntax.Binary sum)
    {
        var (left, right) = (Of(sum.Left), Of(sum.Right));
        var (leftKind, rightKind) = (Numeric(left), Numeric(right));
        if (sum.Operator is Operator.Add or Operator.Subtract && (leftKind, rightKind) != (Kind.Number, Kind.Number))
            (leftKind, rightKind) = (AsTime(leftKind), AsTime(rightKind));

        var kind = (leftKind, sum.Operator, rightKind) switch
        {
            (Kind.Number, _, Kind.Number) or (Kind.Duration, Operator.Divide, Kind.Duration) => Kind.Number,
            (Kind.Duration, Operator.Add or Operator.Subtract, Kind.Duration)
                or (Kind.Duration, Operator.Multiply or Operator.Divide, Kind.Number)
                or (Kind.Number, Operator.Multiply, Kind.Duration)
                or (Kind.Date, Operator.Subtract, Kind.Date) => Kind.Duration,
            (Kind.Date, Operator.Add or Operator.Subtract, Kind.Duration)
                or (Kind.Duration, Operator.Add, Kind.Date) => Kind.Date,
            _ => throw Refuse(
                sum, $"this arithmetic on {leftKind.Describe()} and {rightKind.Describe()} has no meaning."),
        };

        var (a, b) = (As(leftKind, sum.Left, left).Values, As(rightKind, sum.Right, right).Values);
        var results = new double[frame.Count];
        for (var row = 0; row < results.Length; row++)
        {
            var result = sum.Operator switch
            {
                Operator.Add => a[row] + b[row],
                Operator.Subtract => a[row] - b[row],
                Operator.Multiply => a[row] * b[row],
                _ => b[row] == 0 ? double.NaN : a[row] / b[row],
            };
            results[row] = kind == Kind.Date && !double.IsNaN(result) ? Day.Round(result) : result;
        }

        return new NumberColumn(kind, results);

        static Kind Numeric(Column column) => column.Apparent() is not Kind.Text and var found ? found : Kind.Number;

        static Kind AsTime(Kind kind) => kind == Kind.Number ? Kind.Duration : kind;
    }

    private InputException Refuse(Syntax node, string message, string? remedy = null) =>
        new(expression.PlaceOf(node), message, remedy);
}
