namespace Muster;

/// <summary>Which past origins a project can be run from.</summary>
internal sealed class Origins(Reruns reruns)
{
    private const int MostUsual = 8;

    private static readonly int FirstDay = new DateOnly(1800, 1, 1).DayNumber;

    private DateOnly Last => reruns.Settings.Origin;

    /// <summary>Totals can be run only from the days on which they have a count; null for any other data.</summary>
    private int[]? Counted => reruns.Settings.Data.HasOnlyTotals
        ? field ??= [.. reruns.Present().Evidence.Totals!.Counted.Order()]
        : null;

    /// <summary>A month's end stays one, whatever the leap years do.</summary>
    public static DateOnly YearsBefore(DateOnly date, int years) =>
        date == Month.Of(date).LastDay ? (Month.Of(date) - 12 * years).LastDay : date.AddYears(-years);

    /// <summary>Whether the files do not say from when they are complete, and show under a year of releases.</summary>
    public static bool IsDoubtful(Projection projection) =>
        projection.Evidence.Records is { Count: > 0 } records && records.Releases == default
        && records.ReleasesFrom > Day.AddYears(records.Origin, -1) + Duration.DaysInMonth;

    /// <summary>
    /// The project at month ends a year apart, going back from a year before its origin for as long as it can be run.
    /// A history too short for that gives the earliest month's end that works.
    /// </summary>
    public IEnumerable<Projection> Usual(int months)
    {
        if (reruns.Settings.Data is { Population: [var roster], Exits: [] })
        {
            throw new InputException(
                roster.Place,
                "one roster has no past to test on, since it lacks everyone who has left.",
                "Add a file of `exits`. Or backtest a project of your `flows` alone.");
        }

        var (end, any) = ((Month.Of(Last.AddDays(1)) - 1).LastDay, false);
        for (var years = 1; years <= MostUsual; years++)
        {
            if (Counted?.Contains(YearsBefore(end, years).DayNumber) == false)
                continue;
            if (new Findings().Try(() => reruns.At(YearsBefore(end, years), months)) is not { } projection
                || (any && IsDoubtful(projection)))
            {
                break;
            }

            any = true;
            yield return projection;
        }

        if (any)
            yield break;
        var first = Month.Of(Earliest()).LastDay;
        yield return first < end ? At(first, months) : throw new InputException(
        [
            new Problem(
                reruns.Settings.Data.Place,
                $"the history is too short to backtest: the earliest origin that would work is {Day.Text(Earliest())}, "
                + "and a backtest needs a month's end after its origin.",
                "Add a year or more of earlier data. "
                + $"This is why {Day.Text(YearsBefore(end, 1))} cannot be an origin:"),
            .. Refusal(YearsBefore(end, 1)),
        ]);
    }

    /// <summary>The project at an origin that the user chose.</summary>
    public Projection At(DateOnly origin, int months)
    {
        if (origin > Last)
        {
            throw new InputException(
                default,
                $"the origin {Day.Text(origin)} is after the project's own, {Day.Text(Last)}, the last day with data.",
                "Choose an earlier one.");
        }

        try
        {
            return reruns.At(origin, months);
        }
        catch (InputException refusal)
        {
            var earliest = Earliest();
            var monthEnd = Month.Of(earliest).LastDay;
            var problem = origin >= earliest
                ? new Problem(default, $"the project cannot be run from the origin {Day.Text(origin)}.")
                : new Problem(
                    default,
                    $"the origin {Day.Text(origin)} is too early for the data.",
                    $"The earliest that would work is {Day.Text(earliest)}"
                    + (monthEnd == earliest || monthEnd > Last ? "." : $", or {Day.Text(monthEnd)} at a month's end."));
            throw new InputException([problem, .. refusal.Problems]);
        }
    }

    private IReadOnlyList<Problem> Refusal(DateOnly origin)
    {
        try
        {
            reruns.At(origin, 1);
            return [];
        }
        catch (InputException refusal)
        {
            return refusal.Problems;
        }
    }

    /// <summary>By trial, since any method may have needs of its own: back in doubling steps, then by halves.</summary>
    private DateOnly Earliest()
    {
        if (Counted is { } days)
            return Day.ToDate(days.FirstOrDefault(Works, Last.DayNumber));
        var (works, step) = (Last.DayNumber, 256);
        for (; works - step > FirstDay && Works(works - step); step *= 2)
            works -= step;
        for (step /= 2; step > 0; step /= 2)
            works -= works - step > FirstDay && Works(works - step) ? step : 0;
        return Day.ToDate(works);

        bool Works(int day) => reruns.TryInTotal(Day.ToDate(day), 1) is not null;
    }
}
