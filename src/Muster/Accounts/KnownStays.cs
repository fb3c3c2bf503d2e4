namespace Muster;

/// <summary>Every stay, past and projected, and the chance that each is inside on a day.</summary>
/// <param name="records">The records.</param>
/// <param name="prison">The stock that they are projected in; null for the past alone.</param>
/// <param name="cohorts">Its cohorts, as they turn out.</param>
internal sealed class KnownStays(Records records, Stock? prison, IReadOnlyList<Cohort> cohorts)
{
    public delegate void Visit(in Stay stay);

    public Records Records => records;

    /// <summary>Visits the stays that began by a day, and had not ended before another.</summary>
    public void Each(int first, int last, Visit visit, CancellationToken cancellation)
    {
        for (var record = 0; record < records.Count; record++)
        {
            var (admitted, released) = (records.Admitted[record], records.Released[record]);
            var isProjected = prison is not null && records.IsInside(record);
            if (released < first || admitted > last || records.Weight[record] == 0 || isProjected)
                continue;
            visit(new Stay
            {
                Record = record,
                Admitted = admitted,
                Born = Anniversary.Of(records.Born[record] is not Day.Missing and var born ? born : admitted),
                Weight = records.Weight[record],
                Length = records.IsInside(record) ? Length.Life : Length.Exactly(released - admitted),
                Observed = true,
            });
        }

        foreach (var cohort in cohorts.Where(cohort => cohort.Pattern.Span(cohort.Year).First <= last))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var batch in cohort.Batches(prison!.Context))
            {
                foreach (var stay in batch)
                {
                    // A table of lengths may backdate someone inside, who was still admitted when the record says.
                    var admitted = cohort.Year == 0 ? records.Admitted[stay.Record] : stay.Admitted;
                    if (admitted > last)
                        continue;
                    visit(stay with
                    {
                        Admitted = admitted,
                        Weight = stay.Weight * cohort.Scale,
                        Length = stay.Length.Shift(stay.Admitted - admitted),
                    });
                }
            }
        }
    }

    /// <summary>The chance that a stay has neither ended nor been cut short by death at the end of a day.</summary>
    public double Inside(in Stay stay, int day)
    {
        var (staying, start) = (stay.Length.Beyond(day - stay.Admitted), Math.Max(stay.Admitted, records.Origin));
        return staying == 0 || day <= start || prison?.Mortality is not { } mortality
            ? staying
            : staying * mortality.Of(stay, start).Alive(stay.Born, start, day);
    }

    /// <summary>Whether it is known on which day a stay ends, if that is by a given day.</summary>
    public bool IsCertain(in Stay stay, int day) =>
        day <= records.Origin || (stay.Length.IsExact && (stay.Observed || prison?.Mortality is null));
}
