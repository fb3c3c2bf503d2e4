using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>The levels of housing. On each day a person is in the first whose condition they meet.</summary>
internal sealed class HousingRules
{
    /// <summary>The name of the breakdown.</summary>
    public const string Column = "housing";

    /// <summary>The column that holds the level of a cell that has counts and no records. No header has it.</summary>
    public const string ColumnOfCounted = "#housing";

    /// <summary>In a <see cref="HousingChart"/>, the level of someone whom no condition takes.</summary>
    public const int None = -1;

    private const string WholeStay = "stay";

    private readonly Records records;
    private readonly Place place;
    private readonly Rule[] rules;

    /// <summary>Every rule's <see cref="Rule.Limits"/>, the longest first.</summary>
    private readonly (int Days, Condition Condition)[] limits;

    /// <param name="records">All the records.</param>
    /// <param name="levels">Each level's name, and its condition or null for everyone.</param>
    /// <param name="place">Where to say that someone meets none of them.</param>
    public HousingRules(Records records, IReadOnlyList<(string Name, Expression? Where)> levels, Place place)
    {
        (this.records, this.place, Names) = (records, place, [.. levels.Select(level => level.Name)]);
        rules = [.. levels.Select(level => new Rule(records, level.Where))];
        limits = [.. from rule in rules from days in rule.Limits orderby days descending select (days, rule.Condition)];
    }

    public string[] Names { get; }

    public IEnumerable<Condition> Conditions => rules.Select(rule => rule.Condition);

    /// <summary>Whether the same stay may be housed differently in another year.</summary>
    public bool UsesDates => Array.Exists(rules, rule => rule.Condition.UsesDates);

    /// <summary>Whether the time that a stay has left on each day is one known number.</summary>
    public static bool IsCertain(in Stay stay) => stay.Length.IsExact && stay.Review is null;

    /// <summary>Divides uncertain stays where a condition compares the whole stay with a length.</summary>
    public void Divide(List<Stay> stays)
    {
        foreach (var rule in rules.Where(rule => rule.Condition.UsesStay || rule.Entangled is not null))
        {
            foreach (ref readonly var stay in CollectionsMarshal.AsSpan(stays))
            {
                if (!IsCertain(stay) && rule.Condition.MayHold(stay.Record))
                    RefuseUncertain(rule, stay);
            }

            foreach (var comparison in rule.OnLength)
            {
                var others = stays.FindAll(stay => !rule.Condition.MayHold(stay.Record));
                stays.RemoveAll(stay => !rule.Condition.MayHold(stay.Record));
                comparison.Sift(stays, 0, others);
                stays.AddRange(others);
            }
        }
    }

    /// <summary>The levels of some stays, which have been through <see cref="Divide"/>.</summary>
    /// <param name="stays">The stays.</param>
    /// <param name="days">One run of days for each of them that is wanted, in their order.</param>
    public HousingChart Chart(List<Stay> stays, List<Run> days)
    {
        (days, var bands) = CutAtLimits(CollectionsMarshal.AsSpan(stays), days);
        foreach (var rule in rules)
        {
            days = rule.ByDay.Cut(days, (which, dates) => Frame(rule, stays, which, dates, new int[which.Length]));
            bands = rule.ByRemaining.Cut(
                bands,
                (which, left) => Frame(rule, stays, which, Array.ConvertAll(which, one => stays[one].Admitted), left));
        }

        var chart = new HousingChart(days, bands);
        var (who, when, remaining) = chart.Corners();
        var open = Rows.All(who.Length);
        foreach (var (level, rule) in rules.Index())
        {
            var asked = Array.FindAll(open, cell => rule.Condition.MayHold(stays[who[cell]].Record));
            var holds = rule.Condition.Test(
                Frame(rule, stays, who.Gather(asked), when.Gather(asked), remaining.Gather(asked)));
            for (var row = 0; row < asked.Length; row++)
                chart.Levels[asked[row]] = holds[row] ? level : None;
            open = Array.FindAll(open, cell => chart.Levels[cell] == None);
        }

        return chart;
    }

    /// <summary>The error for someone who meets no condition on a day.</summary>
    public InputException Unhoused(in Stay stay, int day) => new(
        place,
        $"no housing takes {(stay.Admitted > records.Origin ? "a later admission like " : "")}"
        + $"{(records.StandForTotals ? "those in the totals" : $"the person at {records.PlaceOf(stay.Record)}")} on "
        + $"{Day.Text(day)}.",
        "End `housing` with a level that has no `where`, which takes everyone who is left.");

