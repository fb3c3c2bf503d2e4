namespace Muster.Tables;

/// <summary>
/// Tells a group that has no count because it holds nobody from one whose count is missing, and gives the first a
/// count of 0. A prison whose rows end in June, in a table that goes on to December, has closed. One that lacks only
/// September has not, and September has no total.
/// </summary>
internal sealed class Absences
{
    /// <summary>If more of everyone appears or vanishes at once, it is the table's coverage that changes.</summary>
    private const double LargestShare = 0.45;

    /// <summary>People have only moved if the total changes by no more than this share of those who vanish.</summary>
    private const double HandoverSlack = 0.2;

    /// <summary>A category of so few people, such as a nationality, may well have nobody on the next date.</summary>
    private const double Few = 10;
    private const double SmallShare = 0.01;
    private const int FewestMonths = 3;
    private const long MostFigures = 4_000_000;

    private readonly CountsTable table;
    private readonly DateOnly[] dates;
    private readonly List<Run> runs;
    private readonly Run? whole;
    private readonly int[] varying;
    private readonly bool ofPrisons;

    /// <summary>The sum of the counts on each date.</summary>
    private readonly double[] everyone;

    /// <summary>For each column, the sum of each label's counts on each date; null where it has none.</summary>
    private readonly Dictionary<(int Column, string Label), double?[]> ofLabel = [];

    private Absences(CountsTable table, DateOnly[] dates, int[] varying)
    {
        (this.table, this.dates, this.varying) = (table, dates, varying);
        var all = table.Rows.GroupBy(row => string.Join('\0', row.Key)).Select(rows => new Run([.. rows], dates))
            .Where(run => run.First >= 0).ToList();
        runs = all.FindAll(run => !varying.Any(column => Totals.IsAny(run.Key[column])));
        whole = all.Find(run => varying.All(column => Totals.IsWhole(run.Key[column])));
        ofPrisons = varying.Any(column => PlaceColumns.ListsPrisons(table.Groups[column]));
        everyone = [.. dates.Select((_, at) => runs.Sum(run => run.Counts[at] ?? 0))];
        foreach (var (run, column) in runs.SelectMany(run => varying.Select(column => (run, column))))
        {
            if (!ofLabel.TryGetValue((column, run.Key[column]), out var sums))
                ofLabel[(column, run.Key[column])] = sums = new double?[dates.Length];
            for (var at = run.First; at <= run.Last; at++)
                sums[at] = run.Counts[at] is { } count ? (sums[at] ?? 0) + count : sums[at];
        }
    }

    /// <summary>The table with a row of 0 wherever a group evidently holds nobody.</summary>
    /// <param name="table">The rows, with every grouping column.</param>
    /// <param name="indicators">How many of its last value columns are indicators, which are not made 0.</param>
    /// <param name="source">Gets a warning that names the groups.</param>
    public static CountsTable Fill(CountsTable table, int indicators, Source source)
    {
        var counted = table.Rows.Where(row => row.Count is not null).ToList();
        DateOnly[] dates = [.. counted.Select(row => row.Date).Distinct().Order()];
        var varying = Rows.Where(table.Groups.Count, at => table.Rows.Any(row => row.Key[at] != table.Rows[0].Key[at]));
        var cells = (long)table.Rows.DistinctBy(row => string.Join('\0', row.Key)).Count() * dates.Length;
        return varying.Length == 0 || cells > MostFigures || cells == counted.DistinctBy(Cell).Count()
            ? table
            : new Absences(table, dates, varying).Filled(table.Values.Count - indicators, source);

        static (DateOnly, string) Cell(CountRow row) => (row.Date, string.Join('\0', row.Key));
    }

