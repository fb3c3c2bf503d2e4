namespace Muster;

/// <summary>What a scenario must achieve.</summary>
/// <param name="By">The date; the horizon if null.</param>
/// <param name="Target">The most people inside then. If null, no more than the capacity from then on.</param>
internal sealed record Goal(DateOnly? By, double? Target);

/// <summary>The answer to "how large must this change be?".</summary>
/// <param name="Change">The change that was varied.</param>
/// <param name="Setting">Its key that holds the number.</param>
/// <param name="Value">
/// What to write there: the value that just meets the goal, or else the one that comes closest.
/// </param>
/// <param name="Met">Whether the goal is met.</param>
/// <param name="MetAnyway">Whether every value tried meets it.</param>
/// <param name="Date">The month's end on which the population is highest against its limit.</param>
/// <param name="Category">The category in which it is.</param>
/// <param name="Population">The population then.</param>
/// <param name="Limit">The target or capacity then.</param>
internal sealed record Solution(
    string Change,
    string Setting,
    string Value,
    bool Met,
    bool MetAnyway,
    DateOnly Date,
    Category Category,
    double Population,
    double Limit)
{
    /// <summary>The people above the limit.</summary>
    public double Excess => Population - Limit;
}

/// <summary>Varies one number of one change, by halving, until a goal is just met.</summary>
internal sealed class Solver(Projection projection, Scenario scenario, Goal goal)
{
    /// <summary>A difference, in people, that is too small to show in an answer.</summary>
    private const double Unseen = 0.005;

    /// <param name="changeName">May be null if the scenario has one change.</param>
    /// <param name="path">The number to vary, such as <c>uptake</c> or <c>stay.at-most</c>.</param>
    /// <param name="between">The two ends of the search; null for all sensible values.</param>
    public Solution Solve(string? changeName, string path, (string Low, string High)? between = null)
    {
        var change = Pick(changeName);
        var dial = Dial.Of(change.Settings, path);
        var (low, high) = between is var (from, to) ? (dial.StepOf(from), dial.StepOf(to)) : (dial.Least, dial.Most);
        var (atLow, atHigh) = (Try(low), Try(high));
        if (atLow.Met && atHigh.Met)
            return atLow with { MetAnyway = true };
        if (atLow.Met || atHigh.Met)
            return atLow.Met ? Edge(low, atLow, high, one => one.Met) : Edge(high, atHigh, low, one => one.Met);

        // No stay is cut by more than its length, so the far end is seldom the least that gets as close.
        return atLow.Excess <= atHigh.Excess + Unseen
            ? atLow
            : Edge(high, atHigh, low, one => one.Excess <= atHigh.Excess + Unseen);

        // The last step from one that passes towards one that does not.
        Solution Edge(long passes, Solution best, long fails, Func<Solution, bool> test)
        {
            while (Math.Abs(passes - fails) > 1)
            {
                var middle = (passes + fails) / 2;
                var tried = Try(middle);
                (best, passes, fails) = test(tried) ? (tried, middle, fails) : (best, passes, middle);
            }

            return best;
        }

        Solution Try(long step)
        {
            var (settings, findings) = (dial.Turn(step), new Findings());
            settings.Check(findings);
            findings.StopOnErrors();
            var varied = scenario with
            {
                Changes = [.. scenario.Changes.Select(one => one == change ? one with { Settings = settings } : one)],
            };
            var (period, row, people, limit) = Worst(varied);
            return new Solution(
                change.Name, dial.Key,
                dial.Write(step), people <= limit + 1e-7, MetAnyway: false,
                Day.ToDate(projection.Timeline.Ends[period]),
                projection.Breakdowns.Layout.Categories[row],
                people,
                limit);
        }
    }

    private Proposal Pick(string? name)
    {
        var names = Array.ConvertAll(scenario.Changes, change => change.Name);
        return (name is null && names.Length == 1
            ? scenario.Changes[0]
            : Array.Find(scenario.Changes, change => change.Name == name))
            ?? throw new InputException(
                default,
                names.Length == 0 ? $"the scenario \"{scenario.Name}\" has no change to vary."
                : name is null
                    ? $"\"{scenario.Name}\" has several changes. Name one with --change: {string.Join(", ", names)}."
                : $"\"{scenario.Name}\" has no change {Phrase.Quote(name)}. {Spelling.Suggest(name, names)}");
    }

    private (int Period, int Row, double People, double Limit) Worst(Scenario varied)
    {
        var timeline = projection.Timeline;
        var by = goal.By?.DayNumber ?? timeline.LastDay;
        var period = Array.FindLastIndex(timeline.Ends, end => end <= by);
        if (period < 1 || by > timeline.LastDay)
        {
            throw new InputException(
                default,
                $"the date must be from {Day.Text(timeline.Ends[1])}, the first projected, to the horizon, "
                + $"{Day.Text(timeline.LastDay)}.");
        }

        if (goal.Target is { } target)
            return (period, 0, projection.Total(varied)[period], target);

        var (before, outcome) = projection.Enact(varied);
        var ledger = projection.Difference(varied, before, outcome);
        ledger.Add(projection.Headline);
        var limits = (from capacity in projection.Capacity(varied)
                      let people = ledger.Population(capacity.Key)
                      from later in Enumerable.Range(period, timeline.Periods - period + 1)
                      where !double.IsNaN(capacity.Value[later])
                      select (later, capacity.Key, People: people[later], Limit: capacity.Value[later])).ToList();
        return limits.Count > 0
            ? limits.MaxBy(one => one.People - one.Limit)
            : throw new InputException(
                default, "the project gives no `capacity` for those dates.", "Add one, or use --target.");
    }
}
