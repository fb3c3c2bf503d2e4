using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>
/// The parole board, month by month, as a flow of expected numbers. When more hearings are due than it can hold, it
/// hears the same share of everyone who is due, and the rest wait.
/// </summary>
/// <param name="prison">The stock whose people it hears.</param>
/// <param name="capacity">The hearings that it can hold in each period, were that a whole month.</param>
internal sealed class BoardRun(LinkedStock prison, double[] capacity) : LinkRun, IReviewer
{
    private const int MidMonth = 15;

    private readonly StayContext stock = prison.Census.Stock.Context;
    private readonly Timeline timeline = prison.Census.Stock.Timeline;
    private readonly ConcurrentDictionary<Listing, Lane> lanes = [];
    private readonly Dictionary<ParoleStay, (string Group, double[] Chance, List<Lane> Lanes)> rules = [];
    private readonly ConcurrentDictionary<Listing, (int Period, double Share)[][]> pending = [];
    private readonly List<Cohort> cohorts = [];
    private readonly List<Stay> entered = [];
    private readonly Dictionary<(string Group, SystemMeasure Measure), double[]> series = [];

    /// <summary>The share of those due who were heard, in each period.</summary>
    private readonly double[] shares = new double[capacity.Length];

    /// <summary>Each group's hearings, and its people who wait for one.</summary>
    public override IEnumerable<SystemSeries> Series =>
        series.Select(one => new SystemSeries(one.Key.Group, one.Key.Measure, one.Value));

    public override void Enter(Cohort cohort)
    {
        if (!cohort.Pattern.HasReviews)
            return;
        cohorts.Add(cohort with { Reviewer = this });
        foreach (var stay in cohort.Batches(stock).SelectMany(batch => batch))
        {
            if (ListingOf(stay) is not var (listing, dayOfPeriod))
                continue;
            entered.Add(stay with { Weight = stay.Weight * cohort.Scale });
            Attend(entered[^1], LaneOf(stay, listing), Math.Max(1, listing.First), dayOfPeriod);
        }
    }

    public override void Release(int period)
    {
        var demand = rules.Values.Select(rule => rule.Lanes.Sum(lane => lane.Demand(period))).ToList();
        var share = shares[period] =
            demand.Sum() is > 0 and var all ? Math.Min(1, capacity[period] / all * timeline.ShareOfMonth(period)) : 1;
        foreach (var ((group, chance, own), due) in rules.Values.Zip(demand))
        {
            prison.Release(group, period, own.Sum(lane => lane.Hear(period, share, chance[period])));
            series[(group, SystemMeasure.Hearings)][period] += due * share;
            series[(group, SystemMeasure.AwaitingHearing)][period] += due * (1 - share);
        }
    }

    /// <summary>
    /// A stay with the length that the hearings give it, once every period has been heard. One that was not listed,
    /// such as a stay that the intervals have lengthened, meets the same queue without adding to it.
    /// </summary>
    public Stay Resolve(in Stay stay)
    {
        if (ListingOf(stay) is not var (listing, dayOfPeriod))
            return stay;
        if (!lanes.TryGetValue(listing, out var lane))
            lane = lanes.GetOrAdd(listing, Heard(listing, stay.Record));
        var curve = new HearingCurve(timeline, lane.Remaining, stay.Admitted, dayOfPeriod, stay.Length.Shortest);
        return stay with { Length = Length.Spread(curve), Review = null };
    }

    public DueDates DatesOf(in Stay stay)
    {
        var (earliest, end) = (stay.Admitted + stay.Review!.Earliest(stay), stay.Admitted + stay.Length.Shortest);
        if (ListingOf(stay) is not var (listing, dayOfPeriod))
            return HearingDates.Only(Math.Max(earliest, timeline.LastDay + 1), end);
        if (!pending.TryGetValue(listing, out var byPeriod))
        {
            var found = new List<(int, double)[]>();
            Heard(listing, stay.Record, lane => found.Add(lane.Pending(found.Count)));
            pending[listing] = byPeriod = [.. found];
        }

        return new HearingDates(timeline, byPeriod, dayOfPeriod, earliest, end);
    }

    public override void Count(Ledger ledger)
    {
        const int AtATime = 4_000;
        var census = prison.Census;
        Cores.InOrder([.. entered.Chunk(AtATime)], Difference, (_, part) => ledger.Add(part), census.Cancellation);
        census.Housing?.AddReviewed(ledger, cohorts);

        Ledger Difference(Stay[] stays)
        {
            var tally = new Tally(census.Layout, timeline, stock.Mortality);
            foreach (var stay in stays)
            {
                var since = Math.Max(1, ListingOf(stay)!.Value.Listing.First);
                tally.Add(Resolve(stay), 1, since);
                tally.Add(stay, -1, since);
            }

            return tally.Close();
        }
    }

