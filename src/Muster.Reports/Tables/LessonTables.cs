namespace Muster.Reports;

/// <summary>The tables of what was learned from the data. Those with nothing to show are left out.</summary>
internal sealed class LessonTables(Published published)
{
    /// <summary>What the name of each of them starts with.</summary>
    public const string Prefix = "learned-";

    private readonly LearnedTables learned = published.Results.Learned;
    private readonly PublishedLessons lessons = published.Lessons;
    private readonly List<YearlyAdmissions> admissions = YearlyAdmissions.Of(published);
    private readonly List<CalibratedRate> rates = CalibratedRate.Of(published);

    private IEnumerable<LearnedStay> Distributions =>
        learned.Stays.Where(row => !lessons.HidesLengths(row) && row.BorrowedFrom is null && row.Lengths.Life < 1);

    public IEnumerable<ResultTable> All()
    {
        var words = Words.In(published.Results.Settings.Language);
        (bool Shown, ResultTable Table)[] tables =
        [
            (learned.Stays.Count > 0, new(
                $"{Prefix}stays",
                words["Lengths of stay, by cell"],
                "group,cell,releases,mean_days,p10_days,median_days,p90_days,life_share,by,where,method,basis,people,"
                    + "own_releases,borrowed_from,window",
                Stays)),
            (Distributions.Any(), new(
                $"{Prefix}distribution",
                words["Share of stays that have ended, by time served"],
                "group,cell,by,where,days,share_released",
                Distribution)),
            (admissions.Count > 0, new(
                $"{Prefix}admissions",
                words["Admissions, past and projected"],
                "year,source,breakdown,category,months,admissions",
                Admissions)),
            (learned.Adjustments.Count > 0, new(
                $"{Prefix}adjustments",
                words["Adjustments to the stay that a sentence implies"],
                "group,cell,by,where,over_days,up_to_days,band_releases,adjustment_days",
                Adjustments)),
            (lessons.Shares.Count > 0, new(
                $"{Prefix}shares",
                words["Shares of the sentence served"],
                "scenario,group,cell,by,where,share_served,share_of_people",
                Shares)),
            (rates.Count > 0, new(
                $"{Prefix}rates",
                words["Rates calibrated to the past"],
                "kind,group,where,to,estimate,events,window",
                Rates)),
            (lessons.Prosecutions.Count > 0, new(
                $"{Prefix}prosecutions",
                words["Prosecutions and imprisonment rates"],
                "scenario,group,cell,by,year,source,prosecutions,imprisonment_rate,imprisoned",
                Prosecutions)),
            (lessons.Disposals.Count > 0, new(
                $"{Prefix}disposals",
                words["Projected court disposals, by type"],
                "scenario,cell,by,year,months,disposal,defendants",
                Disposals)),
        ];
        return tables.Where(table => table.Shown).Select(table => table.Table);
    }

    private static string By(LearnedCell cell) => string.Join('/', cell.By);

    private static string Where(LearnedCell cell) => cell.OfTheRest ? "otherwise" : $"{cell.Where}";

    private static string Source(bool isProjected) => isProjected ? "projected" : "past";

    /// <summary>Each run of days as an interval of ISO 8601.</summary>
    private static string Days(Window? window) =>
        string.Join(' ', (window?.Stretches ?? []).Select(days => $"{Day.Text(days.First)}/{Day.Text(days.Last)}"));

    private static IRows Named(IRows rows, LearnedCell cell) =>
        rows.Text(cell.Group).Text(cell.Name).Text(By(cell)).Text(Where(cell));

    /// <summary>Without <c>suppress-below</c>, the figures of one person are left empty and carry no mark.</summary>
    private IRows Cells(IRows rows, bool hidden, params ReadOnlySpan<double> values)
    {
        foreach (var value in values)
            _ = !hidden ? rows.Number(value) : published.Suppresses ? rows.Hidden() : rows.Number(double.NaN);
        return rows;
    }

    private IRows Count(IRows rows, bool hidden, double people) => Cells(rows, hidden && !double.IsNaN(people), people);

    private void Stays(IRows rows)
    {
        foreach (var row in learned.Stays)
        {
            var (cell, (mean, p10, median, p90, life, _)) = (row.Cell, row.Lengths);
            Count(rows.Text(cell.Group).Text(cell.Name), lessons.HidesReleases(row), row.Releases);
            Cells(rows, lessons.HidesLengths(row), mean, p10, median, p90);
            Cells(rows, lessons.HidesShare(row, life), life);
            rows.Text(By(cell)).Text(Where(cell)).Text(row.Method).Text(Key.NameOf($"{row.Basis}"));

            // The people inside, or a year's admissions, may be the very count that another table hides.
            var hidesPeople = row.Basis == StayBasis.Releases ? lessons.HidesReleases(row) : published.Suppresses;
            Count(rows, hidesPeople, row.People);
            Count(rows, lessons.HidesOwnReleases(row), row.OwnReleases);
            rows.Text(row.BorrowedFrom?.Name ?? "").Text(Days(row.Window)).End();
        }
    }

    private void Distribution(IRows rows)
    {
        foreach (var row in Distributions)
        {
            foreach (var (days, share) in StayLengths.Marks.Zip(row.Lengths.Released))
                Cells(Named(rows, row.Cell).Number(days), lessons.HidesShare(row, share), share).End();
        }
    }

    private void Admissions(IRows rows)
    {
        foreach (var (year, isProjected, months, category, people) in admissions)
        {
            rows.Number(year).Text(Source(isProjected)).Text(category.Breakdown).Text(category.Name).Number(months);
            Cells(rows, double.IsNaN(people), people).End();
        }
    }

    private void Adjustments(IRows rows)
    {
        foreach (var row in learned.Adjustments)
        {
            Named(rows, row.Cell).Number(row.Over).Number(row.UpTo);
            Cells(rows, lessons.Hides(row), row.Releases, row.Days).End();
        }
    }

    private void Shares(IRows rows)
    {
        foreach (var (scenario, shares) in lessons.Shares)
        {
            foreach (var row in shares)
                Cells(Named(rows.Text(scenario.Name), row.Cell), lessons.Hides(row), row.Served, row.Part).End();
        }
    }

    private void Rates(IRows rows)
    {
        foreach (var rate in rates)
        {
            rows.Text(Key.NameOf($"{rate.Kind}")).Text(rate.Cell.Group).Text(rate.Passage?.From ?? Where(rate.Cell))
                .Text(rate.Passage?.To ?? "");
            Cells(rows, rate.IsHidden, rate.Value, rate.Events).Text(Days(rate.Window)).End();
        }
    }

    private void Prosecutions(IRows rows)
    {
        foreach (var (scenario, years) in lessons.Prosecutions)
        {
            foreach (var row in years)
            {
                rows.Text(scenario.Name).Text(row.Cell.Group).Text(row.Cell.Name).Text(By(row.Cell)).Number(row.Year)
                    .Text(Source(row.IsProjected));
                Cells(rows, lessons.Hides(row), row.Cases, row.Imprisoned / row.Cases, row.Imprisoned).End();
            }
        }
    }

    private void Disposals(IRows rows)
    {
        var months = published.Results.Years.ToDictionary(year => year.Year, year => year.Periods.Length);
        foreach (var (scenario, years) in lessons.Disposals)
        {
            foreach (var row in years)
            {
                rows.Text(scenario.Name).Text(row.Cell.Name).Text(By(row.Cell)).Number(row.Year)
                    .Number(months[row.Year]).Text(row.Disposal);
                Cells(rows, lessons.Hides(row), row.Defendants).End();
            }
        }
    }
}
