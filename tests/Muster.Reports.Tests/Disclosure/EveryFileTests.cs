using System.Text.RegularExpressions;
using Muster.Tables;

namespace Muster.Reports.Tests;

/// <summary>All the files of a run that may be published, read together.</summary>
public partial class EveryFileTests
{
    private const string Crossed = """
        origin: 2024-09-30
        horizon: 3 months
        data: { stays: stays.csv }
        derive: { grave: class = "B" }
        report-by: [class, grave, [sex, age], [sex, class], [class, age]]
        age-bands: [30, 60]
        capacity: beds.csv
        residents: residents.csv
        margin: { peak: 5% }
        cost: { average: 40000 }
        groups:
          - name: short
            where: class = "A"
            arrivals: replay
            stay: { method: fixed, length: 1 year, overdue: 1 year }
          - name: long
            arrivals: { method: replay, years: 3 }
            stay: { method: fixed, length: 3 years, overdue: 1 year }
        scenarios:
          - { name: bill, changes: [{ from: 2024-11-01, applies-to: all, stay: -20% }] }

        """;

    private static readonly int[] Year = [1, 2, 3];

    /// <summary>The columns of numbers that are settings, labels or lengths, and count nobody.</summary>
    private static readonly string[] NoCounts =
    [
        "year", "months", "capacity", "residents", "days", "share_released", "mean_days", "p10_days", "median_days",
        "p90_days", "life_share",
    ];

    [Theory]
    [InlineData(1, 1000)]
    [InlineData(2, 300)]
    [InlineData(21, 15_000)]
    [InlineData(4, 500)]
    public void No_hidden_number_can_be_worked_out_from_all_the_published_files_together(int seed, int people)
    {
        using var whole = new Saved(Project(seed, people, ""), Formats.Csv);
        using var safe = new Saved(Project(seed, people, "suppress-below: 5"), Formats.Csv | Formats.Xlsx);
        var cells = whole.Csv("population").Zip(safe.Csv("population"))
            .SelectMany(_ => Sleuth.Measures, (rows, measure) => (True: rows.First, Shown: rows.Second, measure))
            .Where(cell => cell.True["breakdown"] != "total" && cell.True.Number(cell.measure) > 0).ToList();
        var small = cells.FindAll(cell => cell.True.Number(cell.measure) < 5);
        var hidden = cells.FindAll(cell => cell.Shown[cell.measure] == "");

        Assert.Subset(hidden.ToHashSet(), small.ToHashSet());
        Assert.All(cells.Except(hidden), cell => Assert.Equal(cell.True[cell.measure], cell.Shown[cell.measure]));
        Assert.Contains(cells.Except(hidden), cell => cell.True["breakdown"].Contains('/', StringComparison.Ordinal));
        var sleuth = Reading(safe);

        // Where the bill changes nothing, its cell may be empty although the baseline's gives the same number.
        var shown = cells.Except(hidden).Select(cell => Figure(cell.True, cell.measure)).ToHashSet();
        Assert.Empty(
            from cell in hidden
            where !shown.Contains(Figure(cell.True, cell.measure))
                && sleuth.CanWorkOut(sleuth.People(cell.True, measure: cell.measure))
            select $"{cell.True["scenario"]} {Figure(cell.True, cell.measure)}");
        TheWorkbookHasOnlyTheNumbersOfTheTables(safe);

        // The same reader does succeed if only the small numbers are hidden.
        var luckier = new Sleuth(whole.Csv("population"));
        foreach (var (row, _, measure) in cells.Except(small))
            luckier.Learn(luckier.People(row, measure: measure));
        Assert.Contains(small, cell => luckier.CanWorkOut(luckier.People(cell.True, measure: cell.measure)));
    }

