namespace Muster.Estimation;

/// <summary>Sets up the arrivals <c>drivers</c> from the trends in a table of yearly figures.</summary>
internal sealed class DriversFit(DriversSettings settings)
{
    public IArrivals Fit(GroupPart part)
    {
        var (fit, timeline) = (part.Fit, part.Fit.Timeline);
        var all = YearlyDrivers.Read(fit, settings.File, ["cases", "prosecutions"], ["imprisoned"])
            .OfGroup(fit.Groups, part.Group).By(settings.By);
        var file = all.Keep(part.Takes(all.Cells));
        var recent = Replay.Year(part.Records, part.Members, part.Recent(), timeline);
        CellMixes.RefuseMissing(part, recent, file.Cells, file.Place);
        if (file.Cells.Count == 0)
            return new NoArrivals();

        var yearly = new YearlyDrivers(fit, file);
        var atRisk = YearlyFile.AtRisk(fit, settings.AtRisk, file.Cells);
        var cases =
            ByPeriod(yearly.Project(_ => settings.Cases, new Figure("cases", 0) { Adds = true, Scale = atRisk }));
        var rate = ByPeriod(yearly.Project(_ => settings.Rate, new Figure("the imprisonment rate", 1, 0) { Most = 1 }));
        var people = cases.Zip(rate, (own, share) => own.Zip(share, (a, b) => a * b).Sum()).ToArray();
        var mixes = CellMixes.Of(part, file.Cells, new Inflow(part.RecentOfGroup(), people));
        WarnOfMismatch(part, file);
        return new DriverArrivals(file.Cells.InGroup(part.Group), mixes, cases, rate)
        {
            Past = Array.ConvertAll(file.Rows, own => Array.ConvertAll(
                own, row => (row.Date.Year, row.Values[0] ?? double.NaN, row.Values[1] ?? double.NaN))),
        };

        double[][] ByPeriod(Func<int, double>[] cells) => Array.ConvertAll(cells, inYear => Array.ConvertAll(
            Rows.All(timeline.Periods + 1),
            period => inYear(YearlyDrivers.YearOf(fit, timeline.MonthOf(Math.Max(1, period))))));
    }

    /// <summary>
    /// Courts may count cases where prisons count people, and the projection would then start with a leap.
    /// </summary>
    private static void WarnOfMismatch(GroupPart part, CellFigures file)
    {
        const double Doubtful = 0.2;
        var (records, year) = (part.Records, file.Rows.Max(own => own[^1].Date.Year));
        var window = Window.LastYears(1, new Month(year, (int)part.Fit.Project.YearEnd).LastDay.DayNumber);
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
