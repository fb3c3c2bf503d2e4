namespace Muster.Estimation;

/// <summary>Counts the past from the evidence alone.</summary>
/// <param name="evidence">The records and the counts.</param>
/// <param name="layout">The categories.</param>
internal sealed class PastCensus(Evidence evidence, Layout layout)
{
    private readonly Records records = evidence.Records;

    /// <summary>The first day to give, with the flows after it; null for all days and no flows.</summary>
    public DateOnly? Since { get; init; }

    /// <summary>
    /// Each row's count at the origin, where a model may have brought an older count up to it. By default it is the
    /// people inside and the latest counts.
    /// </summary>
    public Ledger? AtOrigin { get; init; }

    /// <summary>
    /// The population at the origin, and at each month's end back to where the records and counts are complete. A month
    /// is left out if a group with only counts has none in it.
    /// </summary>
    public Headcounts Count(IEnumerable<int> rows, int years)
    {
        var origin = Day.ToDate(records.Origin);
        var hasStays = evidence.Members.Any(members => members.Any(record => records.Weight[record] > 0));
        var first = Month.Of(Day.ToDate(
            Math.Max(hasStays ? records.ReleasesFrom - 1 : 0, Day.AddYears(records.Origin, -years))));
        var start = first < Month.Of(origin) ? first : Month.Of(origin) - 1;
        var ledger = History.From(start.LastDay.DayNumber, records, layout);
        var last = ledger.Timeline.Periods;
        var known = Rows.All(start == first ? last : 0).ToHashSet();
        known.RemoveWhere(month => evidence.Totals?.Counted.Contains(ledger.Timeline.Ends[month]) == false);
        foreach (var (cell, own) in evidence.Counts.Levels.Rows.Index())
        {
            var people = ByMonth(own, start, last);
            known.RemoveWhere(month => double.IsNaN(people[month]));
            ledger.AddCounted(cell, Array.ConvertAll(people, count => double.IsNaN(count) ? 0 : count));
        }

        var moves = Since?.DayNumber is { } since
            && records.Recorded > 0 && records.ReleasesFrom <= since + 1 && since < records.Origin
                ? History.From(since, records, layout)
                : null;
        var counts = new Headcounts();
        foreach (var row in rows)
        {
            // Housing depends on the time left, which the records do not give for those who are still inside.
            var people = layout.IsByHousing(row)
                ? [.. Enumerable.Repeat(double.NaN, last + 1)]
                : ledger.Population(row);
            foreach (var month in known.Order())
                Add(row, ledger.Timeline.Ends[month], people[month]);
            Add(row, records.Origin, AtOrigin?.Population(row)[0] ?? people[last]);
        }

        if (moves is not null)
            AddSurvivors(counts, [.. rows], moves.Timeline);
        return counts;

        void Add(int row, int day, double people)
        {
            var count = new Headcount(people, moves?[row][moves.Timeline.PeriodOf(day)]);
            if (!(day < Since?.DayNumber))
                counts.Add(layout.Categories[row], Day.ToDate(day), count);
        }
    }

    /// <summary>People change their age band, and totals have no stays of their own, so those get none.</summary>
    private void AddSurvivors(Headcounts counts, HashSet<int> rows, Timeline timeline)
    {
        var (width, leaving) = (timeline.Periods + 2, new Dictionary<int, double[][]>());
        for (var record = 0; record < records.Count && !records.StandForTotals; record++)
        {
            var (came, left) =
                (timeline.PeriodOf(records.Admitted[record]), timeline.PeriodOf(records.Released[record]));
            foreach (var row in left > 0 ? layout.SteadyRows(layout.CellOf(record)) : [])
            {
                if (!rows.Contains(row))
                    continue;
                if (!leaving.TryGetValue(row, out var own))
                    leaving[row] = own = Array.ConvertAll(Rows.All(width - 1), _ => new double[width]);
                own[came][came] += records.Weight[record];
                own[came][left] -= records.Weight[record];
            }
        }

        foreach (var (row, own) in leaving)
        {
            foreach (var month in own)
            {
                for (var period = 1; period < width; period++)
                    month[period] += month[period - 1];
            }

            counts.Survivors[layout.Categories[row]] = new Survivors(Day.ToDate(timeline.Origin), own);
        }
    }

    /// <summary>A cell's count in each month, and its latest in the last. NaN is not known.</summary>
    private double[] ByMonth(CountRow[] rows, Month start, int last)
    {
        // A level that is only a stated number has been that number all along.
        var people = new double[last + 1];
        Array.Fill(people, evidence.Counts.IsStated(rows) ? rows[0].Count!.Value : double.NaN);
        foreach (var row in rows.Where(row => row.Count is not null && Month.Of(row.Date) >= start))
            people[Month.Of(row.Date) - start] = row.Count!.Value;
        people[last] = rows.Last(row => row.Count is not null).Count!.Value;
        return people;
    }
}