    /// <summary>This holds for the sentences and the charts too, and against any reasoning, linear or not.</summary>
    [Theory]
    [InlineData("suppress-below: 5", true)]
    [InlineData("", false)]
    public void Two_prisons_that_differ_in_a_hidden_category_publish_the_same_files(string control, bool same)
    {
        var (two, three) = (Published(2), Published(3));

        Assert.Contains("report.html", two.Keys);
        Assert.Equal(same, two.All(file => file.Value == three[file.Key]));

        Dictionary<string, string> Published(int rare)
        {
            var random = new Random(7);
            var stays = from number in Enumerable.Range(0, 900)
                        let kind = number < rare ? "c" : number < 300 ? "b" : "a"
                        let admitted = new DateOnly(2024, 6, 30).AddDays(-random.Next(number < 3 ? 300 : 700))
                        select $"{admitted:O},,{kind},{(random.Next(3) == 0 ? "female" : "male")}";
            using var saved = new Saved(
                new ScratchProject(
                    $$"""
                    origin: 2024-06-30
                    horizon: 18 months
                    data: { stays: { file: stays.csv, complete-from: 2022-07-01 } }
                    report-by: [class, sex]
                    cost: { average: 40000 }
                    {{control}}
                    groups: [{ name: held, arrivals: replay, stay: { method: fixed, length: 2 years } }]
                    scenarios: [{ name: bill, changes: [{ from: 2024-07-01, applies-to: all, stay: -60 days }] }]
                    """,
                    ("stays.csv", string.Join('\n', stays.Prepend("admitted,released,class,sex")))),
                Formats.Csv | Formats.Html);
            return saved.Publishable.ToDictionary(
                name => name, name => Digest().Replace(File.ReadAllText(Path.Combine(saved.Folder, name)), ""));
        }
    }

    [Fact]
    public void Rounding_leaves_every_count_a_multiple_of_the_base_and_near_the_truth()
    {
        using var whole = new Saved(Project(1, 1000, ""), Formats.Csv);
        using var rounded = new Saved(Project(1, 1000, "round-counts: 10"));
        (string Table, string[] Columns, int Within)[] counts =
        [
            ("population", ["population", "admissions", "releases", "deaths", "transfers"], 10),
            ("annual", ["end", "peak", "admissions", "releases"], 10),
            ("impact", ["impact"], 5),
            ("affected", ["baseline", "impact"], 5),
            ("changes", ["people", "impact_alone", "impact_share"], 5),
            ("beds", ["peak"], 10),
            ("learned-admissions", ["admissions"], 10),
        ];

        foreach (var (table, columns, within) in counts)
        {
            foreach (var (rows, column) in whole.Csv(table).Zip(rounded.Csv(table), ValueTuple.Create)
                         .SelectMany(_ => columns, ValueTuple.Create))
            {
                Assert.Equal(0, rows.Item2.Number(column) % 10);
                Assert.Equal(rows.Item1.Number(column), rows.Item2.Number(column), (double)within);
            }
        }

        var drawn = rounded.Charts[0]["lines"].AsArray().SelectMany(line => line["values"].AsArray())
            .Where(value => value is not null).Select(value => (double)value % 10);
        Assert.Equal([0], drawn.Distinct());
        Assert.Contains("Counts are rounded to a multiple of 10", rounded.Text, StringComparison.Ordinal);
        TheWorkbookHasOnlyTheNumbersOfTheTables(rounded);
    }

    private static ScratchProject Project(int seed, int people, string more) => new(
        Crossed + more,
        InventedPerson.Stays(InventedPerson.Many(seed, new DateOnly(2024, 9, 30), people)),
        ("beds.csv", "date,sex,beds\n2024-01-01,male,49\n2024-01-01,female,1"),
        ("residents.csv", "date,sex,residents\n2024-01-01,male,70000\n2024-01-01,female,70000"));

    private static string Figure(CsvLine row, string measure) =>
        $"{row["date"]} {row["category"]} {measure} {row[measure]}";

    private static IEnumerable<string> Tables(Saved saved) => saved.Publishable
        .Where(name => name.EndsWith(".csv", StringComparison.Ordinal) && name != "publishing.csv")
        .Select(Path.GetFileNameWithoutExtension);

    private static void TheWorkbookHasOnlyTheNumbersOfTheTables(Saved saved)
    {
        var sheets = saved.Sheets();
        Assert.Equal(
            Tables(saved).Order(), sheets.Keys.Except(["Contents", "Notes", "Assumptions", "summary"]).Order());
        foreach (var table in Tables(saved))
        {
            Assert.Equal(
                File.ReadLines(Path.Combine(saved.Folder, $"{table}.csv")).SelectMany(line => line.Split(','))
                    .Where(cell => Numeral.TryParse(cell, out _)),
                sheets[table].SelectMany(row => row).OfType<double>().Select(Numeral.Text));
        }
    }

