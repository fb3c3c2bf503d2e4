using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>Sets up the arrivals <c>forecast</c> and <c>table</c>: each cell's admissions by month.</summary>
internal static class MonthlyArrivalsFit
{
    public static IArrivals Forecast(GroupPart part, ForecastArrivalsSettings settings)
    {
        part.Recent();
        var (records, traits) = (part.Records, part.Traits(settings.By));
        var end = Month.Of(Day.ToDate(records.Origin + 1));
        var months = Math.Clamp(end - Month.Of(Day.ToDate(records.AdmissionsFrom - 1)) - 1, 11, 12 * settings.History);
        var window = Window.Between((end - months).FirstDay.DayNumber, end.FirstDay.DayNumber - 1);
        var admitted = part.Members.Where(record => window.Contains(records.Admitted[record]))
            .GroupBy(record => CellTable.Key(traits.Select(trait => trait.CategoryOf(record))))
            .OrderBy(cell => cell.Key, StringComparer.Ordinal).ToList();
        if (admitted.Count == 0)
            return new NoArrivals();

        var cells = new CellTable(
            Array.ConvertAll(traits, trait => trait.Name),
            admitted.ConvertAll(cell => Array.ConvertAll(traits, trait => trait.CategoryOf(cell.First()))));
        string[] division = [.. cells.Names, .. part.Siblings.Select(one => $"{one.Where}"), $"{part.Where}"];
        var key = (part.Group, months, string.Join(' ', division));
        var forecasts = SeriesFits.Of(
            part.Fit,
            key,
            _ => new Panel(admitted.Select((own, cell) => new Member(cells[cell], Counted(own)))),
            settings,
            part.Fit.Timeline);
        return Admit(part, cells, (cell, month) => forecasts[cell].RateIn(month) * month.Days / Duration.DaysInMonth);

        // Months are made equally long, so that February's few days are not taken for a fall.
        Series Counted(IEnumerable<int> own)
        {
            var counts = new double[months];
            foreach (var record in own)
            {
                var month = Month.Of(Day.ToDate(records.Admitted[record]));
                counts[month - (end - months)] += records.Weight[record] * Duration.DaysInMonth / month.Days;
            }

            return new Series(end - months, Frequency.Monthly, counts.Select(count => Math.Round(count, 6)));
        }
    }

    public static IArrivals Table(GroupPart part, TableArrivalsSettings settings)
    {
        var all = part.Fit.Figures(settings.File, ["admissions", "count"]).OfGroup(part.Fit.Groups, part.Group)
            .By(settings.By);
        var file = all.Keep(part.Takes(all.Cells));
        var recent = Replay.Year(part.Records, part.Members, part.Recent(), part.Fit.Timeline);
        CellMixes.RefuseMissing(part, recent, file.Cells, file.Place);

        var last = all.Rows.Max(own => Month.Of(own[^1].Date));
        var byMonth = Array.ConvertAll(file.Rows, own => own.ToLookup(row => Month.Of(row.Date)));
        return Admit(part, file.Cells, (cell, wanted) =>
        {
            var month = settings.Repeat && wanted > last ? wanted - (wanted - last + 11) / 12 * 12 : wanted;
            return byMonth[cell][month].ToList() switch
            {
                [{ Count: { } people }] => people,
                [_, var second, ..] => throw new InputException(
                    second.Place, $"{month} has several rows{file.Cells.For(cell)}.", "Give one row a month."),
                _ when month > last => throw new InputException(
                    settings.File.Place,
                    $"{file.Name} ends in {last}, before the horizon, with no figure in {month}{file.Cells.For(cell)}.",
                    "Add the later months, shorten `horizon`, or set `repeat: yes`."),
                _ => throw file.Missing(cell, $"{month}"),
            };
        });
    }

    /// <summary>Admits fixed numbers, given for each whole month.</summary>
    private static IArrivals Admit(GroupPart part, CellTable cells, Func<int, Month, double> inMonth)
    {
        var (timeline, smooth) = (part.Fit.Timeline, ((MonthlyArrivalsSettings)part.Settings).Smooth);
        var people = Array.ConvertAll(Rows.All(cells.Count), cell =>
        {
            var byPeriod = Array.ConvertAll(
                Rows.All(timeline.Periods + 1),
                period => period == 0 ? 0 : inMonth(cell, timeline.MonthOf(period)) * timeline.ShareOfMonth(period));
            return smooth ? MonthlyArrivals.Smooth(byPeriod, timeline) : byPeriod;
        });

        // An exception need not follow the cells' columns, and then only its own records are like it.
        var own = part.Siblings.Any(other => !cells.Settles(other.Where))
            && Replay.Year(part.Records, part.Members, part.Recent(), timeline) is [_, ..] recent ? recent : null;
        var mixes = CellMixes.Of(
            part, cells, new Inflow(own ?? part.RecentOfGroup(), Array.ConvertAll(people, cell => cell.Sum())));
        return new MonthlyArrivals(CellMixes.Monthly(mixes, timeline), _ => people);
    }
}
