namespace Muster.Examples;

/// <summary>
/// Invents the courts of the example for England and Wales: its defendants, their routes and disposals.
/// </summary>
internal sealed class EnglandWalesCourts(Dice dice)
{
    /// <summary>The disposal for life. The four before it are the bands of determinate sentence.</summary>
    public const int Indeterminate = 8;
    public const int ShortestCustody = 4;

    private const double WorkingDaysAYear = 257;
    private const double DefendantsPerCase = 1.15;

    private static readonly string[] Routes = ["lower", "committed", "higher"];

    private static readonly string[] Disposals =
    [
        "discharge", "fine", "community sentence", "suspended sentence", "custody under 6 months",
        "custody 6 to 12 months", "custody 1 to 4 years", "custody 4 years or more", "indeterminate",
        "otherwise dealt with",
    ];

    private static readonly Offence[] Offences =
    [
        new("violence", 48_000, 0.07, 0.42, 0.2, [5, 9, 20, 11, 1.9]),
        new("sexual", 12_000, 0.05, 0.72, 0.06, [2, 4, 16, 22, 0.4]),
        new("robbery", 7_000, 0.02, 0.72, 0.06, [1, 3, 32, 24, 0.2]),
        new("burglary", 24_000, 0.14, 0.4, 0.2, [4, 10, 38, 6, 0]),
        new("theft", 105_000, 0.04, 0.06, 0.16, [10, 12, 14, 1.5, 0]),
        new("fraud", 18_000, 0.08, 0.3, 0.08, [7, 11, 15, 2.5, 0]),
        new("criminal damage", 6_000, 0.05, 0.25, 0.06, [4, 6, 18, 8, 0]),
        new("indictable motoring", 4_000, 0.15, 0.45, 0.08, [7, 22, 17, 2, 0]),
        new("other", 110_000, 0.1, 0.26, 0.05, [7, 8, 19, 7, 0]),
        new("summary motoring", 560_000, 0, 0.001, 0.003, [20, 1, 0, 0, 0]),
        new("summary non-motoring", 540_000, 0.001, 0.004, 0.017, [22, 1, 0, 0, 0]),
    ];

    private static readonly (string Name, double Share, double Severity)[] Sexes =
        [("male", 0.84, 1), ("female", 0.16, 0.5)];

    private static readonly (string Name, double Share, double Severity)[] Ages =
        [("10-17", 0.035, 0.45), ("18-20", 0.075, 0.95), ("21+", 0.89, 1)];

    public static IEnumerable<Cell> AllCells =>
        from offence in Offences
        from sex in Sexes
        from age in Ages
        select new Cell(
            offence, sex.Name, age.Name, offence.Defendants * sex.Share * age.Share, sex.Severity * age.Severity);

    public static bool IsWorking(DateOnly date) =>
        date is not ({ DayOfWeek: DayOfWeek.Saturday or DayOfWeek.Sunday } or { Month: 12, Day: >= 25 and <= 28 }
            or { Month: 1, Day: 1 });

    /// <summary>A day's share of a year's defendants, who have been falling by a percent a year.</summary>
    public static double ShareOfYear(int day) => !IsWorking(Day.ToDate(day))
        ? 0
        : Math.Exp(0.01 * Math.Min(8, (EnglandWales.Origin - day) / Duration.DaysInYear)) / WorkingDaysAYear;

    /// <summary>The share of a cell's defendants on a route who get a disposal.</summary>
    public static double ShareOf(Cell cell, int route, int disposal)
    {
        var (offence, band) = (cell.Offence, disposal - ShortestCustody);
        double Custody(int length) => cell.Severity
            * (route > 0 ? offence.Above[length] / 100
                : length switch { 0 => 0.94, 1 => 0.06, _ => 0 } * offence.CustodyBelow);
        double[] others = route == 0 ? [0.08, 0.62, 0.12, 0.04, 0.14] : [0.03, 0.02, 0.15, 0.42, 0.38];
        return band is >= 0 and < 5
            ? Custody(band)
            : (1 - Enumerable.Range(0, 5).Sum(Custody)) * others[Math.Min(disposal, others.Length - 1)];
    }

    /// <summary>A cell's defendants who get a disposal in a year, by any route.</summary>
    public static double Sentenced(Cell cell, int disposal) =>
        cell.Defendants * Enumerable.Range(0, Routes.Length)
            .Sum(route => cell.Offence.Takes(route) * ShareOf(cell, route, disposal));

    public IEnumerable<ExampleFile> Files() =>
    [
        ExampleFile.Csv(
            "invented-defendants.csv",
            "date,offence,sex,age,defendants",
            from month in Months(72)
            let share = ShareIn(month, 1) * Math.Exp(0.01 * dice.Normal())
            from cell in AllCells
            select $"{Day.Text(month.LastDay)},{cell.Offence.Name},{cell.Sex},{cell.Age},"
                + $"{dice.Poisson(cell.Defendants * share)}"),
        ExampleFile.Csv(
            "invented-routes.csv",
            "offence,route,share",
            Offences.SelectMany(
                offence => Routes.Select((route, index) => $"{offence.Name},{route},{offence.Takes(index):0.###}"))),
        ExampleFile.Csv(
            "invented-disposals.csv",
            "offence,sex,age,route,disposal,share",
            from cell in AllCells
            from route in Routes.Index()
            from disposal in Disposals.Index()
            select $"{cell.Offence.Name},{cell.Sex},{cell.Age},{route.Item},{disposal.Item},"
                + $"{ShareOf(cell, route.Index, disposal.Index):0.######}"),
        ExampleFile.Csv("invented-crown-court.csv", "date,receipts,disposals,open", Caseload()),
    ];

    public static IEnumerable<Month> Months(int count) =>
        Enumerable.Range(1 - count, count).Select(offset => Month.Of(Day.ToDate(EnglandWales.Origin)) + offset);

    private static double ShareIn(Month last, int months) =>
        Enumerable.Range(0, last.LastDay.DayNumber - (last - months).LastDay.DayNumber)
            .Sum(back => ShareOfYear(last.LastDay.DayNumber - back));

    private IEnumerable<string> Caseload()
    {
        var (aYear, open) =
            (Offences.Sum(offence => offence.Defendants * (1 - offence.Takes(0))) / DefendantsPerCase, 45_000.0);
        foreach (var quarter in Months(72).Where(month => month.Number % 3 == 0))
        {
            var expected = aYear * ShareIn(quarter, 3);
            var (receipts, disposals) = (dice.Poisson(expected), dice.Poisson(0.995 * expected));
            yield return $"{Day.Text(quarter.LastDay)},{receipts},{disposals},{open += receipts - disposals}";
        }
    }

    /// <param name="Name">The offence group.</param>
    /// <param name="Defendants">Those proceeded against in a year.</param>
    /// <param name="Committed">The share who go up for sentence.</param>
    /// <param name="Higher">The share who go up for trial.</param>
    /// <param name="CustodyBelow">The share of the rest who go to prison.</param>
    /// <param name="Above">The percentage of those who go up who get each custodial disposal.</param>
    public sealed record Offence(
        string Name, double Defendants, double Committed, double Higher, double CustodyBelow, double[] Above)
    {
        public double Takes(int route) => route switch { 0 => 1 - Committed - Higher, 1 => Committed, _ => Higher };
    }

    /// <summary>
    /// An offence, sex and age band, with its yearly defendants and its use of custody beside adult men's.
    /// </summary>
    public sealed record Cell(Offence Offence, string Sex, string Age, double Defendants, double Severity);
}
