namespace Muster.Simulation;

/// <summary>When some people's hearings fall due, in periods.</summary>
/// <param name="Rule">Their rule.</param>
/// <param name="First">The period of the first hearing; 0 for those who are past their tariff at the origin.</param>
/// <param name="Interval">The periods from one hearing to the next.</param>
/// <param name="Releasing">The hearings that may release them.</param>
/// <param name="Hold">The periods in which they are not heard.</param>
internal readonly record struct Listing(ParoleStay Rule, int First, double Interval, Hearings Releasing, Hold? Hold);

/// <summary>
/// People with the same <see cref="Listing"/>. They share one chance of still being inside, whoever they are; how many
/// of them are alive and have not left otherwise is added up beside it.
/// </summary>
internal sealed class Lane
{
    private readonly Listing listing;

    /// <summary>The share of them that falls due in each period, by the hearings that they have had.</summary>
    private readonly double[][] due;
    private readonly double[] waiting;

    public Lane(Listing listing, Timeline timeline)
    {
        var (width, interval, (first, last)) = (timeline.Periods + 1, listing.Interval, listing.Releasing);

        // Hearings need only be told apart for as long as their chances differ.
        var kinds = 1 + Math.Min(last == Hearings.Endless ? first : last, (int)(width / interval) + 1);
        (this.listing, waiting) = (listing, new double[kinds]);
        due = Array.ConvertAll(waiting, _ => new double[width + (int)interval + 2]);
        (Present, EndedBefore, EndedAfter, Remaining) =
            (new double[width], new double[width], new double[width], new double[width]);
        Array.Fill(Remaining, 1);
        if (listing.First > 0)
            due[0][listing.First] = 1;

        // Those who are past their tariff are spread evenly over the hearing cycle, which may start in mid-month.
        for (var (period, start) = (1, 0.0); listing.First == 0 && start < interval; period++)
        {
            var end = Math.Min(interval, timeline.ShareOfMonth(1) + period - 1);
            (due[0][period], start) = ((end - start) / interval, end);
        }

        Suspend(1);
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
    public double Demand(int period)
    {
        var share = 0.0;
        for (var kind = 0; kind < due.Length; kind++)
            share += waiting[kind] + due[kind][period];
        return Present[period] * share;
    }

    /// <summary>
    /// The share of them that is due in each later period, once a period has been heard. Those who wait are due in it.
    /// </summary>
    public (int Period, double Share)[] Pending(int heard) =>
    [
        .. from period in Enumerable.Range(heard, due[0].Length - heard)
           let share = period == heard ? waiting.Sum() : due.Sum(kind => kind[period])
           where share > 0
           select (period, share),
    ];

    /// <summary>Hears a share of them. Returns the releases that this adds to the period's, net.</summary>
    public double Hear(int period, double share, double chance)
    {
        var (released, again, late) = (0.0, period + (int)listing.Interval, listing.Interval % 1);
        for (var kind = 0; kind < due.Length; kind++)
        {
            var heard = (waiting[kind] + due[kind][period]) * share;
            waiting[kind] += due[kind][period] - heard;
            var freed = heard * listing.Releasing.ChanceAt(kind, chance);
            var next = due[Math.Min(kind + 1, due.Length - 1)];
            next[again] += (heard - freed) * (1 - late);
            next[again + 1] += (heard - freed) * late;
            released += freed;
        }

        Remaining[period] = Math.Max(0, Remaining[period - 1] - released);
        Suspend(period + 1);
        return Present[period] * released
            - EndedBefore[period] * (1 - Remaining[period - 1]) - EndedAfter[period] * (1 - Remaining[period]);
    }

    /// <summary>Puts off the hearings of any hold that starts in a period.</summary>
    private void Suspend(int period)
    {
        for (var hold = listing.Hold; hold is not null; hold = hold.Earlier)
        {
            for (var kind = 0; hold.From == period && kind < due.Length; kind++)
            {
                var suspended = due[kind].AsSpan(period..hold.To);
                foreach (var share in suspended)
                    due[kind][hold.To] += share;
                due[kind][hold.To] += waiting[kind];
                waiting[kind] = 0;
                suspended.Clear();
            }
        }
    }
}
