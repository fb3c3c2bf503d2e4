namespace Muster.Estimation;

/// <summary>
/// Learns the margin for peaks from past daily counts. Each day is set against the average of its own month, because
/// the projection already holds the trend and any season. The margin is the mean of each year's highest such day.
/// </summary>
internal sealed class PeakFit(MarginSettings margin, Evidence evidence, ProjectSettings project, Findings findings)
{
    /// <summary>Enough for counts that are taken on working days only.</summary>
    private const int FewestDays = 18;

    private const int FewestMonths = 10;

    /// <summary>A day that is further than this above its month is more likely a mistake than a peak.</summary>
    private const double Suspect = 0.25;

    private readonly Records records = evidence.Records;
    private readonly CalibrationSettings period = margin.Calibrate ?? new();

    private Place Place => margin.DailyCounts?.Name.Place ?? period.Place;

    public PeakMargin Learn()
    {
        var days = margin.DailyCounts is { } file ? FromFile(file) : FromRecords();
        var months = days.GroupBy(day => Month.Of(day.Date)).Select(month => month.ToList()).ToList();
        var last = months.Select(month => Month.Of(month[0].Date)).DefaultIfEmpty().Max();
        var years = months.Where(month => month.Count >= FewestDays && month.Exists(day => day.People > 0))
            .GroupBy(month => (last - Month.Of(month[0].Date)) / 12).Where(year => year.Count() >= FewestMonths)
            .ToList();
        if (years.Count == 0)
        {
            throw new InputException(
                Place,
                $"a peak is learned from a year of daily counts, and in {period.Days(records.Origin)} no year has "
                + $"{FewestMonths} months with {FewestDays} days or more.",
                "Give a count for every day in `daily-counts`, or state the margin, as in `margin: { peak: 3% }`.");
        }

        var used = years.SelectMany(year => year).SelectMany(month => month).Select(day => day.Date).ToList();
        if (days.Count - used.Count >= FewestDays)
        {
            findings.Warn(
                Place,
                $"the peak is learned without {Phrase.Count(days.Count - used.Count, "day")}, which fall in a month "
                + $"with under {FewestDays} counts or a year with under {FewestMonths} such months.");
        }

        var peaks = years.ConvertAll(year => year.Select(Highest).MaxBy(day => day.Above));
        foreach (var (date, above) in peaks.Where(day => day.Above > Suspect))
        {
            findings.Warn(
                Place,
                $"the count on {Day.Text(date)} is {new Share(Math.Round(above, 2))} above its month's average, which "
                + "raises the margin.",
                "If it is a mistake, correct it or leave that period out with `calibrate: { skip: … }`.");
        }

        return new PeakMargin(new Share(peaks.Average(day => day.Above)), years.Count, used.Min(), used.Max());
    }

    private static (DateOnly Date, double Above) Highest(List<(DateOnly Date, double People)> month)
    {
        var fullest = month.MaxBy(day => day.People);
        return (fullest.Date, Math.Max(0, fullest.People / month.Average(day => day.People) - 1));
    }

    private List<(DateOnly Date, double People)> FromFile(CountsSettings file)
    {
        var table = evidence.Figures.Counts(file, project.YearEnd, [], findings);
        var window = period.Days(records.Origin);
        if (table.Mixtures is [var mixture, ..])
            throw new InputException([mixture.Refusal]);
        return
        [
            .. from row in CellFigures.Of(table, records, findings).By([]).Rows.SelectMany(rows => rows)
               where row.Count is not null && window.Contains(row.Date.DayNumber)
               select (row.Date, row.Count!.Value),
        ];
    }

    private List<(DateOnly Date, double People)> FromRecords()
    {
        if (records.Recorded == 0 || records.StandForTotals || records.IsRoster)
        {
            throw new InputException(
                Place,
                "the count on each past day can be worked out only from records of stays with their releases.",
                "Give a table of daily counts as `daily-counts`, or state the margin, as in `margin: { peak: 3% }`.");
        }

        var window = period.Watched(records, findings).From(records.ReleasesFrom);
        if (window.IsEmpty)
            return [];
        var changes = new double[window.Last - window.First + 2];
        foreach (var record in Rows.Where(records.Count, record => records.Released[record] > window.First))
        {
            changes[PlaceOf(records.Admitted[record])] += records.Weight[record];
            changes[PlaceOf(records.Released[record])] -= records.Weight[record];
        }

        var (days, people) = (new List<(DateOnly, double)>(), 0.0);
        for (var day = window.First; day <= window.Last; day++)
        {
            people += changes[day - window.First];
            if (window.Contains(day))
                days.Add((Day.ToDate(day), people));
        }

        return days;

        int PlaceOf(int day) => Math.Clamp(day - window.First, 0, changes.Length - 1);
    }
}
