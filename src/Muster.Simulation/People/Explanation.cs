namespace Muster.Simulation;

/// <summary>One record's release date, step by step, by the same calls that the census makes.</summary>
internal sealed class Explanation(Stock stock, int record, Outcome outcome)
{
    private const int MostListed = 6;

    private readonly Records records = stock.Records;

    public IEnumerable<string> Steps()
    {
        Change[] changes = [.. outcome.Law, .. outcome.Proposed];
        return
        [
            .. Method(),
            .. records.IsInside(record) ? Inside(changes) : Ended(),
            .. Replayed([.. outcome.Credits.Where(credit => credit.MayReach(record)), .. changes]),
        ];
    }

    /// <summary>The ways in which the stay may end under every change; none if it ended before the origin.</summary>
    public List<Stay> Ways()
    {
        var stays = new List<Stay>();
        if (!records.IsInside(record))
            return stays;
        stock.RuleFor(record).AddInside(records, stock.Person(record, 1), stays);
        foreach (var change in outcome.Law.Concat(outcome.Proposed))
            Apply(change, stays);
        return stays;
    }

    private static string Describe(List<Stay> stays)
    {
        var everyone = stays.Sum(stay => stay.Weight);
        var ways = stays.GroupBy(
            stay => (stay.Length, stay.Review?.Earliest(stay)),
            (_, same) => same.First() with { Weight = same.Sum(one => one.Weight) / everyone })
            .OrderBy(stay => stay.Length.Shortest)
            .ToList();
        return ways.Count == 1 ? When(ways[0])
            : ways.Count <= MostListed && ways.Count(way => !way.Length.IsExact) <= 1
                ? string.Join("; ", ways.Select(way => $"{When(way)} ({Percent(way.Weight)})"))
            : Middle(share => Quantile(ways, share), ways[0].Admitted);
    }

    private static string When(Stay stay) =>
        stay.Review?.Earliest(stay) is < Day.Never and var first
            ? $"at a parole hearing from {Date(stay.Admitted, first)} on"
            + (stay.Length.IsLife ? "" : $", and by {Date(stay.Admitted, stay.Length.Shortest)} at the latest")
        : stay.Length.IsLife ? "none, as the stay lasts until death"
        : stay.Length.IsExact ? Date(stay.Admitted, stay.Length.Shortest)
        : Middle(stay.Length.Quantile, stay.Admitted);

    private static string Middle(Func<double, int> quantile, int admitted) =>
        $"as likely as not by {Date(admitted, quantile(0.5))}, and eight times in ten between "
        + $"{Date(admitted, quantile(0.1))} and {Date(admitted, quantile(0.9))}";

    public static int Quantile(List<Stay> ways, double share) =>
        Length.Quantile(share, 0, Day.Never, days => ways.Sum(way => way.Weight * way.Length.Beyond(days)));

    private static string Date(int admitted, int days) =>
        admitted + days > DateOnly.MaxValue.DayNumber ? "never" : Day.Text(admitted + days);

    private static string Percent(double chance) => $"{Phrase.Number(Math.Round(100 * chance, 1))}%";

    private IEnumerable<string> Method()
    {
        var rule = stock.RuleFor(record);
        var exception = rule.Exception is null ? "" : $", under the exception for {rule.Exception}";
        return
        [
            $"Admitted on {Day.Text(records.Admitted[record])}. "
            + $"In the group \"{stock.GroupOf(record).Name}\"{exception}.",
            .. rule.Method.Lacks(record) is { } lack ? [$"The record has {lack}."] : rule.Method.Explain(record),
        ];
    }

    private IEnumerable<string> Ended()
    {
        var (method, stays) = (stock.RuleFor(record).Method, new List<Stay>());
        if (method.Lacks(record) is null)
        {
            method.Add(stock.Person(record, 1), stays);
            yield return $"By this method, release: {Describe(stays)}.";
        }

        yield return records.HasEnded(record)
            ? $"In fact the stay ended on {Day.Text(records.Released[record])}, before the projection starts."
            : "The stay had ended by the origin, on a day that the files do not give.";
    }

    private IEnumerable<string> Inside(Change[] changes)
    {
        var (rule, stays) = (stock.RuleFor(record), new List<Stay>());
        var served = Phrase.Count(records.Origin - records.Admitted[record], "day");
        yield return rule.AddInside(records, stock.Person(record, 1), stays) switch
        {
            HeadStart.Scheduled => "The record gives a scheduled release after the origin, which is used instead.",
            HeadStart.Overdue => $"Overdue, with {served} served at the origin: assumed to {rule.Overdue.Assumption}.",
            _ => $"Inside at the origin with {served} served, so only longer stays are possible.",
        };
        yield return $"Release: {Describe(stays)}.";
        foreach (var change in changes)
            yield return Apply(change, stays);
        if (outcome.Reviewer is { } board && stays.Exists(stay => stay.Review is not null))
        {
            stays = stays.ConvertAll(stay => board.Resolve(stay));
            var inside = stays.Sum(stay => stay.Weight * stay.Length.Beyond(stock.Timeline.LastDay - stay.Admitted));
            yield return $"Allowing for any queue at the board, and deaths apart, the chance of release by "
                + $"{Day.Text(stock.Timeline.LastDay)} is {Percent(1 - inside)}.";
        }

        if (stock.Mortality is not null && !stays.TrueForAll(stay => stay.Observed))
            yield return Death(stays);
    }

