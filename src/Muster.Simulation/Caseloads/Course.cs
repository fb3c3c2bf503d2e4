namespace Muster.Simulation;

/// <summary>
/// What becomes of one person who joins a caseload with some term, for each month in which they might. They are as
/// likely to join on any of its days, and can be revoked from the next day to the last of the term.
/// </summary>
/// <remarks>
/// In a caseload's <see cref="Flows"/>, the releases are its completions and the deaths are its revocations.
/// </remarks>
/// <param name="context">The timeline and the records.</param>
/// <param name="risk">The chance of revocation.</param>
/// <param name="term">The term before any change.</param>
internal sealed class Course(StayContext context, RevocationRisk risk, Length term)
{
    /// <summary>How many months before the origin someone who is still on a caseload may have joined it.</summary>
    public const int MostPastMonths = 600;

    private const double LastShare = 1e-10;

    /// <summary>The calendar repeats after so many months.</summary>
    private const int LeapCycle = 48;

    private readonly Timeline timeline = context.Timeline;
    private readonly Flows[]?[] flows = new Flows[MostPastMonths + context.Timeline.Periods + 1][];
    private readonly double[]?[] revoked = new double[MostPastMonths + context.Timeline.Periods + 1][];
    private readonly Dictionary<(Change, int Month), Touches> touches = [];

    /// <summary>The changes to the caseload that may reach them, in order.</summary>
    public Change[] Changes { get; init; } = [];

    /// <summary>Who they are, for the conditions of those changes.</summary>
    public Stay Person { get; init; }

    /// <summary>The <see cref="Joiners.Month"/> of a day.</summary>
    public static int MonthOf(int day, Timeline timeline) => day > timeline.Origin
        ? timeline.PeriodOf(day)
        : Math.Max(-MostPastMonths, Month.Of(Day.ToDate(day)) - Month.Of(Day.ToDate(timeline.Origin)));

    /// <summary>The first and the last day of such a month.</summary>
    public static (int First, int Last) DaysOf(int month, Timeline timeline)
    {
        if (month > 0)
            return (timeline.Ends[month - 1] + 1, timeline.Ends[month]);
        var past = Month.Of(Day.ToDate(timeline.Origin)) + month;
        return (past.FirstDay.DayNumber, Math.Min(timeline.Origin, past.LastDay.DayNumber));
    }

    /// <summary>
    /// The flows from the period of joining on. For a past month they start at the origin, with the share left then.
    /// </summary>
    public Flows[] From(int month) => flows[month + MostPastMonths] ??=
        Changes.Length == 0 && month > LeapCycle + 1
            && timeline.SameCalendar((month - 1) / 12 - 3, (month - 1) / 12 + 1)
            ? [.. From(month - LeapCycle).Take(timeline.Periods + 1 - month)]
            : Follow(month);

    /// <summary>The revocations among those flows, up to the last period that has any.</summary>
    public double[] RevokedFrom(int month) => revoked[month + MostPastMonths] ??= Revocations(From(month));

    /// <summary>The people whom a change touches, for each who joins in a month that has been followed.</summary>
    public Touches? Touched(Change change, int month) => touches.GetValueOrDefault((change, month));

    private static double[] Revocations(Flows[] all) =>
        Array.ConvertAll(all[..(Array.FindLastIndex(all, one => one.Deaths != 0) + 1)], one => one.Deaths);

    private Flows[] Follow(int month)
    {
        var (first, last) = DaysOf(month, timeline);
        var (days, start) = (last - first + 1, Math.Max(0, month));
        var each = Person with { Weight = 1.0 / days, Length = term };
        List<Stay> terms = [.. Enumerable.Range(first, days).Select(day => each with { Admitted = day })];
        var (sums, used) = (new Flows[timeline.Periods + 1 - start], 1);
        foreach (var (stays, scalings) in Changed(terms, month))
        {
            foreach (var stay in stays)
                used = Math.Max(used, Walk(stay, scalings, sums, start));
        }

        return sums[..used];
    }

    /// <summary>The terms after the changes, in sets that the same changes to revocations reach.</summary>
    private List<(List<Stay> Stays, Change[] Scalings)> Changed(List<Stay> terms, int month)
    {
        List<(List<Stay> Stays, Change[] Scalings)> ways = [(terms, [])];
        var joined = terms[terms.Count / 2].Admitted;
        foreach (var change in Changes)
        {
            var moves = new Moves(context) { Touches = new Touches(context) };
            foreach (var (stays, scalings) in ways.ToArray())
            {
                change.Apply(stays, moves);
                var reached = stays.FindAll(IsReached).ConvertAll(stay => stay with { Person = 0 });
                if (stays.RemoveAll(IsReached) > 0)
                    ways.Add((reached, [.. scalings, change]));
            }

            // Those who were revoked before it started are not among the people whom it touches.
            (touches[(change, month)] = new Touches(context))
                .Add(moves.Touches, risk.Lasting(Math.Max(0, change.Reach.From - joined)));
            ways.RemoveAll(way => way.Stays.Count == 0);
        }

        return ways;

        static bool IsReached(Stay stay) => stay.Person == CaseloadLever.OfRevocations.Reached;
    }

    /// <summary>Adds one term's flows, and returns how many periods they take.</summary>
    private int Walk(in Stay stay, Change[] scalings, Flows[] sums, int start)
    {
        var (joined, length) = (stay.Admitted, stay.Length);
        var day = Math.Max(joined, timeline.Origin);
        var unrevoked = stay.Weight * risk.Lasting(day - joined);
        var inside = unrevoked * length.Beyond(day - joined);
        sums[0].Admissions += start == 0 ? inside : stay.Weight;
        sums[0].Releases += start == 0 ? 0 : stay.Weight - inside;
        var period = Math.Max(1, start);
        for (; period <= timeline.Periods && inside > 0; period++)
        {
            var (end, back) = (Math.Min(timeline.Ends[period], joined + length.Longest), 0.0);
            while (day < end && risk != RevocationRisk.None)
            {
                // Early in a spread of terms, many may end within a few days.
                var (factor, stop) = Scaling(scalings, day + 1, !length.IsExact && day - joined < 31 ? day + 1 : end);
                var (after, upTo) = (day - joined, stop - joined);
                var (hazard, other) = risk.Between(after, upTo, factor);
                var gone = unrevoked * (1 - Math.Exp(-hazard - other));
                var running = length.IsExact
                    ? 1
                    : (length.Beyond(after) + 4 * length.Beyond((after + upTo) / 2) + length.Beyond(upTo - 1)) / 6;
                back += hazard > 0 ? running * gone * hazard / (hazard + other) : 0;
                (unrevoked, day) = (unrevoked - gone, stop);
            }

            var left = unrevoked * length.Beyond(timeline.Ends[period] - joined);
            left = left < LastShare * stay.Weight ? 0 : left;
            back = Math.Min(back, Math.Max(0, inside - left));
            sums[period - start].Deaths += back;
            sums[period - start].Releases += inside - left - back;
            inside = left;
        }

        return period - start;
    }

    /// <summary>The factor on the daily chance on a day, and the last day up to another on which it holds.</summary>
    private static (double Factor, int Last) Scaling(Change[] scalings, int day, int last)
    {
        var factor = 1.0;
        foreach (var change in scalings)
        {
            var (from, until) = (change.Reach.From, change.Reach.LastAdmission);
            factor *= day >= from && day <= until ? ((CaseloadLever.OfRevocations)change.Lever).Factor : 1;
            last = Math.Min(last, day < from ? from - 1 : day <= until ? until : last);
        }

        return (factor, last);
    }
}
