using System.Text.Json.Nodes;

namespace Muster.Reports.Tests;

public class SuppressionTests
{
    private const string Crossed = """
        origin: 2024-09-30
        horizon: 3 months
        data: { stays: stays.csv }
        derive: { grave: class = "B" }
        report-by: [class, grave, [sex, age], [sex, class], [class, age]]
        age-bands: [30, 60]
        capacity: beds.csv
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

    private static readonly string[] Flows = ["admissions", "releases", "deaths", "transfers", "adjustment"];

    [Theory]
    [InlineData(1, 1000)]
    [InlineData(2, 300)]
    [InlineData(3, 500)]
    [InlineData(4, 150)]
    public void No_hidden_number_can_be_worked_out_from_all_the_tables_together(int seed, int people)
    {
        using var whole = new Saved(Project(seed, people, ""), Formats.Csv);
        using var safe = new Saved(Project(seed, people, "suppress-below: 5"), Formats.Csv);
        var rows = whole.Csv("population").Zip(safe.Csv("population")).ToList();
        var small = rows.Where(row => row.First.Number("population") is > 0 and < 5).ToList();
        var hidden = rows.Where(row => row.Second["population"] == "").ToList();

        Assert.Subset(hidden.ToHashSet(), small.ToHashSet());
        Assert.All(rows.Except(hidden), row => Assert.Equal(row.First["population"], row.Second["population"]));
        Assert.Contains(rows.Except(hidden), row => row.First["breakdown"].Contains('/', StringComparison.Ordinal));
        var sleuth = Reading(safe);
        Assert.DoesNotContain(hidden, row => sleuth.CanWorkOut(sleuth.People(row.Second)));

        // The same reader does succeed if only the small numbers are hidden.
        var luckier = new Sleuth(whole.Csv("population"));
        foreach (var row in rows.Except(small))
            luckier.Learn(luckier.People(row.First));
        Assert.Contains(small, row => luckier.CanWorkOut(luckier.People(row.First)));
    }

    [Theory]
    [InlineData("a:100 b:50 c:3", "b c")]
    [InlineData("a:100 b:50 c:5", "")]
    [InlineData("a:100 b:50 c:1 d:1", "b c d")]
    [InlineData("a:1 b:1", "a b")]
    public void The_smallest_large_category_is_hidden_with_the_small_so_that_their_sum_says_nothing(
        string counts, string hidden)
    {
        using var saved = new Saved(Counted(counts), Formats.Csv);

        var origin = saved.Csv("population").Where(row => row["date"] == "2024-06-30").ToList();
        Assert.Equal(
            hidden,
            string.Join(' ', origin.Where(row => row["breakdown"] == "class" && row["population"] == "")
                .Select(row => row["category"])));
        Assert.NotEqual("", origin.Single(row => row["breakdown"] == "total")["population"]);
    }

    [Fact]
    public void Hidden_numbers_reach_neither_the_page_nor_its_charts_nor_the_workbook_nor_a_warning()
    {
        // The people with no class would be counted in a warning.
        using var saved = new Saved(Counted("a:9000 b:8000 c:7771 :3"));

        Assert.Contains("a 9,000 9,000", saved.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("7,771", saved.Text, StringComparison.Ordinal);
        Assert.Contains("Unknown – –", saved.Text, StringComparison.Ordinal);
        Assert.Contains("no class", saved.Results.Warned(), StringComparison.Ordinal);
        Assert.DoesNotContain("no class", saved.Text, StringComparison.Ordinal);
        var drawn = saved.Charts.SelectMany(chart => chart["lines"]?.AsArray() ?? [])
            .SelectMany(line => line["values"].AsArray()).OfType<JsonNode>().Select(value => (double)value);
        Assert.Equal([8000, 9000, 24_774], drawn.Distinct().Order());

        var sheets = saved.Sheets();
        Assert.DoesNotContain(sheets.Values.SelectMany(rows => rows).SelectMany(row => row), cell => cell is 7771.0);
        Assert.All(
            sheets["population"].Where(row => row[3] is "c" or "unknown"), row => Assert.Equal("[c]", row[4]));
        Assert.DoesNotContain(sheets["Notes"], row => $"{row[1]}".Contains("no class", StringComparison.Ordinal));
    }

    [Fact]
    public void A_hidden_group_is_not_given_away_by_its_intervals_or_by_the_effect_of_its_admissions()
    {
        var stays = from day in Enumerable.Range(0, 36).Select(month => new DateOnly(2021, 7, 1).AddMonths(month))
                    from kind in (string[])["a,100", "b,50", "c,0.25"]
                    select $"{day:O},{(day.Year > 2023 ? "" : $"{day.AddMonths(6):O}")},{kind}";
        using var saved = new Saved(
            new ScratchProject(
                """
                origin: 2024-06-30
                horizon: 1 year
                data: { stays: stays.csv }
                suppress-below: 5
                uncertainty: { method: simulated, runs: 100 }
                groups:
                  - name: a
                    where: class = "a"
                    arrivals: replay
                    stay: &six { method: fixed, length: 6 months, overdue: release }
                  - { name: b, where: class = "b", arrivals: replay, stay: *six }
                  - { name: c, arrivals: replay, stay: *six }
                """,
                ("stays.csv", string.Join('\n', stays.Prepend("admitted,released,class,weight")))),
            Formats.Csv);

        Assert.Equal(["a"], saved.Csv("sensitivity").Select(row => row["assumption"].Split(':')[0]).Distinct());
        Assert.Equal(
            ["all", "a"], saved.Csv("intervals").Where(row => row["value"] != "").Select(row => row["category"])
                .Distinct());
    }

    private static ScratchProject Project(int seed, int people, string more) => new(
        Crossed + more,
        InventedPerson.Stays(InventedPerson.Many(seed, new DateOnly(2024, 9, 30), people)),
        ("beds.csv", "date,sex,beds\n2024-01-01,male,50\n2024-01-01,female,1"));

    /// <summary>So many people of each class, who were all admitted long ago and do not leave.</summary>
    private static ScratchProject Counted(string counts) => new(
        """
        origin: 2024-06-30
        horizon: 1 year
        data: { stays: { file: stays.csv, complete-from: 2023-01-01 } }
        report-by: [class]
        suppress-below: 5
        groups: [{ name: held, arrivals: { method: none }, stay: { method: fixed, length: 50 years } }]
        """,
        ("stays.csv", "admitted,released,class,weight\n"
            + string.Concat(counts.Split(' ').Select(count => $"2020-01-01,,{count.Replace(':', ',')}\n"))));

    private static Sleuth Reading(Saved saved)
    {
        var sleuth = new Sleuth(saved.Csv("population"));
        int[] year = [1, 2, 3];
        double[] Impact(CsvLine row, int period) =>
            Sleuth.Less(sleuth.People(row, period), sleuth.People(row, period, "baseline"));
        double[] Sum(Func<int, double[]> month) =>
            year.Select(month).Aggregate((sum, next) => [.. sum.Zip(next, (a, b) => a + b)]);
        void Read(string table, string[] columns, Func<CsvLine, double[]> meaning)
        {
            foreach (var row in saved.Csv(table).Where(row => columns.Any(column => row[column] != "")))
                sleuth.Learn(meaning(row));
        }

        Read("population", ["population"], row => sleuth.People(row));
        Read("population", Flows, row =>
            Sleuth.Less(sleuth.People(row), sleuth.People(row, Math.Max(0, sleuth.PeriodOf(row) - 1))));
        Read("impact", ["impact"], row => Impact(row, sleuth.PeriodOf(row)));
        Read("capacity", ["occupancy", "shortfall"], row => sleuth.People(row));
        Read("annual", ["end"], row => sleuth.People(row, 3));
        Read("annual", ["average"], row => Sum(period => sleuth.People(row, period)));
        Read("annual", Flows[..3], row => Sleuth.Less(sleuth.People(row, 3), sleuth.People(row, 0)));
        Array.ForEach(year, period => Read("annual", ["peak"], row => sleuth.People(row, period)));
        Read("cost", ["bed_years"], row => Sum(period => Impact(row, period)));
        Read("affected", ["baseline", "share"], row => sleuth.People(row, 3, "baseline"));
        Read("affected", ["impact"], row => Impact(row, 3));

        // Until the bill starts, it is the baseline.
        foreach (var row in saved.Csv("population").Where(row => sleuth.PeriodOf(row) < 2))
            sleuth.Learn(Impact(row, sleuth.PeriodOf(row)));
        return sleuth;
    }
}
