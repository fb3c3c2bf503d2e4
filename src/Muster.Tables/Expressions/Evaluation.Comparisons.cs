namespace Muster.Tables;

/// <summary>The comparisons. Each is false where either side is missing.</summary>
internal sealed partial class Evaluation
{
    private NumberColumn Compare(Syntax.Binary comparison) =>
        Compare(comparison, Of(comparison.Left), comparison.Operator, comparison.Left, comparison.Right);

    private NumberColumn Compare(Syntax node, Column left, Operator sign, Syntax leftNode, Syntax rightNode)
    {
        var equality = sign is Operator.Equal or Operator.NotEqual;
        if (equality && left is TextColumn column && rightNode is Syntax.Text literal)
            return Among(column, [literal.Value], sign == Operator.NotEqual);

        var right = Of(rightNode);
        if (equality && left is TextColumn one && right is TextColumn other)
        {
            return leftNode is Syntax.Text first
                ? Among(other, [first.Value], sign == Operator.NotEqual)
                : SameText(one, other, sign == Operator.NotEqual);
        }

        var kind = Common(left, right);
        if (kind == Kind.Text)
        {
            throw Refuse(
                node, "text has no order, so it cannot be compared with < or >.", "List the values with `in (…)`.");
        }

        // Among classes 1 to 4 and X, `class = 4` is a fair question, and for X its answer is no.
        double[] Side(Syntax side, Column values) =>
            equality && kind == Kind.Number && values is TextColumn text && side is Syntax.Name
                ? text.Read(cell =>
                    cell.IsEmpty ? double.NaN : Numeral.TryParse(cell, out var n) ? n : double.MinValue)
                : As(kind, side, values).Values;

        return new NumberColumn(Kind.YesNo, Order(Side(leftNode, left), sign, Side(rightNode, right)));
    }

    /// <summary>Values within a billionth are equal, so that 0.1 + 0.2 is 30% whatever binary fractions say.</summary>
    private static double[] Order(double[] left, Operator sign, double[] right)
    {
        const double Tolerance = 1e-9;
        var ifBelow = sign is Operator.Below or Operator.AtMost or Operator.NotEqual ? 1 : 0;
        var ifEqual = sign is Operator.Equal or Operator.AtMost or Operator.AtLeast ? 1 : 0;
        var ifAbove = sign is Operator.Above or Operator.AtLeast or Operator.NotEqual ? 1 : 0;
        var answers = new double[left.Length];
        for (var row = 0; row < answers.Length; row++)
        {
            var gap = left[row] == right[row] ? 0 : left[row] - right[row];
            answers[row] = gap < -Tolerance ? ifBelow : gap > Tolerance ? ifAbove : double.IsNaN(gap) ? 0 : ifEqual;
        }

        return answers;
    }

    private NumberColumn In(Syntax.In test)
    {
        var operand = Of(test.Operand);
        if (operand is TextColumn text && test.Choices.All(choice => choice is Syntax.Text))
            return Among(text, test.Choices.Select(choice => ((Syntax.Text)choice).Value), test.Negated);

        var found = new bool[frame.Count];
        foreach (var choice in test.Choices)
        {
            var equal = Compare(test, operand, Operator.Equal, test.Operand, choice).Values;
            for (var row = 0; row < found.Length; row++)
                found[row] |= equal[row] == 1;
        }

        return Answer(row => !operand.IsMissing(row) && found[row] != test.Negated);
    }

    private static NumberColumn Among(TextColumn column, IEnumerable<string> values, bool negated)
    {
        var wanted = values.Select(column.Respell).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var lookup = wanted.GetAlternateLookup<ReadOnlySpan<char>>();
        var yesNo = column.IsYesNo();
        return Answer(column, cell => lookup.Contains(yesNo ? YesNo.Text(YesNo.Parse(cell) == true) : cell) != negated);
    }

    private NumberColumn SameText(TextColumn left, TextColumn right, bool negated) => Answer(row =>
        !left.IsMissing(row)
        && !right.IsMissing(row)
        && left.Pool[left.Codes[row]]
            .Equals(right.Pool[right.Codes[row]], StringComparison.OrdinalIgnoreCase) != negated);

    private NumberColumn Contains(Syntax.Binary test) => (Of(test.Left), test.Right) switch
    {
        (TextColumn text, Syntax.Text part) =>
            Answer(text, cell => cell.Contains(part.Value, StringComparison.OrdinalIgnoreCase)),
        _ => throw Refuse(test, "`contains` needs a text column on its left, and text in quotes on its right."),
    };

    private NumberColumn Is(Syntax.Is test) => (Of(test.Operand), test.Life) switch
    {
        (var column, false) => Answer(column.IsMissing),
        (TextColumn text, _) => Answer(text, Duration.MeansLife),
        (NumberColumn { Kind: Kind.Duration } lengths, _) => Answer(row => new Duration(lengths.Values[row]).IsLife),
        _ => throw Refuse(test, "only a sentence or a stay can be life."),
    };

    private static NumberColumn Answer(TextColumn column, Func<ReadOnlySpan<char>, bool> holds) =>
        new(Kind.YesNo, column.Read(cell => !cell.IsEmpty && holds(cell) ? 1.0 : 0));

    private NumberColumn Answer(Func<int, bool> holds)
    {
        var answers = new double[frame.Count];
        for (var row = 0; row < answers.Length; row++)
            answers[row] = holds(row) ? 1 : 0;
        return new NumberColumn(Kind.YesNo, answers);
    }
}