    /// <summary>Takes in every number of every table. One that it cannot place fails the test.</summary>
    private static Sleuth Reading(Saved saved)
    {
        var sleuth = new Sleuth(saved.Csv("population"));
        foreach (var table in Tables(saved))
        {
            foreach (var (row, column) in saved.Csv(table)
                         .SelectMany(row => row.Headers.Except(NoCounts), ValueTuple.Create))
            {
                if (Numeral.TryParse(row[column], out _))
                    Array.ForEach(Meaning(sleuth, table, column, row), sleuth.Learn);
            }
        }

        foreach (var row in saved.Csv("population"))
        {
            // Until the bill starts it is the baseline, and it admits the same people after that.
            foreach (var measure in sleuth.PeriodOf(row) < 2 ? Sleuth.Measures : ["admissions"])
                sleuth.Learn(Impact(sleuth, row, sleuth.PeriodOf(row), measure));

            // Nobody dies, and only age moves anyone between categories.
            if (!row["breakdown"].Contains("age", StringComparison.Ordinal) && sleuth.PeriodOf(row) > 0)
                sleuth.Learn(Transfers(sleuth, row));
        }

        return sleuth;
    }

    /// <summary>The sums of unknowns that a number gives. A peak is taken to give every month.</summary>
    private static double[][] Meaning(Sleuth sleuth, string table, string column, CsvLine row) => (table, column) switch
    {
        ("population", "population" or "admissions" or "releases") => [sleuth.People(row, measure: column)],
        ("population", "transfers") => sleuth.PeriodOf(row) > 0 ? [Transfers(sleuth, row)] : [],
        ("population" or "annual", "deaths" or "adjustment") => [],
        ("impact", "impact") => [Impact(sleuth, row, sleuth.PeriodOf(row))],
        ("capacity", "occupancy" or "shortfall") or ("rates", "rate") => [sleuth.People(row)],
        ("annual", "end") => [sleuth.People(row, 3)],
        ("annual", "average") => [Sum(period => sleuth.People(row, period))],
        ("annual", "admissions" or "releases") => [Sum(period => sleuth.People(row, period, measure: column))],
        ("annual", "peak") or ("beds", "peak" or "beds_needed" or "beds_to_add") =>
            Array.ConvertAll(Year, period => sleuth.People(row, period)),
        ("cost", "bed_years" or "cost") => [Sum(period => Impact(sleuth, row, period))],
        ("affected", "baseline") => [sleuth.People(row, 3, "baseline")],
        ("affected", "impact" or "share") => [Impact(sleuth, row, 3)],
        ("learned-admissions", "admissions") when row["source"] == "projected" =>
            [Sum(period => sleuth.People(row, period, "baseline", "admissions"))],

        // The past is no unknown here, and a lone change's part is the total's impact, which is read above.
        ("learned-admissions", "admissions") or ("changes", "impact_alone" or "impact_share" or "overlap") => [],
        ("changes", "people") when row.Number("people") % 10 == 0 => [],
        _ => throw new InvalidOperationException($"What does {row[column]} in {column} of {table}.csv give away?"),
    };

    private static double[] Impact(Sleuth sleuth, CsvLine row, int period, string measure = "population") =>
        Sleuth.Less(sleuth.People(row, period, measure: measure), sleuth.People(row, period, "baseline", measure));

    private static double[] Transfers(Sleuth sleuth, CsvLine row) => Sleuth.Less(
        Sleuth.Less(sleuth.People(row), sleuth.People(row, sleuth.PeriodOf(row) - 1)),
        Sleuth.Less(sleuth.People(row, measure: "admissions"), sleuth.People(row, measure: "releases")));

    private static double[] Sum(Func<int, double[]> month) =>
        Year.Select(month).Aggregate((sum, next) => [.. sum.Zip(next, (a, b) => a + b)]);

    [GeneratedRegex("[0-9a-f]{64}")]
    private static partial Regex Digest();
}
