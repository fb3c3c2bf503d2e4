namespace Muster.Estimation;

/// <summary>
/// The admissions that really followed a past origin, each on its own day: the historical check of Illinois SPAC
/// (2018). Only a backtest's records hold any.
/// </summary>
internal sealed class KnownArrivals(Records records, int[] members) : IArrivals
{
    public IEnumerable<Intake> Project(Timeline timeline) =>
        from record in members
        where records.Admitted[record] > timeline.Origin
        let year = (timeline.PeriodOf(records.Admitted[record]) + 11) / 12
        let date = Anniversary.Of(records.Admitted[record]).Later(1 - year)
        group new Entrant(record, date, records.Weight[record]) by year into admitted
        orderby admitted.Key
        select new Intake([.. admitted], admitted.Key, 1);
}
