using System.Collections.Immutable;

namespace Muster.Estimation;

/// <summary>
/// Weighted records that stand in for totals, so that everything which works on records works on them too. They have
/// exactly the totals' counts, admissions and exits. The people inside are what each day's admissions would leave if
/// everyone had the same chance of release. The rest are paired first in, first out, which keeps the records few.
/// </summary>
internal sealed class StandIns
{
    /// <summary>
    /// The flows of a month fall on so many days, divided by the mean stay: on every day for 50 days.
    /// </summary>
    private const double Fineness = 1_500;
    private const int FewestDaysInMonth = 4;

    /// <summary>
    /// Up to so many cells, the last year's flows fall on every day, since the future's are like them.
    /// </summary>
    private const int MostDailyCells = 300;

    /// <summary>The people who were inside before the first period are given so many dates of admission.</summary>
    private const int OpeningDates = 200;
    private const double LongestServed = 60 * Duration.DaysInYear;
    private const double Nobody = 1e-9;

    private readonly BalancedFlows totals;
    private readonly List<(int Cell, int Admitted, int Released, double Weight, Passage Passage)> stays = [];

    private StandIns(BalancedFlows totals) => this.totals = totals;

    public static Records For(BalancedFlows totals)
    {
        var made = new StandIns(totals);
        for (var cell = 0; cell < totals.Cells.Count; cell++)
            made.Add(cell);
        if (made.stays.Count == 0)
            throw new InputException(new Place(totals.Name), "every figure is 0, so there is nobody to project.");

        int[] cells = [.. made.stays.Select(stay => stay.Cell)];
        var numbered = totals.Cells.With(Records.CellOfTotals, cell => $"{cell}");
        T[] All<T>(T value) => Array.ConvertAll(cells, _ => value);
        return new Records
        {
            Origin = totals.Ends[^1],
            Admissions = new Coverage(totals.Ends[0] + 1),
            Releases = new Coverage(totals.Ends[0] + 1),
            Admitted = [.. made.stays.Select(stay => stay.Admitted)],
            Released = [.. made.stays.Select(stay => stay.Released)],
            Weight = [.. made.stays.Select(stay => stay.Weight)],
            Passages = [.. made.stays.Select(stay => stay.Passage)],
            Born = All(Day.Missing),
            Sentence = All(double.NaN),
            Credit = All(0.0),
            Scheduled = All(Day.Missing),
            Died = All(false),
            PlaceOf = record => totals.Figures[cells[record]].Place,
            Attributes =
                numbered.Names.ToImmutableDictionary(name => name, name => (Column)numbered.Find(name)!.Take(cells)),
        };
    }

    private void Add(int cell)
    {
        var figures = totals.Figures[cell];
        var (entries, exits) = (Opening(figures), new List<Movement>());
        var staying = new List<(int Entries, double Share)>();
        var inside = figures.Population[0];
        var daysInMonth = Math.Max(FewestDaysInMonth, Math.Ceiling(Fineness / MeanStay(figures, totals.Ends.Length)));
        for (var period = 1; period < totals.Ends.Length; period++)
        {
            var isRecent = totals.Ends[period] > totals.Ends[^1] - 366 && totals.Cells.Count <= MostDailyCells;
            var (came, gone) = (figures.Admissions[period], Math.Max(0, figures.Exits(period)));
            var (joined, moved) = (
                figures.TransfersIn[period] + gone - figures.Exits(period),
                figures.TransfersOut[period]);
            foreach (var (day, share) in Days(period, isRecent ? 31 : daysInMonth))
            {
                // Those already inside leave first, and the day's own admissions only if there are too few.
                var (leaving, earlier) = (share * (gone + moved), Math.Min(inside, share * (gone + moved)));
                Release(earlier);
                entries.AddRange(new(day, share * came, Passage.None), new(day, share * joined, Passage.In));
                inside += share * (came + joined);
                Release(leaving - earlier);
                exits.AddRange(new(day, share * gone, Passage.None), new(day, share * moved, Passage.Out));
            }
        }

        var left = 1.0;
        for (var (entry, step) = (entries.Count - 1, staying.Count - 1); entry >= 0; entry--)
        {
            for (; step >= 0 && staying[step].Entries > entry; step--)
                left *= staying[step].Share;
            Keep(cell, entries[entry], new Movement(Day.Never, left * entries[entry].People, Passage.None));
            entries[entry] = entries[entry] with { People = (1 - left) * entries[entry].People };
        }

        Pair(cell, entries, exits);

        void Release(double people)
        {
            staying.Add((entries.Count, inside > 0 ? Math.Max(0, 1 - people / inside) : 1));
            inside = Math.Max(0, inside - people);
        }
    }

    private void Pair(int cell, List<Movement> entries, List<Movement> exits)
    {
        var next = 0;
        foreach (var exit in exits)
        {
            for (var owed = exit.People; owed > Nobody && next < entries.Count && entries[next].Day <= exit.Day;)
            {
                var people = Math.Min(owed, entries[next].People);
                Keep(cell, entries[next], exit with { People = people });
                (owed, entries[next]) = (owed - people, entries[next] with { People = entries[next].People - people });
                next += entries[next].People <= 0 ? 1 : 0;
            }
        }
    }

    private void Keep(int cell, Movement entry, Movement exit)
    {
        if (exit.People > Nobody)
            stays.Add((cell, entry.Day, exit.Day, exit.People, entry.Passage | exit.Passage));
    }

    /// <summary>
    /// Some days of each month of a period, each in the middle of the share of the period that it takes.
    /// </summary>
    private IEnumerable<(int Day, double Share)> Days(int period, double inMonth)
    {
        var (first, last) = (totals.Ends[period - 1] + 1, totals.Ends[period]);
        for (var month = Month.Of(Day.ToDate(first)); month.FirstDay.DayNumber <= last; month += 1)
        {
            var count = (int)Math.Min(inMonth, month.Days);
            for (var at = 0; at < count; at++)
            {
                yield return (
                    month.FirstDay.DayNumber + (int)((at + 0.5) * month.Days / count),
                    (double)month.Days / count / (last - first + 1));
            }
        }
    }

    /// <summary>The first count's people, who have served an exponential time with the first year's mean.</summary>
    private List<Movement> Opening(BalancedCell figures)
    {
        var mean = MeanStay(figures, 1 + Math.Max(1, totals.Ends.Count(end => end <= totals.Ends[0] + 366) - 1));
        return
        [
            .. from at in Enumerable.Range(0, OpeningDates)
               let served = Math.Min(LongestServed, -mean * Math.Log((at + 0.5) / OpeningDates))
               select new Movement(totals.Ends[0] - (int)served, figures.Population[0] / OpeningDates, Passage.None),
        ];
    }

    /// <summary>By Little's law, over the periods before the given one.</summary>
    private double MeanStay(BalancedCell figures, int before)
    {
        var periods = Rows.All(before)[1..];
        var days = periods.Sum(at =>
            (figures.Population[at - 1] + figures.Population[at]) / 2 * (totals.Ends[at] - totals.Ends[at - 1]));
        var exits = periods.Sum(at => Math.Max(0, figures.Exits(at)) + figures.TransfersOut[at]);
        return exits > 0 ? Math.Clamp(days / exits, 1, LongestServed) : LongestServed;
    }

    private readonly record struct Movement(int Day, double People, Passage Passage);
}
