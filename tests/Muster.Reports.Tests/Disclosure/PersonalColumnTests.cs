namespace Muster.Reports.Tests;

/// <summary>Names, ids and dates of birth, under headers that do not say what they are.</summary>
public class PersonalColumnTests
{
    private const string ThreeNames = "derive: { who: 'if ref < 77003 then subject else \"-\"' }\n";
    private const string Bill = "scenarios: [{ name: bill, changes: [{ from: 2024-07-01, stay: -10%, where: '";

    /// <summary>Sixty people with two stays each.</summary>
    private static readonly (string, string) Stays = ("stays.csv", string.Join('\n', Enumerable.Range(0, 120)
        .Select(row => (Person: row / 2, Admitted: new DateOnly(2022 + row % 2 * 2, 1, 1).AddDays(row)))
        .Select(one => $"ZQ{77_000 + one.Person},{one.Admitted:O},{(one.Admitted.Year < 2024 ? "2023-01-01" : "")},"
            + $"{new DateOnly(1961, 3, 17).AddDays(one.Person):O},Zebedee Quux{one.Person},Zebedee Quux{one.Person},"
            + $"{77_000 + one.Person},{new DateOnly(1961, 3, 17).AddDays(one.Person):O},{"abc"[one.Person % 3]}")
        .Prepend("id,admitted,released,born,name,Subject,Ref,Since,class")));

    [Theory]
    [InlineData("report-by: [subject]", "few people share each of its values")]
    [InlineData("report-by: [ref]", "few people share each of its values")]
    [InlineData("report-by: [[class, since]]", "few people share each of its values")]
    [InlineData("derive: { who: name }\nreport-by: [who]", "it is derived from names")]
    [InlineData("derive: { who: name, whom: who }\nreport-by: [whom]", "it is derived from names")]
    [InlineData("derive: { day: born }\nreport-by: [day]", "it is derived from names")]
    [InlineData(ThreeNames + "report-by: [who]", "it is derived from names")]
    [InlineData(Bill + "subject = \"Zebedy\"' }] }]", "Check its spelling")]
    [InlineData(ThreeNames + Bill + "who = \"Z\"' }] }]", "Check its spelling")]
    [InlineData(Bill + "subject > 3' }] }]", "holds something else")]
    public void A_project_that_would_show_them_is_refused_without_quoting_any(string more, string reason)
    {
        var message = ScratchProject.Refusal(Project(more), Stays);

        Assert.Contains(reason, message, StringComparison.Ordinal);
        Assert.DoesNotMatch("Quux|ZQ77|1961", message);
    }

    [Fact]
    public void A_record_is_not_taken_for_the_headers()
    {
        var message = ScratchProject.Refusal(Project("", "{ file: stays.csv, header-line: 2 }"), Stays);

        Assert.Contains("stays.csv:2: this line holds a row of data", message, StringComparison.Ordinal);
        Assert.DoesNotMatch("(?i)quux|zq77|1961", message);
    }

    [Fact]
    public void Categories_that_are_made_from_them_may_be_reported()
    {
        const string Cohort = "derive: { cohort: 'if born < 1961-04-06 then \"early\" else \"late\"' }";
        var results = ScratchProject.Results(Project($"{Cohort}\nreport-by: [cohort, class]"), Stays);

        Assert.Equal(20, results.Population("baseline", "cohort", "early")[0]);
    }

    [Fact]
    public void Stays_that_are_learned_by_one_are_described_only_as_a_whole()
    {
        var project = Project("").Replace("fixed, length: 1 year", "observed, by: [subject]", StringComparison.Ordinal);
        using var saved = new Saved(new ScratchProject(project, Stays), Formats.Csv | Formats.Html);

        Assert.Single(saved.Csv("learned-stays"));
        Assert.All(Directory.GetFiles(saved.Folder), file => Assert.DoesNotMatch("Quux", File.ReadAllText(file)));
    }

    private static string Project(string more, string stays = "stays.csv") => $$"""
        origin: 2024-06-30
        horizon: 3 months
        data: { stays: {{stays}} }
        groups: [{ name: held, arrivals: replay, stay: { method: fixed, length: 1 year } }]
        {{more}}
        """;
}