    /// <summary>A certain stay has the time left that its length gives it, and any other has the time given.</summary>
    private static StayFrame Frame(Rule rule, List<Stay> stays, int[] which, int[] days, int[] ifUncertain)
    {
        var (lengths, remaining) = (new int[which.Length], new int[which.Length]);
        var all = CollectionsMarshal.AsSpan(stays);
        for (var row = 0; row < which.Length; row++)
        {
            ref readonly var stay = ref all[which[row]];
            var length = lengths[row] = stay.Length.Shortest;
            remaining[row] = !IsCertain(stay) ? ifUncertain[row]
                : length >= Day.Never ? Day.Never
                : stay.Admitted + length - days[row];
        }

        return rule.Condition.Frame(stays, which, lengths, days, remaining);
    }

    /// <summary>Most rules compare <c>remaining</c> with a stated length, for which no search is needed.</summary>
    private (List<Run> Days, List<Run> Bands) CutAtLimits(ReadOnlySpan<Stay> stays, List<Run> runs)
    {
        var (days, bands) = (new List<Run>(2 * runs.Count), new List<Run>(2 * runs.Count));
        foreach (var run in runs)
        {
            ref readonly var stay = ref stays[run.Stay];
            var (isCertain, first, top) = (IsCertain(stay), run.Low, Condition.Century);
            var start = bands.Count;
            foreach (var (limit, condition) in limits)
            {
                var turn = stay.Admitted + stay.Length.Shortest - limit + 1;
                if (!(isCertain ? turn > first && turn <= run.High : limit <= top) || !condition.MayHold(stay.Record))
                    continue;
                if (isCertain)
                    days.Add(new Run(run.Stay, first, turn - 1));
                else
                    bands.Insert(start, new Run(run.Stay, limit, top));
                (first, top) = isCertain ? (turn, top) : (first, limit - 1);
            }

            days.Add(run with { Low = first });
            bands.Insert(start, new Run(run.Stay, 0, isCertain ? 0 : top));
        }

        return (days, bands);
    }

    private void RefuseUncertain(Rule rule, in Stay stay)
    {
        const string Remedy = "Compare `remaining` with a length or with `sentence`, as in `remaining <= 2 years`, or "
            + "leave those people out of this level with `and group != …`.";
        var whom = $"people such as {records.PlaceOf(stay.Record)}";
        if (rule.Entangled is { } at)
        {
            throw new InputException(
                at,
                "this compares `remaining` or `stay` with something else that moves, which cannot be done for "
                + $"{whom}, whose lengths are not known in advance.",
                Remedy);
        }

        if (stay.Review is not null)
        {
            throw new InputException(
                rule.Condition.Expression!.Place,
                $"housing cannot use `stay` for {whom}, whose release the parole board has yet to decide.",
                Remedy);
        }
    }

    private sealed class Rule
    {
        public Rule(Records records, Expression? where)
        {
            Condition = new Condition(records, where, knowsRemaining: true);
            ByDay = new(Condition.Varying, columns => columns.Any(StayFrame.Daily.Contains) || HasOwnLimit(columns));
            ByRemaining = new(Condition.Varying, HasOwnLimit);
            var bands = new TurningPoints(Condition.Varying, columns => columns is [StayFrame.Remaining]).Cut(
                [new Run(0, 0, Condition.Century)], (which, left) => Condition.Frame([default], which, [], [], left));
            Limits = [.. bands.Skip(1).Select(band => band.Low)];
            var comparisons = (from part in Condition.Varying
                               from node in part.Root.Flatten()
                               where node is Syntax.In or Syntax.Binary { Compares: true }
                               select part.Part(node)).ToLookup(IsEntangled);
            Entangled = comparisons[true].Select(one => (Place?)one.PlaceOf(one.Root)).FirstOrDefault();
            OnLength =
            [
                .. from comparison in comparisons[false]
                   where comparison.Columns.Contains(WholeStay)
                   select new Condition(records, comparison),
            ];
        }

        public Condition Condition { get; }

        /// <summary>The times remaining at which a comparison with a stated length gives a new answer.</summary>
        public int[] Limits { get; }

        /// <summary>Finds the days on which its other comparisons turn.</summary>
        public TurningPoints ByDay { get; }

        /// <summary>Finds the limits that differ from one person to another.</summary>
        public TurningPoints ByRemaining { get; }

        /// <summary>The comparisons of the whole stay with something that stands still.</summary>
        public Condition[] OnLength { get; }

        /// <summary>A comparison whose turning day differs for every length that a stay may have.</summary>
        public Place? Entangled { get; }

        private static bool HasOwnLimit(string[] columns) =>
            columns.Length > 1 && columns.Contains(StayFrame.Remaining);

        private static bool IsEntangled(Expression comparison) =>
            comparison.Columns.Select(name => StayFrame.Daily.Contains(name) ? "day" : name).Distinct()
                .Count(name => name is "day" or WholeStay or StayFrame.Remaining) > 1;
    }
}
