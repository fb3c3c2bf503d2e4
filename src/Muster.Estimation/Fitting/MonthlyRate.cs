using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>
/// Admissions or releases in each calendar month of a window, with the days on which they could have happened.
/// </summary>
internal sealed class MonthlyRate
{
    /// <summary>A season is believed if chance alone would show one as clear less often than this.</summary>
    private const double SeasonByChance = 0.001;

    private readonly Month first;

    private MonthlyRate(Window window, double[] eventsByDay, Func<int, double> exposureOn)
    {
        (Window, first) = (window, Month.Of(Day.ToDate(window.First)));
        var months = IndexOf(window.Last) + 1;
        (Days, Events, Exposure) = (new double[months], new double[months], new double[months]);
        for (var day = window.First; day <= window.Last; day++)
        {
            if (!window.Contains(day))
                continue;
            var month = IndexOf(day);
            Days[month]++;
            Events[month] += eventsByDay[day - window.First];
            Exposure[month] += exposureOn(day);
        }

        Season = FindSeason();
        for (var month = 0; month < months; month++)
            Exposure[month] *= Season[(first + month).Number - 1];
    }

    public Window Window { get; }

    /// <summary>How many of each month's days are in the window.</summary>
    public double[] Days { get; }

    public double[] Events { get; }

    /// <summary>Days for admissions and person-days for releases, each times its month's season.</summary>
    public double[] Exposure { get; }

    /// <summary>The rate from January to December over the year's mean. All are 1 unless the season is clear.</summary>
    public double[] Season { get; }

    /// <summary>By Little's law: the person-days of the window for each of its events.</summary>
    public double MeanStay { get; private init; }

    public static MonthlyRate OfAdmissions(Records records, int[] rows, Window window)
    {
        var admitted = ByDay(records, rows, records.Admitted, window);
        return new(window, admitted, _ => 1) { MeanStay = Stay(Inside(records, rows, window), admitted) };
    }

    public static MonthlyRate OfReleases(Records records, int[] rows, Window window)
    {
        var (released, inside) = (ByDay(records, rows, records.Released, window), Inside(records, rows, window));
        return new(window, released, day => inside[day - window.First]) { MeanStay = Stay(inside, released) };
    }

    /// <summary>The place of a day's month in the arrays.</summary>
    public int IndexOf(int day) => Month.Of(Day.ToDate(day)) - first;

    private static double Stay(double[] inside, double[] events) => inside.Sum() / Math.Max(1e-9, events.Sum());

    private static double[] ByDay(Records records, int[] rows, int[] dates, Window window)
    {
        var (first, last) = (window.First, window.Last);
        var people = new double[last - first + 1];
        foreach (var row in rows)
        {
            if (dates[row] >= first && dates[row] <= last)
                people[dates[row] - first] += records.Weight[row];
        }

        return people;
    }

    /// <summary>The people who were inside at some time on each day.</summary>
    private static double[] Inside(Records records, int[] rows, Window window)
    {
        var (first, last) = (window.First, window.Last);
        var people = new double[last - first + 2];
        foreach (var row in rows)
        {
            var (from, to) = (Math.Max(records.Admitted[row], first), Math.Min(records.Released[row], last));
            if (from > to)
                continue;
            people[from - first] += records.Weight[row];
            people[to + 1 - first] -= records.Weight[row];
        }

        for (var day = 1; day < people.Length; day++)
            people[day] += people[day - 1];
        return Array.ConvertAll(people[..^1], inside => inside < 1e-7 ? 0 : inside);
    }

    private double[] FindSeason()
    {
        var whole = Rows.Where(Days.Length, month => Days[month] == (first + month).Days && Exposure[month] > 0);
        var logs = Array.ConvertAll(Days, _ => double.NaN);
        foreach (var month in whole)
            logs[month] = Math.Log(Math.Max(Events[month], 0.5) / Exposure[month]);

        // Yearly totals change their rate once a year. With a trend, those steps would pass for a season.
        var changes = logs.Zip(logs.Skip(1)).Count(pair => Math.Abs(pair.First - pair.Second) > 1e-6);
        var seasons = new Seasons(logs, 12, leastNoise: whole.Length / Math.Max(1, Events.SumAt(whole)));
        if (8 * changes <= whole.Length || seasons.Chance > SeasonByChance)
            return [.. Enumerable.Repeat(1.0, 12)];
        var factors = Array.ConvertAll(
            Rows.All(12), month => Math.Exp(seasons.Credibility * seasons[month + 13 - first.Number]));
        var mean = factors.Average();
        return Array.ConvertAll(factors, factor => factor / mean);
    }
}