    /// <summary>
    /// When a stay comes before the board, which is never in the month of admission. Null if it does not within the
    /// horizon.
    /// </summary>
    private (Listing Listing, int DayOfPeriod)? ListingOf(in Stay stay)
    {
        if (stay.Review is not ParoleReview review)
            return null;
        var due = stay.Admitted + review.Tariff;
        var first = due <= timeline.Origin ? 0 : Math.Max(timeline.PeriodOf(due), timeline.PeriodOf(stay.Admitted) + 1);
        if (first > timeline.Periods)
            return null;
        var day = first == 0 ? MidMonth : Math.Max(1, due - timeline.Ends[first - 1]);
        var (rule, hold) = (review.Rule, InPeriods(review.Hold, day));
        return (new Listing(rule, first, rule.Interval * review.Pace, review.Releasing, hold), day);
    }

    private Hold? InPeriods(Hold? days, int dayOfPeriod)
    {
        return days is null ? null : new Hold(Next(days.From), Next(days.To), InPeriods(days.Earlier, dayOfPeriod));

        // The first period whose hearing day is not before a day.
        int Next(int day) => Math.Max(1, timeline.PeriodOf(day)) is var period && period <= timeline.Periods
            && HearingCurve.HearingDay(timeline, period, dayOfPeriod) < day
                ? period + 1
                : period;
    }

    private Lane LaneOf(in Stay stay, Listing listing)
    {
        if (lanes.TryGetValue(listing, out var lane))
            return lane;
        var rule = stock.RuleFor(stay.Record);
        if (!rules.TryGetValue(listing.Rule, out var heard))
        {
            rules[listing.Rule] = heard = (rule.Group, Chances(listing.Rule, rule.Group), []);
            series.TryAdd((rule.Group, SystemMeasure.Hearings), new double[timeline.Periods + 1]);
            series.TryAdd((rule.Group, SystemMeasure.AwaitingHearing), new double[timeline.Periods + 1]);
        }

        if (listing.Releasing != Hearings.All && heard.Chance.AsSpan().ContainsAnyExcept(listing.Rule.Chance))
        {
            throw new InputException(
                rule.Place,
                $"a condition on `stay` cannot pick out people in \"{rule.Group}\" while `release-chance` is changed "
                + "too, since that changes how long each of them stays.",
                "Pick them by `sentence` or another column, or set the `chance` with `assume`.");
        }

        heard.Lanes.Add(lanes[listing] = lane = new Lane(listing, timeline));
        return lane;
    }

    /// <summary>A lane that has met the same queue. It may be watched at the origin and after each period.</summary>
    private Lane Heard(Listing listing, int record, Action<Lane>? watch = null)
    {
        var (lane, chance) = (new Lane(listing, timeline), Chances(listing.Rule, stock.RuleFor(record).Group));
        watch?.Invoke(lane);
        for (var period = 1; period <= timeline.Periods; period++)
        {
            lane.Hear(period, shares[period], chance[period]);
            watch?.Invoke(lane);
        }

        return lane;
    }

    private double[] Chances(ParoleStay rule, string group) =>
        prison.Drivers.Apply(ParoleBoard.ChanceOf(group), 0, timeline, _ => rule.Chance, most: 1);

    /// <summary>Adds a stay to those present on each hearing day, until death or its end without a hearing.</summary>
    private void Attend(in Stay stay, Lane lane, int first, int dayOfPeriod)
    {
        var (day, end) = (Math.Max(stay.Admitted, timeline.Origin), stay.Admitted + stay.Length.Shortest);
        var (life, alive) = (stock.Mortality?.Of(stay, day) ?? Life.Endless, stay.Weight);
        var lastHeard = 0;
        for (var period = first; period <= timeline.Periods; period++)
        {
            var hearing = HearingCurve.HearingDay(timeline, period, dayOfPeriod);
            if (hearing >= end)
                break;
            lane.Present[period] += alive *= life.Alive(stay.Born, day, hearing);
            (day, lastHeard) = (hearing, period);
        }

        if (lastHeard > 0 && timeline.PeriodOf(end) is var last && last <= timeline.Periods)
            (last == lastHeard ? lane.EndedAfter : lane.EndedBefore)[last] += alive * life.Alive(stay.Born, day, end);
    }
}
