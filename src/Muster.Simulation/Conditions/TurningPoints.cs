namespace Muster.Simulation;

/// <summary>A run of lengths or of days, both ends included, for one of a list of stays.</summary>
internal readonly record struct Run(int Stay, int Low, int High);

/// <summary>
/// Finds where a condition starts or stops holding as a length or a date moves, without trying every day. Each
/// comparison in it turns at most once between the turns of those nested in it, so halving finds them all.
/// </summary>
internal sealed class TurningPoints
{
    private readonly Expression[] comparisons;

    /// <summary>The conditions that are one comparison with none nested in it.</summary>
    private readonly Expression[] plain;

    /// <param name="parts">The conditions, all of which must hold.</param>
    /// <param name="moving">The columns that move.</param>
    public TurningPoints(Expression[] parts, string[] moving)
        : this(parts, columns => columns.Any(moving.Contains))
    {
    }

    /// <param name="parts">The conditions, all of which must hold.</param>
    /// <param name="isWanted">Picks the comparisons to follow, by the columns that each reads.</param>
    public TurningPoints(Expression[] parts, Func<string[], bool> isWanted)
    {
        comparisons =
        [
            .. from part in parts
               from node in part.Root.Flatten()
               from comparison in OneSided(node)
               where isWanted([.. part.Part(comparison).Columns])
               select part.Part(comparison),
        ];

        // An age is slower to work out than a time served, and rules out fewer people.
        plain =
        [
            .. parts.Where(part => part.Root.Flatten().SelectMany(OneSided).SequenceEqual([part.Root]))
                .OrderBy(part => part.Columns.Contains("age")),
        ];
    }

    /// <summary>Drops the runs in which some plain comparison fails at both ends, and so throughout.</summary>
    public List<Run> Possible(List<Run> runs, Func<int[], int[], IFrame> frame)
    {
        foreach (var comparison in plain)
        {
            var (stays, low, high) = (new int[runs.Count], new int[runs.Count], new int[runs.Count]);
            for (var index = 0; index < runs.Count; index++)
                (stays[index], low[index], high[index]) = runs[index];
            var (atLow, atHigh) = (comparison.Test(frame(stays, low)), comparison.Test(frame(stays, high)));
            runs = [.. runs.Where((_, index) => atLow[index] || atHigh[index])];
        }

        return runs;
    }

    /// <summary>Cuts the runs so that the conditions are the same throughout each. Their order is kept.</summary>
    /// <param name="runs">The runs.</param>
    /// <param name="frame">Some stays, each at one point of its run.</param>
    public List<Run> Cut(List<Run> runs, Func<int[], int[], IFrame> frame)
    {
        foreach (var comparison in comparisons)
        {
            var open = Rows.Where(runs.Count, index => runs[index].Low < runs[index].High);
            var stays = Array.ConvertAll(open, index => runs[index].Stay);
            var low = Array.ConvertAll(open, index => runs[index].Low);
            var high = Array.ConvertAll(open, index => runs[index].High);
            var (atLow, atHigh) = (comparison.Test(frame(stays, low)), comparison.Test(frame(stays, high)));
            var turning = Rows.Where(open.Length, index => atLow[index] != atHigh[index]);
            if (turning.Length == 0)
                continue;

            stays = stays.Gather(turning);
            var turns = Halve(low.Gather(turning), high.Gather(turning), atHigh.Gather(turning),
                points => comparison.Test(frame(stays, points)));
            runs = CutAt(runs, open.Gather(turning), turns);
        }

        return runs;
    }

    /// <summary>An equality turns twice, so it is looked for as "at least" and "above".</summary>
    private static IEnumerable<Syntax> OneSided(Syntax node) => node switch
    {
        Syntax.Binary { Operator: Operator.Equal or Operator.NotEqual, Right: not Syntax.Text } equality =>
            [equality with { Operator = Operator.AtLeast }, equality with { Operator = Operator.Above }],
        Syntax.Binary { Compares: true, Operator: not (Operator.Equal or Operator.NotEqual) } => [node],
        Syntax.In test =>
            test.Choices.SelectMany(one => OneSided(new Syntax.Binary(test.At, Operator.Equal, test.Operand, one))),
        _ => [],
    };

    /// <summary>The first point of each run at which the answer is as at its high end.</summary>
    private static int[] Halve(int[] low, int[] high, bool[] atHigh, Func<int[], bool[]> test)
    {
        var middle = new int[low.Length];
        for (var widest = low.Select((start, run) => high[run] - start).Max(); widest > 1; widest = (widest + 1) / 2)
        {
            for (var run = 0; run < middle.Length; run++)
                middle[run] = low[run] + (high[run] - low[run]) / 2;
            var answers = test(middle);
            for (var run = 0; run < middle.Length; run++)
                (answers[run] == atHigh[run] ? high : low)[run] = middle[run];
        }

        return high;
    }

    private static List<Run> CutAt(List<Run> runs, int[] which, int[] turns)
    {
        var cut = new List<Run>(runs.Count + which.Length);
        for (int index = 0, next = 0; index < runs.Count; index++)
        {
            var run = runs[index];
            if (next < which.Length && which[next] == index)
            {
                cut.Add(run with { High = turns[next] - 1 });
                run = run with { Low = turns[next++] };
            }

            cut.Add(run);
        }

        return cut;
    }
}
