namespace Muster.Forecasting;

/// <summary>
/// Counts at regular steps. A gap is <see cref="double.NaN"/>, never zero. A series begins and ends with a count:
/// gaps at either end are dropped.
/// </summary>
internal sealed class Series
{
    private readonly double[] values;

    public Series(Month first, Frequency frequency, IEnumerable<double> counts)
    {
        var all = counts.ToArray();
        var start = Array.FindIndex(all, double.IsFinite);
        if (start < 0)
            throw new ArgumentException("A series needs at least one count.", nameof(counts));

        values = all[start..(Array.FindLastIndex(all, double.IsFinite) + 1)];
        First = first + start * frequency.Months;
        Frequency = frequency;
    }

    public Month First { get; }

    public Month Last => MonthAt(Length - 1);

    public Frequency Frequency { get; }

    /// <summary>Other figures that models may lean on. They reach into the future and survive a cut.</summary>
    public IReadOnlyList<Indicator> Indicators { get; private init; } = [];

    /// <summary>Steps from first to last, gaps included.</summary>
    public int Length => values.Length;

    public IReadOnlyList<double> Values => values;

    /// <summary>The counts without the gaps.</summary>
    public IEnumerable<double> Known => values.Where(double.IsFinite);

    public double Latest => values[^1];

    public bool IsConstant => Known.All(value => value == Latest);

    public bool IsPositive => Known.All(value => value > 0);

    public double this[int step] => values[step];

    /// <summary>The month of a step counted from 0, which may lie beyond the end.</summary>
    public Month MonthAt(int step) => First + step * Frequency.Months;

    /// <summary>The month that lies <paramref name="horizon"/> steps after the last count.</summary>
    public Month MonthAhead(int horizon) => Last + horizon * Frequency.Months;

    public double? At(Month month)
    {
        var (step, offBeat) = Math.DivRem(month - First, Frequency.Months);
        return offBeat == 0 && step >= 0 && step < Length && double.IsFinite(values[step]) ? values[step] : null;
    }

    /// <summary>What was known at the end of <paramref name="origin"/>, which must not precede the start.</summary>
    public Series Until(Month origin) => WithValues(values.Where((_, step) => MonthAt(step) <= origin));

    public Series WithValues(IEnumerable<double> others) => new(First, Frequency, others) { Indicators = Indicators };

    public Series WithIndicators(params IReadOnlyList<Indicator> indicators) =>
        new(First, Frequency, values) { Indicators = indicators };

    /// <summary>The move from each count to the next, however many steps lie between them.</summary>
    public IEnumerable<Move> Moves()
    {
        for (int from = 0, to = 1; to < Length; to++)
        {
            if (double.IsNaN(values[to]))
                continue;
            yield return new Move(to, to - from, values[to] - values[from]);
            from = to;
        }
    }

    /// <summary>The values with straight lines across the gaps, for starting values and rough measures.</summary>
    public double[] Bridged()
    {
        var bridged = values.ToArray();
        foreach (var move in Moves())
        {
            for (var back = 1; back < move.Steps; back++)
                bridged[move.End - back] = values[move.End] - move.Size * back / move.Steps;
        }

        return bridged;
    }
}

/// <summary>A change of <c>Size</c> over <c>Steps</c> steps that ends at step <c>End</c>.</summary>
internal readonly record struct Move(int End, int Steps, double Size);
