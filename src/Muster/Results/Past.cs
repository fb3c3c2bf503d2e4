using Muster.Scenarios;

namespace Muster;

/// <summary>The population at each month's end before the origin, and at the origin.</summary>
/// <param name="Dates">The dates.</param>
/// <param name="Population">The count on each, for a row of the layout.</param>
internal sealed record Past(DateOnly[] Dates, Func<int, double[]> Population)
{
    private const int MostYears = 10;

    /// <summary>Counted from the records, back to where they are complete. Null if that is less than a month.</summary>
    public static Past? Of(Projection projection, int years = MostYears)
    {
        var records = projection.Basis.Records;
        var origin = Day.ToDate(records.Origin);
        var first = Month.Of(Day.ToDate(Math.Max(records.ReleasesFrom - 1, Day.AddYears(records.Origin, -years))));
        if (first >= Month.Of(origin))
            return null;

        var ledger = History.From(first.LastDay.DayNumber, records, projection.Breakdowns.Layout);
        return new Past([.. ledger.Timeline.Ends[..^1].Select(Day.ToDate), origin], ledger.Population);
    }
}