    /// <summary>A change for new admissions reaches a record only through the future ones modelled on it.</summary>
    private IEnumerable<string> Replayed(Change[] changes)
    {
        var reaching = Array.FindAll(
            changes, change => change.Reach.New && change.Lever.ActsOnStays && change.Reach.Where.MayHold(record));
        if (reaching.Length == 0)
            yield break;

        var first = Math.Min(reaching.Max(change => change.Reach.FirstAdmission), stock.Timeline.LastDay - 365);
        var admissions = from cohort in stock.Cohorts.Where(cohort => cohort.Year > 0).OrderBy(cohort => cohort.Year)
                         from batch in cohort.Batches(stock.Context, other => other == record)
                         from person in batch.GroupBy(stay => stay.Person)
                         where person.First().Admitted >= first
                         select person.ToList();
        if (admissions.FirstOrDefault() is not { } stays)
            yield break;

        yield return $"Future admissions are modelled on this record. For one on {Day.Text(stays[0].Admitted)}, "
            + $"release: {Describe(stays)}.";
        foreach (var change in reaching.TakeWhile(_ => stays.Count > 0))
            yield return Apply(change, stays);
    }

    /// <summary>Makes a change to the stays, and says what it did.</summary>
    private string Apply(Change change, List<Stay> stays)
    {
        var (before, people, name) = (stays.ToArray(), stays.Sum(stay => stay.Weight), Phrase.Quote(change.Name));
        var touches = new Touches(stock.Context);
        if (change.Lever is DriverLever { Driver: Driver.Hearings or Driver.ReleaseChance }
            && stays.Exists(stay => stay.Review is not null))
        {
            return $"The change {name} acts on the parole board from {Day.Text(change.Reach.From)}.";
        }

        if (change.Lever.ActsOnStays)
            change.Apply(stays, new Moves(stock.Context) { Touches = touches });
        var (admitted, rows) = (stays.Sum(stay => stay.Weight) / people, RowsTaken(change, before));
        name += rows.Count == 0 ? "" : $" ({string.Join(", ", rows.Select(row => row.Place))})";
        return touches.People.Sum() == 0 ? $"The change {name} does not move this release{WhyNot(change, before)}."
            : rows.Select(row => row.Lever).DefaultIfEmpty(change.Lever).All(lever => lever is AdmissionsLever or null)
                ? $"After the change {name}, {Percent(admitted)} as many are admitted."
            : $"After the change {name}, release: {Describe(stays)}.";
    }

    /// <summary>The rows of a change's table that the stays take.</summary>
    private List<TableRow> RowsTaken(Change change, Stay[] stays)
    {
        if (change.Lever is not TableLever table || !change.Reach.Where.MayHold(record))
            return [];
        List<Stay> reached = [.. stays.Where(stay => change.Reach.UptakeOn(stay.Admitted) > 0)];
        change.Reach.Where.Sift(reached, change.Reach.From, []);
        return
        [
            .. table.Sorted(reached, change.Reach.From).Select(own => table.Rows.ElementAtOrDefault(own.Row))
                .OfType<TableRow>(),
        ];
    }

    private string WhyNot(Change change, Stay[] stays)
    {
        var (reach, admitted) = (change.Reach, stays[0].Admitted);
        var longest = stays.Max(stay => stay.Length.Longest);
        return change.Lever is DriverLever ? $": it acts on `{change.Lever.Key}`, not on any one stay"
            : change.Lever is CaseloadLever own ? $": it acts on the caseload \"{own.Caseload}\""
            : !reach.Where.MayHold(record) ? ": the record does not meet its `where`"
            : change.Lever is AdmissionsLever && admitted <= records.Origin ? ": it acts on admissions to come"
            : admitted < reach.FirstAdmission && !reach.Current
                ? $": it covers people admitted from {Day.Text(reach.FirstAdmission)}"
            : admitted >= reach.From && !reach.New ? $": it covers people admitted before {Day.Text(reach.From)}"
            : admitted > reach.LastAdmission ? $": it covers people admitted until {Day.Text(reach.LastAdmission)}"
            : admitted < reach.From && admitted + longest <= reach.From
                ? $": the stay is over by {Day.Text(reach.From)}"
            : reach.Reflected(records, stays[0]) > 0 ? ": the record is taken to show it already"
            : change.Lever is TableLever && RowsTaken(change, stays).Count == 0 ? ": no row of its table is for it"
            : "";
    }

    private string Death(List<Stay> stays)
    {
        var tally = new Tally(stock.TotalLayout, stock.Timeline, stock.Mortality);
        stays.ForEach(stay => tally.Add(stay));
        var chance = tally.Close()[0].ToArray().Sum(flows => flows.Deaths);
        var age = records.Born[record] == Day.Missing ? "Taken to be aged" : "Aged";
        return $"{age} {stays[0].Born.AgeOn(records.Origin)} at the origin. The chance of dying inside by "
            + $"{Day.Text(stock.Timeline.LastDay)} is {Percent(chance)}.";
    }
}
