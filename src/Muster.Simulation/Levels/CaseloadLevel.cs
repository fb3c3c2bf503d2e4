namespace Muster.Simulation;

/// <summary>Remand that rises and falls with the cases waiting in the higher court.</summary>
/// <param name="courts">The courts.</param>
/// <param name="atOrigin">Each cell's count at the origin.</param>
/// <param name="waiting">The share of them who wait for that court. The rest stay as many as they are.</param>
/// <param name="timeline">The periods.</param>
internal sealed class CaseloadLevel(Courts courts, double[] atOrigin, Share waiting, Timeline timeline) : ILevel
{
    /// <summary>The stays against which the wait is credited; null for none.</summary>
    public required Func<StayRule, bool>? CreditedTo { get; init; }

    /// <summary>The cases that the court would finish in each period at the pace of the last 12 months.</summary>
    public required double[] PastPace { get; init; }

    /// <summary>By Little's law, the wait is the open cases over the pace at which they are finished.</summary>
    public RemandCredit? Credit(DriverChanges changes)
    {
        var (open, finished) = (courts.Run(changes).Open, courts.Run(changes).Disposals);
        var factors = Array.ConvertAll(Rows.All(timeline.Periods + 1), period => finished[period] > 0
            ? double.Lerp(1, open[period] / open[0] * PastPace[period] / finished[period], waiting.Value)
            : 1);
        return CreditedTo is null ? null : new RemandCredit(CreditedTo, [factors], _ => 0);
    }

    public double[][] Project(DriverChanges changes)
    {
        var open = courts.Run(changes).Open[..(timeline.Periods + 1)];
        return Array.ConvertAll(
            atOrigin, people => Array.ConvertAll(open, cases => people * (1 + waiting.Value * (cases / open[0] - 1))));
    }
}
