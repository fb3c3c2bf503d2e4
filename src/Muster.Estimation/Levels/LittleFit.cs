namespace Muster.Estimation;

/// <summary>Sets up the level <c>little</c> from the trends in a table of yearly figures.</summary>
internal sealed class LittleFit(LittleSettings settings)
{
    public ILevel Fit(CountedGroup group)
    {
        var (fit, timeline) = (group.Fit, group.Fit.Timeline);
        var file = YearlyDrivers
            .Read(fit, settings.File, ["cases", "prosecutions"], ["remanded"], ["mean_days", "mean_months"])
            .OfGroup(fit.Groups, group.Name);
        var (yearly, own) = (new YearlyDrivers(fit, file), SettingsOf(file.Cells, fit));
        var cases = new Figure("cases", 0) { Adds = true, Scale = YearlyFile.AtRisk(fit, settings.AtRisk, file.Cells) };
        var (wider, widerOf) = file.Cells.By(
            [.. file.Cells.Names.Where(name => name != Trait.Group && fit.Records.Attributes.ContainsKey(name))]);
        var level = new LittleLevel
        {
            Timeline = timeline,
            Cells = file.Cells.InGroup(group.Name),
            Cases = ByPeriod(yearly.Project(cell => own[cell].Cases, cases)),
            Remanded =
                ByPeriod(yearly.Project(cell => own[cell].Share, new Figure("the share remanded", 1, 0) { Most = 1 })),
            Days = ByPeriod(
                yearly.Project(cell => own[cell].Time, new Figure("the time on remand", 2)),
                file.Values[2] == "mean_months" ? Duration.DaysInMonth : 1),
            AtOrigin = group.AtOrigin(),
            Takes = group.SharesOf(file),
            Join = settings.Join.Days,
            CreditedTo = group.Credited(settings.CreditedTo, settings.Place),
            WiderOfCell = widerOf,
            WiderOfRecord = CellsOfRecords(fit, wider),
        };
        TellOfGap(group, level);
        return level;

        // A year's figure stands in its middle, and the months between lie on straight lines.
        double[][] ByPeriod(Func<int, double>[] cells, double unit = 1) =>
            Array.ConvertAll(cells, inYear => Array.ConvertAll(timeline.Ends, day =>
        {
            var (date, month) = (Day.ToDate(day), Month.Of(Day.ToDate(day)));
            var years =
                month.Year + (month.Number - 1 + (double)date.Day / month.Days - (int)fit.Project.YearEnd + 6) / 12;
            return unit * double.Lerp(inYear((int)years), inYear((int)years + 1), years % 1);
        }));
    }

    private void TellOfGap(CountedGroup group, LittleLevel level)
    {
        const double Doubtful = 0.2;
        var (byLaw, counted) = (level.ByLawAtOrigin, level.AtOrigin.Sum());
        if (Math.Abs(byLaw - counted) <= Doubtful * counted)
        {
            group.Fit.Learn(new RemandGap(group.Name, byLaw, counted, settings.Join));
            return;
        }

        group.Fit.Findings.Warn(
            settings.Place,
            $"Little's law gives {Phrase.People(Math.Round(byLaw))} in \"{group.Name}\" at the origin, against "
            + $"{Phrase.Number(counted)} counted. The projection moves to the law's figure over {settings.Join}.",
            "Check the file's unit of time and the trends, or lengthen `join`.");
    }

    private int[] CellsOfRecords(Estimator fit, CellTable cells)
    {
        var values = CellMixes.ValuesOf(fit, cells, settings.Place);
        var places = Rows.All(cells.Count).ToDictionary(cell => CellTable.Key(cells[cell]));
        return fit.Once((settings.File.Identity, string.Join('\n', places.Keys)), _ => Array.ConvertAll(
            Rows.All(fit.Records.Count),
            record => fit.Records.Credit[record] > 0
                ? places.GetValueOrDefault(CellTable.Key(values(record)), -1)
                : -1));
    }

    private LittleSettings[] SettingsOf(CellTable cells, Estimator fit)
    {
        foreach (var exception in settings.Except)
            fit.Evidence.RefuseUnseen(exception.Where, cells.Find);
        var tests = Array.ConvertAll(settings.Except, exception => exception.Where.Test(cells));
        return Array.ConvertAll(Rows.All(cells.Count), cell =>
            Array.FindIndex(tests, holds => holds[cell]) is >= 0 and var first
                ? (LittleSettings)settings.Except[first].Settings
                : settings);
    }
}
