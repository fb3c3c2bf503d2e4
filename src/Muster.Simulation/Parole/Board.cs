namespace Muster.Simulation;

/// <summary>
/// The parole board, month by month, as a flow of expected numbers. When more hearings are due than it can hold, it
/// hears the same share of everyone who is due, and the rest wait.
/// </summary>
internal sealed class Board
{
    private const int MidMonth = 15;

    private readonly Model model;
    private readonly Timeline timeline;
    private readonly DriverChanges changes;
    private readonly double[] capacity;
    private readonly Dictionary<(ParoleStay Rule, int First), Lane> lanes = [];
    private readonly Dictionary<ParoleStay, (Group Group, double[] Chance, List<Lane> Lanes)> rules = [];
    private readonly List<Stay> entered = [];
    private readonly Dictionary<(Group, SystemMeasure), double[]> series = [];
    private readonly Dictionary<Group, double[]> released = [];

    /// <param name="model">The model.</param>
    /// <param name="hearingsAMonth">The most that it can hold; null for no limit.</param>
    /// <param name="changes">The changes to its drivers.</param>
    public Board(Model model, double? hearingsAMonth, DriverChanges changes)
    {
        (this.model, timeline, this.changes) = (model, model.Timeline, changes);
        capacity = changes.Apply(Capacity, 0, timeline, _ => hearingsAMonth ?? double.MaxValue);
    }

    public static Control Capacity { get; } = new(Driver.Hearings, CellTable.Whole, HasNumber: true);

    /// <summary>Each group's hearings, and its people who wait for one.</summary>
    public IEnumerable<SystemSeries> Series =>
        series.Select(one => new SystemSeries(one.Key.Item1.Name, one.Key.Item2, one.Value));

    public static Control ChanceOf(Group group) => new(Driver.ReleaseChance, CellTable.Whole.InGroup(group.Name));

    /// <summary>The releases that the board adds to a group's in a period that it has heard.</summary>
    public double Released(Group group, int period) => released.GetValueOrDefault(group)?[period] ?? 0;

    /// <summary>Puts a cohort's people on the board's list. None may be due in a period already heard.</summary>
    public void Enter(Cohort cohort)
    {
        if (!cohort.Pattern.AwaitsBoard)
            return;
        foreach (var stay in cohort.Batches(model).SelectMany(batch => batch))
        {
            if (Listing(stay) is not var (rule, first, dayOfPeriod))
                continue;
            entered.Add(stay with { Weight = stay.Weight * cohort.Scale });
            Attend(entered[^1], LaneOf(stay, rule, first), Math.Max(1, first), dayOfPeriod);
        }
    }

    public void Hear(int period)
    {
        var demand = rules.Values.Select(rule => rule.Lanes.Sum(lane => lane.Demand(period))).ToList();
        var share = demand.Sum() is > 0 and var all
            ? Math.Min(1, capacity[period] / all * timeline.ShareOfMonth(period))
            : 1;
        foreach (var ((group, chance, own), due) in rules.Values.Zip(demand))
        {
            released[group][period] += own.Sum(lane => lane.Hear(period, share, chance[period]));
            series[(group, SystemMeasure.Hearings)][period] += due * share;
            series[(group, SystemMeasure.AwaitingHearing)][period] += due * (1 - share);
        }
    }

    /// <summary>A stay with the length that the hearings give it, once every period has been heard.</summary>
    public Stay Resolve(in Stay stay) =>
        Listing(stay) is var (rule, first, dayOfPeriod) && lanes.TryGetValue((rule, first), out var lane)
            ? stay with
            {
                Length = Length.Spread(
                    new HearingCurve(timeline, lane.Remaining, stay.Admitted, dayOfPeriod, stay.Length.Shortest)),
                AwaitsBoard = false,
            }
            : stay;

    /// <summary>What the board's releases add to the count.</summary>
    public Ledger Count(Census census)
    {
        const int AtATime = 4_000;
        var ledger = new Ledger(census.Layout, timeline);
        Cores.InOrder([.. entered.Chunk(AtATime)], Difference, (_, part) => ledger.Add(part), census.Cancellation);
        return ledger;

        Ledger Difference(Stay[] stays)
        {
            var tally = new Tally(census.Layout, timeline, model.Mortality);
            foreach (var stay in stays)
            {
                var since = Math.Max(1, Listing(stay)!.Value.First);
                tally.Add(Resolve(stay), 1, since);
                tally.Add(stay, -1, since);
            }

            return tally.Close();
        }
    }

    /// <summary>
    /// When a stay first comes before the board, which is never in the month of admission. Null if it does not within
    /// the horizon.
    /// </summary>
    private (ParoleStay Rule, int First, int DayOfPeriod)? Listing(in Stay stay)
    {
        if (!stay.AwaitsBoard)
            return null;
        var (rule, due) = ((ParoleStay)model.RuleFor(stay.Record).Method, stay.Admitted + stay.Tariff);
        var first = due <= timeline.Origin ? 0 : Math.Max(timeline.PeriodOf(due), timeline.PeriodOf(stay.Admitted) + 1);
        return first > timeline.Periods ? null
            : (rule, first, first == 0 ? MidMonth : Math.Max(1, due - timeline.Ends[first - 1]));
    }

    private Lane LaneOf(in Stay stay, ParoleStay rule, int first)
    {
        if (lanes.TryGetValue((rule, first), out var lane))
            return lane;
        if (!rules.TryGetValue(rule, out var heard))
        {
            var group = model.GroupOf(stay.Record);
            rules[rule] = heard = (group, changes.Apply(ChanceOf(group), 0, timeline, _ => rule.Chance, most: 1), []);
            released.TryAdd(group, new double[timeline.Periods + 1]);
            series.TryAdd((group, SystemMeasure.Hearings), new double[timeline.Periods + 1]);
            series.TryAdd((group, SystemMeasure.AwaitingHearing), new double[timeline.Periods + 1]);
        }

        heard.Lanes.Add(lanes[(rule, first)] = lane = new Lane(rule, first, timeline));
        return lane;
    }

    /// <summary>Adds a stay to those present on each hearing day, until death or its end without a hearing.</summary>
    private void Attend(in Stay stay, Lane lane, int first, int dayOfPeriod)
    {
        var (day, end) = (Math.Max(stay.Admitted, timeline.Origin), stay.Admitted + stay.Length.Shortest);
        var (life, alive) = (model.Mortality?.Of(stay, day) ?? Life.Endless, stay.Weight);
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
