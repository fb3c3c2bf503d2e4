namespace Muster.Testing;

/// <summary>Invented histories in a steady state, whose futures can be worked out in the head.</summary>
internal static class SteadyPast
{
    public const string Head = """
        origin: 2020-06-30
        horizon: 5 years
        year-end: June

        """;

    public const string Records = Head + "data: { stays: { file: stays.csv, complete-from: 2016-07-01 } }\n";

    public const string RecordsAndCounts =
        Head + "data: { stays: { file: stays.csv, complete-from: 2016-07-01 }, counts: counts.csv }\n";

    public const string Counts = Head + "data: { counts: counts.csv }\n";

    /// <summary>Arrivals that are the same on every day, which a replay's are not about a leap day.</summary>
    public const string Even = "{ method: forecast, model: no-change }";

    public static readonly DateOnly Origin = new(2020, 6, 30);

    /// <summary>Ten a day serve 300 days of 600, so 3,000 are inside.</summary>
    public static IEnumerable<Inmate> Sentenced => Daily(10, 300);

    /// <summary>The same admissions on each of the last six years' days.</summary>
    public static IEnumerable<Inmate> Daily(double people, int days, string kind = "sentenced") =>
        Enumerable.Range(0, 6 * 365).Select(ago => new Inmate(Origin.AddDays(-ago), days, people) { Kind = kind });

    /// <summary>
    /// 120 lifers a year, whose first hearing is due after 10 years and each next one 2 years after the last. Every
    /// hearing is held so many years late, and releases a quarter.
    /// </summary>
    public static IEnumerable<Inmate> Lifers(double yearsLate = 0)
    {
        for (var ago = 2; ago < 90 * 365; ago += 5)
        {
            var (admitted, left) = (Origin.AddDays(-ago), 120 * 5 / 365.25);
            for (var years = 10 + yearsLate; years * 365.25 <= ago; years += 2 + yearsLate, left *= 0.75)
            {
                if (years * 365.25 > ago - 1_500)
                    yield return new Inmate(admitted, (int)Math.Round(years * 365.25), left / 4) { Kind = "life" };
            }

            yield return new Inmate(admitted, ago + 1, left) { Kind = "life" };
        }
    }

    /// <summary>The ends of some months, counted from the origin's.</summary>
    public static IEnumerable<DateOnly> MonthEnds(int first, int last) => Enumerable.Range(first, last - first + 1)
        .Select(month => Origin.AddDays(1).AddMonths(month).AddDays(-1));

    public static int WorkingDays(DateOnly monthEnd) => Enumerable.Range(0, monthEnd.Day)
        .Count(back => monthEnd.AddDays(-back).DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));

    public static (string Name, string Text) Csv(string name, string header, IEnumerable<string> lines) =>
        (name, string.Join('\n', lines.Prepend(header)));

    /// <summary>A file with some rows for each of the last six years' months.</summary>
    public static (string Name, string Text) Monthly(string name, string header, Func<DateOnly, string> rows) => Csv(
        name,
        $"date,{header}",
        MonthEnds(-71, 0).SelectMany(end => rows(end).Split(';').Select(row => $"{end:O},{row}")));

    /// <summary>A file with some rows for each year from 2011 to 2020.</summary>
    public static (string Name, string Text) Yearly(string name, string header, Func<int, string> rows) => Csv(
        name,
        $"year,{header}",
        Enumerable.Range(2011, 10).SelectMany(year => rows(year).Split(';').Select(row => $"{year},{row}")));

    /// <summary>A file without the lines that start so.</summary>
    public static (string Name, string Text) Without(this (string Name, string Text) file, string start) =>
        (file.Name, string.Join(
            '\n', file.Text.Split('\n').Where(line => !line.StartsWith(start, StringComparison.Ordinal))));

    public static (string Name, string Text) And(this (string Name, string Text) file, params string[] lines) =>
        (file.Name, string.Join('\n', lines.Prepend(file.Text)));

    /// <summary>A scenario named <c>bill</c>, with one change from 2021-07-01, the start of period 13.</summary>
    public static string Bill(string change) =>
        $"\nscenarios:\n  - name: bill\n    changes: [{{ from: 2021-07-01, {change} }}]\n";

    /// <summary>A scenario named <c>belief</c>.</summary>
    public static string Belief(string assumption) =>
        $"\nscenarios:\n  - {{ name: belief, assume: {{ {assumption} }} }}\n";
}