    private CountsTable Filled(int zeroed, Source source)
    {
        var (closed, opened) = (new List<Run>(), new List<Run>());
        for (var at = 1; at < dates.Length; at++)
        {
            var (ending, starting) = (runs.FindAll(run => run.Last == at - 1), runs.FindAll(run => run.First == at));
            closed.AddRange(Emptied(ending, starting, at - 1, at, dates.Length - 1));
            opened.AddRange(Emptied(starting, ending, at, at - 1, 0));
        }

        var empty = closed.SelectMany(run => Between(run, run.Last + 1, dates.Length))
            .Concat(opened.SelectMany(run => Between(run, 0, run.First)));
        var fewest = table.Rows.Min(row => row.Count);
        var omitted = fewest == 0 ? [] : runs.SelectMany(run => Omitted(run, showsFew: fewest <= 2)).ToHashSet();
        Report(
            closed.FindAll(run => !omitted.Contains((run, dates.Length - 1))),
            opened.FindAll(run => !omitted.Contains((run, 0))),
            [.. omitted.Select(cell => cell.Run).Distinct()],
            source);

        var zeros = empty.Union(omitted).ToLookup(cell => cell.Run, cell => cell.At);
        var blanks = zeros.SelectMany(own => own.Select(at => own.Key.Given[at])).OfType<CountRow>().ToHashSet();
        var added = from own in zeros
                    from at in own.Order()
                    let row = own.Key.Given[at] ?? own.Key.Given[at < own.Key.First ? own.Key.First : own.Key.Last]!
                    select row with
                    {
                        Date = dates[at],
                        Values = [.. row.Values.Select(
                            (value, column) => column < zeroed ? 0 : own.Key.Given[at] is null ? null : value)],
                        IsImplied = true,
                    };
        return table with { Rows = [.. table.Rows.Where(row => !blanks.Contains(row)), .. added] };

        static IEnumerable<(Run Run, int At)> Between(Run run, int from, int to) =>
            Enumerable.Range(from, to - from).Select(at => (run, at));
    }

    /// <summary>Of the groups that have a count on one date and none from the next, those that hold nobody.</summary>
    /// <param name="gone">The groups. Read backwards in time, those that open are gone too.</param>
    /// <param name="come">The groups whose counts begin as theirs end.</param>
    /// <param name="with">The date on which they have a count.</param>
    /// <param name="without">The date next to it, on which they have none.</param>
    /// <param name="end">The table's last date in that direction.</param>
    private List<Run> Emptied(List<Run> gone, List<Run> come, int with, int without, int end)
    {
        if (gone.Count == 0)
            return [];
        var (lost, gained) = (gone.Sum(run => run.Counts[with]!.Value), come.Sum(run => run.Counts[without]!.Value));
        var staying = runs.FindAll(run => run.Counts[with] is not null && run.Counts[without] is not null);
        var before = staying.Sum(run => run.Counts[with]!.Value);
        var after = staying.Sum(run => run.Counts[without]!.Value);
        var unexplained = lost - gained - (after - before);

        // The table's own total falls with those who have gone, and not with those who are only unreported.
        if (whole?.Counts[with] is { } total && whole.Counts[without] is { } next)
        {
            var inGaps = runs.Where(run => run.First <= Math.Min(with, without) && run.Last >= Math.Max(with, without))
                .Sum(run => (run.Counts[with] ?? 0) - (run.Counts[without] ?? 0)) - (before - after);
            return unexplained + inGaps - (total - next) <= lost / 2 ? gone : [];
        }

        var mayClose = gone.FindAll(run => MayClose(run, without));
        var slack = HandoverSlack * Math.Max(lost, gained);
        if (come.Count > 0 && Math.Abs(lost - gained) <= slack / 2 && !gone.Exists(run => IsArea(run, without)))
            return gone;
        var isLong = Math.Abs(end - with) > 1 && Math.Abs(Month.Of(dates[end]) - Month.Of(dates[with])) >= FewestMonths;
        return Math.Abs(unexplained) <= slack || (isLong && lost - gained <= LargestShare * (before + lost))
            ? mayClose
            : [];
    }

