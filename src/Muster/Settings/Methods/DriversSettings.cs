using Muster.Drivers;
using Muster.Modelling;

namespace Muster.Settings;

[Method("drivers", "Prosecutions × imprisonment rate by financial year (New Zealand Ministry of Justice, 2005).")]
internal sealed class DriversSettings : RecentArrivalsSettings
{
    [Setting("The past drivers: year, the columns in `by`, cases, imprisoned.", Required = true)]
    public CountsSettings File { get; set; } = null!;

    [Setting("The columns whose values make a cell, in the file and in the records.")]
    public ColumnName[] By { get; set; } = [];

    [Setting("The trend in prosecutions.")]
    public TrendSettings Cases { get; set; } = new();

    [Setting("The trend in the imprisonment rate, which is imprisoned / cases.")]
    public TrendSettings Rate { get; set; } = new();

    [Setting("The population at risk by year, past and future. The trend in cases is then taken for each head of it.")]
    public CountsSettings? AtRisk { get; set; }

    public override IArrivals Build(Part part)
    {
        var (basis, timeline) = (part.Basis, part.Basis.Timeline);
        var all = YearlyDrivers.Read(basis, File, ["cases", "prosecutions"], ["imprisoned"])
            .OfGroup(basis, part.Group).By(By);
        var file = all.Keep(part.Takes(all.Cells));
        var recent = Replay.Year(part.Records, part.Members, Recent(part), timeline);
        CellMixes.RefuseMissing(part, recent, file.Cells, file.Place);
        if (file.Cells.Count == 0)
            return new NoArrivals();

        var yearly = new YearlyDrivers(basis, file);
        var atRisk = YearlyFile.AtRisk(basis, AtRisk, file.Cells);
        var cases = ByPeriod(yearly.Project(_ => Cases, new Figure("cases", 0) { Adds = true, Scale = atRisk }));
        var rate = ByPeriod(yearly.Project(_ => Rate, new Figure("the imprisonment rate", 1, 0) { Most = 1 }));
        var people = cases.Zip(rate, (own, share) => own.Zip(share, (a, b) => a * b).Sum()).ToArray();
        var mixes = CellMixes.Of(part, file.Cells, new Inflow(RecentOfGroup(part), people));
        WarnOfMismatch(part, file);
        return new DriverArrivals(file.Cells.InGroup(part.Group), mixes, cases, rate);

        double[][] ByPeriod(Func<int, double>[] cells) => Array.ConvertAll(cells, inYear => Array.ConvertAll(
            Rows.All(timeline.Periods + 1),
            period => inYear(YearlyDrivers.YearOf(basis, timeline.MonthOf(Math.Max(1, period))))));
    }

    /// <summary>
    /// Courts may count cases where prisons count people, and the projection would then start with a leap.
    /// </summary>
    private static void WarnOfMismatch(Part part, CellFile file)
    {
        const double Doubtful = 0.2;
        var (records, year) = (part.Records, file.Rows.Max(own => own[^1].Date.Year));
        var window = Simulation.Window.LastYears(1, new Month(year, (int)part.Basis.Project.YearEnd).LastDay.DayNumber);
        var imprisoned = file.Rows.Sum(own => own[^1].Date.Year == year ? own[^1].Values[1] : 0) ?? 0;
        var admitted = records.Weight.SumAt(Array.FindAll(part.Members, one => window.Contains(records.Admitted[one])));
        if (window.First >= records.AdmissionsFrom && Math.Abs(imprisoned - admitted) > Doubtful * admitted + 10)
        {
            part.Findings.Warn(
                file.Place,
                $"{Phrase.Number(imprisoned)} were imprisoned in {year}, but the same cells of \"{part.Group}\" had "
                + $"{Phrase.Count(Math.Round(admitted), "admission")}. Future admissions follow this file.",
                "Check that `imprisoned` counts admissions to prison.");
        }
    }
}
