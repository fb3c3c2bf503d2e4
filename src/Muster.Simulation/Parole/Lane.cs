namespace Muster.Simulation;

/// <summary>
/// People with the same rule whose first hearing falls in the same month. They share one chance of still being inside,
/// whoever they are; how many of them are alive and have not left otherwise is added up beside it.
/// </summary>
internal sealed class Lane
{
    private readonly ParoleStay rule;
    private readonly double[] due;
    private double waiting;

    /// <param name="rule">Their rule.</param>
    /// <param name="first">The period of the first hearing; 0 for those who are past their tariff at the
    /// origin.</param>
    /// <param name="timeline">The periods.</param>
    public Lane(ParoleStay rule, int first, Timeline timeline)
    {
        var width = timeline.Periods + 1;
        (this.rule, due) = (rule, new double[width + rule.Interval + 1]);
        (Present, EndedBefore, EndedAfter, Remaining) =
            (new double[width], new double[width], new double[width], new double[width]);
        Array.Fill(Remaining, 1);
        if (first > 0)
        {
            due[first] = 1;
            return;
        }

        // They are spread evenly over the hearing cycle, which may start in mid-month.
        due.AsSpan(1, rule.Interval).Fill(1.0 / rule.Interval);
        due[1] *= timeline.ShareOfMonth(1);
        due[rule.Interval + 1] = (1 - timeline.ShareOfMonth(1)) / rule.Interval;
    }

    /// <summary>The people who would be inside on each period's hearing day if the board released nobody.</summary>
    public double[] Present { get; }

    /// <summary>The people who would then leave in each period, before its hearing day.</summary>
    public double[] EndedBefore { get; }

    /// <summary>And after it.</summary>
    public double[] EndedAfter { get; }

    /// <summary>The chance that no hearing up to each period's has released a person.</summary>
    public double[] Remaining { get; }

    /// <summary>The people whose hearing is due by a period and has not been held.</summary>
    public double Demand(int period) => Present[period] * (waiting + due[period]);

    /// <summary>Hears a share of them. Returns the releases that this adds to the period's, net.</summary>
    public double Hear(int period, double share, double chance)
    {
        var heard = (waiting + due[period]) * share;
        waiting += due[period] - heard;
        due[period + rule.Interval] += heard * (1 - chance);
        Remaining[period] = Math.Max(0, Remaining[period - 1] - heard * chance);
        return Present[period] * heard * chance
            - EndedBefore[period] * (1 - Remaining[period - 1]) - EndedAfter[period] * (1 - Remaining[period]);
    }
}
