using Muster.Drivers;
using Muster.Forecasting;
using Muster.Modelling;

namespace Muster.Settings;

/// <summary>A method that gives each cell's admissions month by month.</summary>
internal abstract class MonthlyArrivalsSettings : RecentArrivalsSettings
{
    [Setting("The columns whose values make a cell. A cell with no recent admission borrows, dropping the last.")]
    public ColumnName[] By { get; set; } = [];

    [Setting("Whether to take the centred 12-month average of the admissions, which leaves them no season.")]
    public bool Smooth { get; set; }

    public override bool HasSeason => !Smooth;

    /// <summary>Admits fixed numbers, given for each whole month.</summary>
    protected IArrivals Admit(Part part, CellTable cells, Func<int, Month, double> inMonth)
    {
        var timeline = part.Basis.Timeline;
        var people = Array.ConvertAll(Rows.All(cells.Count), cell =>
        {
            var byPeriod = Array.ConvertAll(
                Rows.All(timeline.Periods + 1),
                period => period == 0 ? 0 : inMonth(cell, timeline.MonthOf(period)) * timeline.ShareOfMonth(period));
            return Smooth ? MonthlyArrivals.Smooth(byPeriod, timeline) : byPeriod;
        });

        // An exception need not follow the cells' columns, and then only its own records are like it.
        var own = part.Siblings.Any(other => !cells.Settles(other.Where))
            && Replay.Year(part.Records, part.Members, Recent(part), timeline) is [_, ..] recent ? recent : null;
        var mixes = CellMixes.Of(
            part, cells, new Inflow(own ?? RecentOfGroup(part), Array.ConvertAll(people, cell => cell.Sum())));
        return new MonthlyArrivals(CellMixes.Monthly(mixes, timeline), _ => people);
    }
}

[Method("forecast", "Each cell's monthly admissions are forecast as a series (Ministry of Justice, 2016).")]
internal sealed class ForecastArrivalsSettings : MonthlyArrivalsSettings, ISeriesSettings
{
    [Setting(ISeriesSettings.AboutModel)]
    public Word Model { get; set; } = ISeriesSettings.Auto;

    [Setting(ISeriesSettings.AboutLog)]
    public bool Log { get; set; }

    [Setting("How many years of past admissions to fit, where the files hold so many.", Min = 1, Max = 100)]
    public int History { get; set; } = 10;

    public override void Check(Findings findings) => findings.Try(((ISeriesSettings)this).Parse);

    public override IArrivals Build(Part part)
    {
        Recent(part);
        var (records, traits) = (part.Records, part.Traits(By));
        var end = Month.Of(Day.ToDate(records.Origin + 1));
        var months = Math.Clamp(end - Month.Of(Day.ToDate(records.AdmissionsFrom - 1)) - 1, 11, 12 * History);
        var window = Simulation.Window.Between((end - months).FirstDay.DayNumber, end.FirstDay.DayNumber - 1);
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
        var forecasts = Outlook.Of(
            part.Basis,
            key,
            _ => new Panel(admitted.Select((own, cell) => new Member(cells[cell], Counted(own)))),
            this,
            part.Basis.Timeline);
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
}

[Method("table", "The admissions of each future month are your own figures.")]
internal sealed class TableArrivalsSettings : MonthlyArrivalsSettings
{
    [Setting("The figures: date, the columns in `by`, admissions.", Required = true)]
    public CountsSettings File { get; set; } = null!;

    [Setting("Whether the file's last 12 months are repeated up to the horizon.")]
    public bool Repeat { get; set; }

    public override IArrivals Build(Part part)
    {
        var all = CellFile.Read(part.Basis, File, ["admissions", "count"]).OfGroup(part.Basis, part.Group).By(By);
        var file = all.Keep(part.Takes(all.Cells));
        var recent = Replay.Year(part.Records, part.Members, Recent(part), part.Basis.Timeline);
        CellMixes.RefuseMissing(part, recent, file.Cells, file.Place);

        var last = all.Rows.Max(own => Month.Of(own[^1].Date));
        var byMonth = Array.ConvertAll(file.Rows, own => own.ToLookup(row => Month.Of(row.Date)));
        return Admit(part, file.Cells, (cell, wanted) =>
        {
            var month = Repeat && wanted > last ? wanted - (wanted - last + 11) / 12 * 12 : wanted;
            return byMonth[cell][month].ToList() switch
            {
                [{ Count: { } people }] => people,
                [_, var second, ..] => throw new InputException(
                    second.Place, $"{month} has several rows{file.Cells.For(cell)}.", "Give one row a month."),
                _ when month > last => throw new InputException(
                    File.Place,
                    $"{file.Name} ends in {last}, before the horizon, with no figure in {month}{file.Cells.For(cell)}.",
                    "Add the later months, shorten `horizon`, or set `repeat: yes`."),
                _ => throw file.Missing(cell, $"{month}"),
            };
        });
    }
}
