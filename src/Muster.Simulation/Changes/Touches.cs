namespace Muster.Simulation;

/// <summary>The people whom one change touches, by the period in which it takes hold for them.</summary>
internal sealed class Touches(StayContext context)
{
    private const int OldestAge = 100;

    private readonly Timeline timeline = context.Timeline;

    // The last place in each array takes whatever falls beyond the horizon.
    public double[] People { get; } = new double[context.Timeline.Periods + 2];

    /// <summary>The days by which their stays change, added up.</summary>
    public double[] Days { get; } = new double[context.Timeline.Periods + 2];

    /// <summary>The people who come back.</summary>
    public double[] Returns { get; } = new double[context.Timeline.Periods + 2];

    /// <summary>People whom a change in sentencing should reach, but whose record gives no sentence.</summary>
    public double Unsentenced { get; set; }

    /// <summary>
    /// The people among them who had outlasted their stay at the origin, so that their date is assumed.
    /// </summary>
    public double Overdue { get; private set; }

    /// <summary>Notes a share more admissions like a stay, or with a negative share, those diverted.</summary>
    public void Admit(in Stay stay, double share, Feedback? feedback)
    {
        var (period, added) = (timeline.PeriodOf(stay.Admitted), stay.Weight * share);
        People[period] += share < 0 ? -added : added;
        Days[period] += added * MeanDays(stay, stay.Admitted);
        if (feedback is not null && share < 0)
            Returns[timeline.PeriodOf(stay.Admitted + feedback.Delay)] -= added * feedback.Share.Value;
    }

    /// <summary>Notes a stay as it was. <see cref="With"/> notes what it becomes.</summary>
    public void Replace(in Stay stay, int day)
    {
        var people = Alive(stay, day);
        Overdue += stay.Overdue && stay.Admitted <= timeline.Origin ? people : 0;
        People[timeline.PeriodOf(day)] += people;
        Days[timeline.PeriodOf(day)] -= people * MeanDays(stay, day);
    }

    public void With(in Stay stay, int day, Feedback? feedback)
    {
        Days[timeline.PeriodOf(day)] += Alive(stay, day) * MeanDays(stay, day);
        if (feedback is null || stay.Length.IsLife)
            return;

        var start = stay.Admitted + feedback.Delay;
        var returning = Alive(stay, stay.Admitted + stay.Length.Shortest) * feedback.Share.Value;
        var left = 1.0;
        for (var period = timeline.PeriodOf(start + stay.Length.Shortest); period <= timeline.Periods; period++)
        {
            var later = stay.Length.Beyond(timeline.Ends[period] - start);
            Returns[period] += returning * (left - later);
            if ((left = later) < Length.Negligible)
                break;
        }
    }

    /// <summary>Notes the returns of those whom an edit under review lets out sooner, were there no queue.</summary>
    public void ReturnAfterReview(in Stay before, in Stay stay, int day, Feedback feedback)
    {
        var reviewedSooner = stay.Review!.Earliest(stay) < before.Review!.Earliest(before);
        var endsSooner = stay.Length.Shortest < before.Length.Shortest;
        var (end, left) = (stay.Admitted + stay.Length.Shortest, stay.Review!.Outlasting(stay, day));
        var living = stay with { Review = null };
        for (var period = timeline.PeriodOf(day + feedback.Delay); period <= timeline.Periods; period++)
        {
            var last = timeline.Ends[period] - feedback.Delay;
            var later = stay.Review.Outlasting(stay, Math.Min(last + 1, end));
            var early = (reviewedSooner ? Math.Max(0, left - later) : 0) + (last >= end && endsSooner ? later : 0);
            if (early > 0)
                Returns[period] += Alive(living, Math.Min(last, end)) * feedback.Share.Value * early;
            if (last >= end || (left = later) < Length.Negligible)
                break;
        }
    }

    /// <summary>Adds a multiple of another count, <paramref name="later"/> periods on.</summary>
    public void Add(Touches other, double scale, int later = 0)
    {
        for (var period = 0; period + later <= timeline.Periods; period++)
        {
            People[period + later] += scale * other.People[period];
            Days[period + later] += scale * other.Days[period];
            Returns[period + later] += scale * other.Returns[period];
        }

        Unsentenced += scale * other.Unsentenced;
        Overdue += scale * other.Overdue;
    }

    private double Alive(in Stay stay, int day)
    {
        var start = Math.Max(stay.Admitted, timeline.Origin);
        var people = stay.Weight * (stay.Review?.Outlasting(stay, day) ?? 1);
        return day <= start || context.Mortality is null
            ? people
            : people * context.Mortality.Of(stay, start).Alive(stay.Born, start, day);
    }

    /// <summary>
    /// A stay of decades is counted up to the person's life expectancy, and to the age of 100 at most.
    /// </summary>
    private double MeanDays(in Stay stay, int day)
    {
        const int TwentyYears = 7305;
        var mean = stay.Review?.MeanDays(stay, day) ?? stay.Length.Mean;
        if (mean < TwentyYears)
            return mean;
        var start = Math.Max(stay.Admitted, timeline.Origin);
        var death = Math.Min(context.Mortality?.ExpectedDeath(stay, start) ?? Day.Never, stay.Born.Birthday(OldestAge));
        return Math.Min(mean, Math.Max(TwentyYears, death - stay.Admitted));
    }
}