    /// <summary>
    /// A prison may close, with all its rows. A sex or a state whose rows end has only stopped being reported.
    /// </summary>
    private bool MayClose(Run run, int at)
    {
        bool IsLasting(int column) => PlaceColumns.IsLasting(table.Groups[column], run.Key[column]);
        var vanished = Array.FindAll(varying, column => ofLabel[(column, run.Key[column])][at] is null);
        var lasting = Array.FindAll(vanished, IsLasting);
        if (!ofPrisons)
            return lasting.Length == 0 && !varying.All(IsLasting);

        // A region goes with its only prison.
        var prison = varying.First(column => PlaceColumns.ListsPrisons(table.Groups[column]));
        return lasting.All(column =>
            runs.TrueForAll(other => other.Key[column] != run.Key[column] || other.Key[prison] == run.Key[prison]));
    }

    /// <summary>In a table of several states, one may stop reporting just as another of its size begins.</summary>
    private bool IsArea(Run run, int at) => !ofPrisons && varying.Length > 1 && varying.Any(
        column => PlaceColumns.ListsAreas(table.Groups[column]) && ofLabel[(column, run.Key[column])][at] is null);

    /// <summary>
    /// A table that never writes 0 leaves out the row of a small category when it has nobody. An empty cell means the
    /// same if the table shows counts of 1 or 2, and so does not hide small numbers.
    /// </summary>
    private IEnumerable<(Run Run, int At)> Omitted(Run run, bool showsFew)
    {
        var near = run.First;
        for (var at = 0; at < dates.Length; at++)
        {
            near = run.Counts[at] is null ? near : at;
            if (run.Counts[at] is null && (showsFew || run.Given[at] is null) && IsSmall(run, near, at))
                yield return (run, at);
        }
    }

    private bool IsSmall(Run run, int near, int at)
    {
        var sizes = varying.Select(column => ofLabel[(column, run.Key[column])]).Where(sums => sums[at] is null)
            .Select(sums => sums[near]).Append(run.Counts[near]);
        return everyone[at] >= (1 - LargestShare) * everyone[near]
            && sizes.All(size => size <= Math.Min(Few, SmallShare * everyone[near]));
    }

    private void Report(List<Run> closed, List<Run> opened, List<Run> omitted, Source source)
    {
        if (closed.Count + opened.Count > 0)
        {
            var first = closed.Count > 0 ? closed[0].Given[closed[0].Last] : opened[0].Given[opened[0].First];
            source.Warn(
                first!.Place.Line,
                "some counts do not run through the whole table."
                    + (closed.Count == 0 ? "" : $" Taken to have closed, and to hold nobody: {Named(closed, true)}.")
                    + (opened.Count == 0 ? "" : $" Taken to have held nobody before: {Named(opened, false)}."),
                "If their counts are only missing, add them. To confirm this reading, give them counts of 0.");
        }

        if (omitted.Count > 0)
        {
            source.Note("Small groups have no count on some dates, and are taken to have nobody then: "
                + $"{Phrase.Some(omitted.ConvertAll(Name), 5)}.");
        }
    }

    private string Named(List<Run> some, bool haveClosed) => Phrase.Some(
        [
            .. some.OrderByDescending(run => run.Counts[haveClosed ? run.Last : run.First]).Select(run => haveClosed
                ? $"{Name(run)} (last counted on {Day.Text(dates[run.Last])})"
                : $"{Name(run)} (first counted on {Day.Text(dates[run.First])})"),
        ],
        5);

    private string Name(Run run) => Phrase.Quote(string.Join('/', run.Key.Gather(varying)));

    /// <summary>One group's rows, by the table's dates.</summary>
    private sealed class Run
    {
        public Run(List<CountRow> rows, DateOnly[] dates)
        {
            (Key, Given) = (rows[0].Key, new CountRow?[dates.Length]);
            foreach (var row in rows)
            {
                if (Array.BinarySearch(dates, row.Date) is >= 0 and var at && Given[at]?.Count is null)
                    Given[at] = row;
            }

            Counts = Array.ConvertAll(Given, row => row?.Count);
            First = Array.FindIndex(Counts, count => count is not null);
            Last = Array.FindLastIndex(Counts, count => count is not null);
        }

        public string[] Key { get; }

        public CountRow?[] Given { get; }

        public double?[] Counts { get; }

        public int First { get; }

        public int Last { get; }
    }
}
