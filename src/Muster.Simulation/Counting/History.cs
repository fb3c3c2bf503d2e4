namespace Muster.Simulation;

/// <summary>Counts the past from the records, by the same rules as the future.</summary>
internal static class History
{
    /// <summary>
    /// The count from a past day to the end of the origin's month, where it is the count at the origin. It is true only
    /// from the day on which the releases are complete.
    /// </summary>
    public static Ledger From(int day, Records records, Layout layout)
    {
        var start = Day.ToDate(day);
        var timeline = new Timeline(start, Month.Of(Day.ToDate(records.Origin)) - Month.Of(start));
        var tally = new Tally(layout, timeline, mortality: null);
        foreach (var record in layout.ByCell(Rows.Where(records.Count, record => records.Released[record] > day)))
        {
            tally.Add(new Stay
            {
                Record = record,
                Admitted = records.Admitted[record],
                Born = Anniversary.Of(records.Born[record] is not Day.Missing and var born ? born : day),
                Weight = records.Weight[record],
                Length = records.IsInside(record)
                    ? Length.Life
                    : Length.Exactly(records.Released[record] - records.Admitted[record]),
            });
        }

        var ledger = tally.Close();
        foreach (var (record, passage) in (records.Passages ?? []).Index())
        {
            if (passage.HasFlag(Passage.In) && records.Admitted[record] > day)
                ledger.AsTransfers(record, timeline.PeriodOf(records.Admitted[record]), records.Weight[record], 0);
            if (passage.HasFlag(Passage.Out) && records.Released[record] > day)
                ledger.AsTransfers(record, timeline.PeriodOf(records.Released[record]), 0, records.Weight[record]);
        }

        return ledger;
    }
}
