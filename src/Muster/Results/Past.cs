using Muster.Scenarios;

namespace Muster;

/// <summary>The population at each month's end before the origin, and at the origin.</summary>
/// <param name="Dates">The dates. A month is left out if a group with only counts has none in it.</param>
/// <param name="Population">The count on each, for a row of the layout.</param>
internal sealed record Past(DateOnly[] Dates, Func<int, double[]> Population)
{
    private const int MostYears = 10;

    /// <summary>Counted back to where the records and counts are complete. Null if that is less than a month.</summary>
    public static Past? Of(Projection projection, int years = MostYears)
    {
        var (records, layout) = (projection.Basis.Records, projection.Breakdowns.Layout);
        var origin = Day.ToDate(records.Origin);
        var complete = projection.Baseline.Model.Groups.Count > 0 ? records.ReleasesFrom - 1 : 0;
        var first = Month.Of(Day.ToDate(Math.Max(complete, Day.AddYears(records.Origin, -years))));
        if (first >= Month.Of(origin))
            return null;

        var ledger = History.From(first.LastDay.DayNumber, records, layout);
        var projectFile = projection.Plan.Settings.Place.File;
        var known = Rows.All(ledger.Timeline.Periods).ToHashSet();
        foreach (var (cell, rows) in projection.Basis.Counts.Levels.Rows.Index())
        {
            // A level that is only a stated number has been that number all along.
            var people = new double[ledger.Timeline.Periods + 1];
            var stated = rows is [var only] && only.Place.File is { } file && (file == "" || file == projectFile);
            Array.Fill(people, stated ? rows[0].Count!.Value : double.NaN);
            foreach (var row in rows.Where(row => row.Count is not null && Month.Of(row.Date) >= first))
                people[Month.Of(row.Date) - first] = row.Count!.Value;
            known.RemoveWhere(month => double.IsNaN(people[month]));
            ledger.AddCounted(cell, Array.ConvertAll(people, count => double.IsNaN(count) ? 0 : count));
        }

        int[] months = [.. known.Order()];
        return months.Length == 0 ? null : new Past(
            [.. ledger.Timeline.Ends.Gather(months).Select(Day.ToDate), origin],
            row => [.. ledger.Population(row).Gather(months), projection.Baseline.Ledger.Population(row)[0]]);
    }
}
