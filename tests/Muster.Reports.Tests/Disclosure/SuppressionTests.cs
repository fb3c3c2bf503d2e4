using System.Text.Json.Nodes;

namespace Muster.Reports.Tests;

public class SuppressionTests
{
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
}
