using Muster.Tests.Pairs.Slow;
using static Muster.Tests.Pairs.Calendar;

namespace Muster.Tests.Pairs;

/// <summary>
/// The files of a prison that has admitted one person a day for two years, so that its count equals the mean stay.
/// Half of each day's person has a sentence of 400 days and half one of 600. Both have 40 days of credit and serve
/// half, so they stay 160 and 260 days, and 210 people are inside.
/// </summary>
internal sealed class SteadySystem : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string[] project;

    public SteadySystem(StayMethod stay, Link link)
    {
        var records = Records("main")
            .Concat(link == Link.Board ? Records("heard") : [])
            .Concat(link.IsRecall ? Recalls(link) : [])
            .Concat(link == Link.Caseload ? [$"{Dates(Start, SlowLicences.Stay)},recalled,short,400 days,,0,1"] : []);
        scratch.Write(
            "stays.csv", ["admitted,released,born,kind,class,sentence,tariff,credit_days,weight", .. records]);
        scratch.Write("life.csv", ["age,qx", .. Enumerable.Range(0, 121).Select(age => $"{age},{Prisoner.Qx}")]);
        Monthly("caseload.csv", "receipts,disposals,open", month => [Caseload(SlowCourts.ADay * WorkingDays(month))]);
        Monthly("counts.csv", "group,status,count", link == Link.TwoStock ? TwoStocks : _ => ["remand,untried,40"]);
        scratch.Write(
            "admissions.csv",
            ["date,admissions", .. Enumerable.Range(1, Months).Select(month => $"{Text(End(month))},{Length(month)}")]);
        Yearly("prosecutions.csv", "cases,imprisoned", "1460,365");
        Yearly("remands.csv", "cases,remanded,mean_days", $"1461,365.25,{Prisoner.UsualCredit}");
        foreach (var table in Lever.All.Where(lever => lever.Rows is not null))
            scratch.Write(table.Value, table.Rows);
        project =
        [
            $"origin: {Text(Origin)}",
            $"horizon: {Months} months",
            "year-end: june",
            $"data: {{ stays: stays.csv{(link.Group?.Contains("level:") == true ? ", counts: counts.csv" : "")} }}",
            stay.IsLife ? "mortality: { table: life.csv, except: [{ where: kind != \"main\", ratio: 0% }] }" : "",
            .. (link.Settings ?? "").Split('\n'),
            "groups:",
            link.Group is null ? "" : $"  - {link.Group}",
            $"  - {{ name: main, arrivals: {link.Arrivals}, stay: {stay.Yaml} }}",
        ];
    }

    /// <summary>The lines of the project file before any that <see cref="Run"/> adds.</summary>
    public int Lines => project.Length;

    public Results Run(params IEnumerable<string> more) =>
        Project.Parse(string.Join('\n', project.Concat(more)), scratch.Folder).Run();

    public void Dispose() => scratch.Dispose();

    private static IEnumerable<string> Records(string kind) =>
        from day in PastDays
        from one in Prisoner.AdmittedOn(day)
        select $"{Dates(day, one.Length)},{kind},{(one.IsLongClass ? "long" : "short")},"
            + $"{one.Sentence} days,{one.Sentence / 2} days,{one.Credit},{one.Weight}";

    /// <summary>As many as the past releases bring at the stated rate.</summary>
    private static IEnumerable<string> Recalls(Link link)
    {
        var recalls = new SlowLicences(link, new SlowDrivers([])).Recalls();
        return from day in PastDays
               where recalls[day - Start] > 0
               select $"{Dates(day, SlowLicences.Stay)},recalled,short,400 days,,0,{recalls[day - Start]:F6}";
    }

    private static string Dates(int admitted, int days) =>
        $"{Text(admitted)},{(admitted + days <= Origin ? Text(admitted + days) : "")},1990-01-01";

    private static string Caseload(int cases) => $"{cases},{cases},{SlowCourts.OpenAtOrigin}";

    /// <summary>The model is not fitted to a series that never moves, so these move by a few people.</summary>
    private static string[] TwoStocks(int month) =>
    [
        $"nation,remand,{SlowLevels.Untried + month * 7 % 5}",
        $"nation,sentenced,{SlowLevels.Sentenced + month * 5 % 7}",
    ];

    private void Monthly(string name, string columns, Func<int, string[]> rows) => scratch.Write(
        name,
        [
            $"date,{columns}",
            .. from month in Enumerable.Range(1 - PastMonths, PastMonths)
               from row in rows(month)
               select $"{Text(End(month))},{row}",
        ]);

    private void Yearly(string name, string columns, string row) =>
        scratch.Write(name, [$"year,{columns}", .. Enumerable.Range(2017, 5).Select(year => $"{year},{row}")]);
}
